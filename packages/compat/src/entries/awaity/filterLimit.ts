import { filter } from '@erelong/filter';
import { itemsOf, type List, type Visitor } from '../../awaity/list.js';

/** Keeps the items that pass `fn`, which runs for at most `limit` at once. 0 is no limit. */
export default async function filterLimit<T>(
  list: List<T>,
  fn: Visitor<T>,
  limit?: number,
): Promise<T[]> {
  const items = await itemsOf(list);
  return filter<T>(items, { concurrency: limit || Infinity }, (value, index) =>
    fn(value, index, items),
  );
}
