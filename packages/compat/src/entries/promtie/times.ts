import { times as nativeTimes } from '@erelong/times';
import { limitOf, type ConcurrencyOptions } from '../../promtie/arrays.js';
import type { Eventually } from '../../common/types.js';

/** Resolves to the results of `fn` for the numbers from 1 to `count`. */
export default async function times<R>(
  count: number,
  fn: (number: number) => Eventually<R>,
  options?: ConcurrencyOptions,
): Promise<R[]> {
  return nativeTimes(count, limitOf(options), (index) => fn(index + 1));
}
