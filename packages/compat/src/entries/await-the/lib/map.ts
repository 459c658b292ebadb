import {
  entriesOf,
  runEntries,
  type Collection,
  type LimitOptions,
  type Task,
} from '../../../await-the/collection.js';

/** Resolves to an array of the results of `task`, also for an object. */
export default function map<T, C, R>(
  collection: C & Collection<T>,
  task: Task<T, C, R>,
  options?: LimitOptions,
): Promise<R[]> {
  return runEntries(entriesOf<T, C>(collection), (value, key) => task(value, key), options);
}
