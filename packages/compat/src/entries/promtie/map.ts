import { map as nativeMap } from '@erelong/map';
import {
  limitOf,
  withArray,
  type ConcurrencyOptions,
  type Items,
  type Visitor,
} from '../../promtie/arrays.js';

/** Maps each item as soon as it has fulfilled. */
export default function map<T, R>(
  array: Items<T>,
  fn: Visitor<T, R>,
  options?: ConcurrencyOptions,
): Promise<R[]>;
/** The same, for `then`. */
export default function map<T, R>(
  fn: Visitor<T, R>,
  options?: ConcurrencyOptions,
): (array: Items<T>) => Promise<R[]>;
export default function map(...args: unknown[]): unknown {
  return withArray('map', args, (array, fn: Visitor<unknown>, options?: ConcurrencyOptions) =>
    nativeMap(array, limitOf(options), (value, index) => fn(value, index, array.length)),
  );
}
