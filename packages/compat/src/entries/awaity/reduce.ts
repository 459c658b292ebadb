import { itemsOf, type List, type Reducer } from '../../awaity/list.js';
import { foldItems } from '../../common/items.js';
import type { Eventually } from '../../common/types.js';

/** Awaits the items and reduces them. Without `initial`, the accumulator starts as `undefined`. */
export default async function reduce<T, R>(
  list: List<T>,
  fn: Reducer<T, R>,
  initial?: Eventually<R>,
): Promise<R> {
  const [values, seed] = await Promise.all([
    itemsOf(list).then((items) => Promise.all(items)),
    initial,
  ]);
  return foldItems<T, R>(values, seed as R, (accumulator, value, index) =>
    fn(accumulator, value, index, values),
  );
}
