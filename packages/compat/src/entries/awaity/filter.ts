import type { List, Visitor } from '../../awaity/list.js';
import filterLimit from './filterLimit.js';

/** Keeps the items that pass `fn`, in order. */
export default function filter<T>(list: List<T>, fn: Visitor<T>): Promise<T[]> {
  return filterLimit(list, fn);
}
