import type { List } from '../../awaity/list.js';
import some from './some.js';

/** The first value to fulfil. If all reject, an error named `SubError` with their `errors`. */
export default async function any<T>(list: List<T>): Promise<T> {
  return (await some(list, 1))[0]!;
}
