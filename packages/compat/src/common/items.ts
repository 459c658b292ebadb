// For libraries that pass items on as they are. The native helpers would await a promised item.
import { times } from '@erelong/times';
import type { Eventually } from './types.js';

/** Maps `items` in a sliding window. */
export function mapItems<T, R>(
  items: readonly T[],
  concurrency: number,
  fn: (item: T, index: number) => Eventually<R>,
): Promise<R[]> {
  return times(items.length, { concurrency }, (index) => fn(items[index]!, index));
}

/** Filters `items` in a sliding window. */
export async function filterItems<T>(
  items: readonly T[],
  concurrency: number,
  fn: (item: T, index: number) => unknown,
): Promise<T[]> {
  const verdicts = await mapItems(items, concurrency, fn);
  return items.filter((_item, index) => verdicts[index]);
}

/** Reduces `items`. Even an `initial` of `undefined` is the first accumulator. */
export async function foldItems<T, R>(
  items: readonly T[],
  initial: Eventually<R>,
  fn: (accumulator: R, item: T, index: number) => Eventually<R>,
): Promise<R> {
  let accumulator: R = await initial;
  await mapItems(items, 1, async (item, index) => {
    accumulator = await fn(accumulator, item, index);
  });
  return accumulator;
}
