import { filterItems, foldItems, mapItems } from '../common/items.js';
import type { Eventually } from '../common/types.js';

type Visitor<T, R = unknown> = (item: T, index: number, array: readonly T[]) => Eventually<R>;

function limitOf(concurrency: number | undefined): number {
  if (!concurrency || typeof concurrency === 'number') return concurrency || Infinity;
  throw new TypeError(`Concurrency should be a number - received: \`${String(concurrency)}\``);
}

/** Resolves to the results of `fn`, which runs for at most `concurrency` items at once. */
export function asyncMap<T, R>(
  array: readonly T[],
  fn: Visitor<T, R>,
  concurrency?: number,
): Promise<R[]> {
  return mapItems(array, limitOf(concurrency), (item, index) => fn(item, index, array));
}

/** Resolves to the items that pass `fn`, which runs for at most `concurrency` at once. */
export function asyncFilter<T>(
  array: readonly T[],
  fn: Visitor<T>,
  concurrency?: number,
): Promise<T[]> {
  return filterItems(array, limitOf(concurrency), (item, index) => fn(item, index, array));
}

/** Maps one item after another. */
export function asyncMapSeries<T, R>(array: readonly T[], fn: Visitor<T, R>): Promise<R[]> {
  return asyncMap(array, fn, 1);
}

/** Reduces `array`. Without `initial`, the accumulator starts as `undefined`. */
export function asyncReduceSeries<T, R>(
  array: readonly T[],
  fn: (accumulator: R, item: T, index: number, array: readonly T[]) => Eventually<R>,
  initial?: Eventually<R>,
): Promise<R> {
  return foldItems<T, R>(array, initial as R, (accumulator, item, index) =>
    fn(accumulator, item, index, array),
  );
}
