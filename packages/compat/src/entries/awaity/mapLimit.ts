import { map } from '@erelong/map';
import { itemsOf, type List, type Visitor } from '../../awaity/list.js';

/** Maps each item as soon as it has fulfilled, at most `limit` at once. 0 is no limit. */
export default async function mapLimit<T, R = T>(
  list: List<T>,
  fn: Visitor<T, R> = (value) => value as unknown as R,
  limit?: number,
): Promise<R[]> {
  const items = await itemsOf(list);
  return map<T, R>(items, { concurrency: limit || Infinity }, (value, index) =>
    fn(value, index, items),
  );
}
