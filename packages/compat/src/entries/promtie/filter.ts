import { filter as nativeFilter } from '@erelong/filter';
import {
  limitOf,
  withArray,
  type ConcurrencyOptions,
  type Items,
  type Visitor,
} from '../../promtie/arrays.js';

/** Awaits the items, and keeps those that pass `fn`. */
export default function filter<T>(
  array: Items<T>,
  fn: Visitor<T>,
  options?: ConcurrencyOptions,
): Promise<T[]>;
/** The same, for `then`. */
export default function filter<T>(
  fn: Visitor<T>,
  options?: ConcurrencyOptions,
): (array: Items<T>) => Promise<T[]>;
export default function filter(...args: unknown[]): unknown {
  return withArray('filter', args, (array, fn: Visitor<unknown>, options?: ConcurrencyOptions) =>
    nativeFilter(Promise.all(array), limitOf(options), (value, index) =>
      fn(value, index, array.length),
    ),
  );
}
