import {
  awaitAll,
  checkOptions,
  mapEntries,
  type Entries,
  type SignalOptions,
} from '@erelong/core';

type AwaitedEach<T> = { [K in keyof T]: Awaited<T[K]> };

/** What {@link props} resolves to: a Map or an object like `T`, with every value awaited. */
export type Props<T> =
  T extends ReadonlyMap<infer K, infer V> ? Map<K, Awaited<V>> : AwaitedEach<Entries<T>>;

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
  const awaited = mapEntries('props', input, signal, (values) => awaitAll(values, signal));
  return awaited as Promise<Props<Awaited<T>>>;
}
