import type { Collection, LimitOptions, Task } from '../../../await-the/collection.js';
import map from './map.js';

/** Runs `task` for every item. */
export default async function each<T, C>(
  collection: C & Collection<T>,
  task: Task<T, C>,
  options?: LimitOptions,
): Promise<void> {
  await map<T, C, unknown>(collection, task, options);
}
