import {
  entriesOf,
  runEntries,
  type Collection,
  type KeyOf,
  type LimitOptions,
  type Task,
} from '../../../await-the/collection.js';

/** Resolves to an object with the result of `task` under each key. */
export default async function mapValues<T, C, R>(
  collection: C & Collection<T>,
  task: Task<T, C, R>,
  options?: LimitOptions,
): Promise<Record<string, R>> {
  const pairOf = async (value: T, key: KeyOf<C>) =>
    [key as string, await task(value, key)] as const;
  return Object.fromEntries(await runEntries(entriesOf<T, C>(collection), pairOf, options));
}
