import { checkOptions, isThenable, refuse, runCollection, type SignalOptions } from '@erelong/core';

/** What {@link props} resolves to: a Map or an object like `T`, with every value awaited. */
export type Props<T> =
  T extends ReadonlyMap<infer K, infer V> ? Map<K, Awaited<V>> : { [K in keyof T]: Awaited<T[K]> };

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
  let keys: unknown[];
  let isMap: boolean;

  const open = (source: unknown): unknown[] => {
    if (Object(source) !== source) refuse('props', 'input', 'an object or a Map', source);
    isMap = source instanceof Map;
    const entries = isMap
      ? [...(source as Map<unknown, unknown>)]
      : Object.entries(source as object);
    keys = entries.map(([key]) => key);
    return entries.map(([, value]) => value as unknown);
  };

  const values = isThenable(input) ? Promise.resolve(input).then(open) : open(input);
  return runCollection(values, { helper: 'props', concurrency: Infinity, signal }, () => {
    const entries = keys.map((key): [unknown, unknown] => [key, undefined]);
    return {
      call: (value) => value,
      keep: (value, index) => (entries[index]![1] = value),
      end: () => (isMap ? new Map(entries) : Object.fromEntries(entries)) as Props<Awaited<T>>,
    };
  });
}
