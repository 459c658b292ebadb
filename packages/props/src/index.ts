import {
  checkOptions,
  ignore,
  isThenable,
  mapEntries,
  onAbort,
  reasonOf,
  watch,
  type AbortSource,
  type Cancel,
  type Entries,
  type SignalOptions,
} from '@erelong/core';

type AwaitedEach<T> = { [K in keyof T]: Awaited<T[K]> };

/** What {@link props} resolves to: a Map or an object like `T`, with every value awaited. */
export type Props<T> =
  T extends ReadonlyMap<infer K, infer V> ? Map<K, Awaited<V>> : AwaitedEach<Entries<T>>;

/** Unlike `Promise.all`, this leaves nothing on a promise that is still pending when it rejects. */
function awaitEach(values: unknown[], signal: AbortSource | undefined): Promise<unknown[]> {
  if (signal?.aborted) {
    values.forEach(ignore);
    return Promise.reject(reasonOf(signal));
  }
  return new Promise((resolve, reject) => {
    const watches: Cancel[] = [];
    let left = 0;

    function fail(error: unknown): void {
      unsubscribe?.();
      for (const cancel of watches) cancel();
      reject(error);
    }

    function resolveIfDue(): void {
      if (left > 0) return;
      unsubscribe?.();
      resolve(values);
    }

    const unsubscribe = onAbort(signal, fail);
    for (const [index, value] of values.entries()) {
      if (!isThenable(value)) continue;
      left++;
      const cancel = watch(value, (fulfilled, outcome) => {
        if (!fulfilled) return fail(outcome);
        values[index] = outcome;
        left--;
        resolveIfDue();
      });
      watches.push(cancel);
    }
    resolveIfDue();
  });
}

/**
 * Awaits every value of an object or a Map, or of a promise of either, and resolves to a new one
 * with the same keys in the same order. It rejects as soon as one value does.
 *
 * @param options A number here is ignored, so that `list.map(props)` works.
 * @example
 * const { user, orders } = await props({ user: loadUser(id), orders: loadOrders(id) });
 */
export function props<T extends object>(
  input: T,
  options?: SignalOptions | number,
): Promise<Props<Awaited<T>>> {
  const { signal } = checkOptions('props', typeof options === 'number' ? undefined : options);
  const awaited = mapEntries('props', input, signal, (values) => awaitEach(values, signal));
  return awaited as Promise<Props<Awaited<T>>>;
}
