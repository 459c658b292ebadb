import type { Eventually } from '../common/types.js';

/** An iterable of values and promises, or a promise of one. */
export type List<T> = Eventually<Iterable<Eventually<T>>>;

/** The callback of a collection function. */
export type Visitor<T, R = unknown> = (
  value: T,
  index: number,
  array: Eventually<T>[],
) => Eventually<R>;

/** The callback of `reduce`. */
export type Reducer<T, R> = (accumulator: R, value: T, index: number, array: T[]) => Eventually<R>;

/** Resolves to the items of `list`, which are not awaited. */
export async function itemsOf<T>(list: List<T>): Promise<Eventually<T>[]> {
  const items = await list;
  if (typeof items === 'object' && items && Symbol.iterator in items) return [...items];
  const type = items === null ? 'null' : typeof items;
  const error = new TypeError(`expecting an array or an iterable object but got ${type}`);
  throw Object.assign(error, { name: 'IterableError' });
}
