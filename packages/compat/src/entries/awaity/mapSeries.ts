import { itemsOf, type List, type Visitor } from '../../awaity/list.js';
import mapLimit from './mapLimit.js';

/** Awaits the items, then maps one after another. */
export default async function mapSeries<T, R>(list: List<T>, fn: Visitor<T, R>): Promise<R[]> {
  return mapLimit<T, R>(await Promise.all(await itemsOf(list)), fn, 1);
}
