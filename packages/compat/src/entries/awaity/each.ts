import { each as nativeEach } from '@erelong/each';
import { itemsOf, type List } from '../../awaity/list.js';

/** Awaits the items, calls `fn` for one after another, and resolves to the list that it was given. */
export default async function each<T>(
  list: List<T>,
  fn: (value: T, index: number, length: number) => unknown,
): Promise<Awaited<List<T>>> {
  const original = await list;
  await nativeEach<T>(await Promise.all(await itemsOf(original)), fn);
  return original;
}
