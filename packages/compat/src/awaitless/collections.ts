import { filterItems, foldItems, mapItems } from '../common/items.js';
import type { Eventually } from '../common/types.js';

/** The options of `map`, `filter` and `forEach`. */
export interface ConcurrencyOptions {
  /** The most calls in progress at once. Default: 1. */
  concurrency?: number | undefined;
}

type Visitor<T, R = unknown> = (item: T, index: number) => Eventually<R>;

/** Resolves to the results of `fn`, in order. */
export async function map<T, R>(
  items: readonly T[],
  fn: Visitor<T, R>,
  options?: ConcurrencyOptions,
): Promise<R[]> {
  return mapItems(items, options?.concurrency ?? 1, fn);
}

/** Resolves to the items that pass `fn`, in order. */
export async function filter<T>(
  items: readonly T[],
  fn: Visitor<T>,
  options?: ConcurrencyOptions,
): Promise<T[]> {
  return filterItems(items, options?.concurrency ?? 1, fn);
}

/** Calls `fn` for every item. */
export async function forEach<T>(
  items: readonly T[],
  fn: Visitor<T>,
  options?: ConcurrencyOptions,
): Promise<void> {
  await map(items, fn, options);
}

/** Reduces `items`. Without `initial`, the first item is the first accumulator. */
export async function reduce<T, R = T>(
  items: readonly T[],
  fn: (accumulator: R, item: T, index: number) => Eventually<R>,
  initial?: R,
): Promise<R> {
  if (initial !== undefined) return foldItems<T, R>(items, initial, fn);
  if (items.length === 0)
    throw new TypeError('Reduce called with an empty array, and no initial value');
  return foldItems(items.slice(1), items[0] as R, (accumulator: R, item, index) =>
    fn(accumulator, item, index + 1),
  );
}
