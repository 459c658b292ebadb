import { reduce as nativeReduce, type ReduceFunction } from '@erelong/reduce';
import { withArray, type Items } from '../../promtie/arrays.js';
import type { Eventually } from '../../common/types.js';

/** Reduces the items. If `initial` is missing or null, the first item is the first accumulator. */
export default function reduce<T, R = T>(
  array: Items<T>,
  fn: ReduceFunction<T, R>,
  initial?: Eventually<R>,
): Promise<R>;
/** The same, for `then`. */
export default function reduce<T, R = T>(
  fn: ReduceFunction<T, R>,
  initial?: Eventually<R>,
): (array: Items<T>) => Promise<R>;
export default function reduce(...args: unknown[]): unknown {
  return withArray('reduce', args, (array, fn: ReduceFunction<unknown, unknown>, initial) =>
    nativeReduce(
      array,
      (accumulator: unknown, value, index, length) => fn(accumulator, value, index, length),
      Promise.resolve(initial).then((seed) => seed ?? undefined),
    ),
  );
}
