import type { Collection, LimitOptions, Task } from '../../../await-the/collection.js';
import map from './map.js';

/** Resolves to `true` if no task rejects, whatever they return. */
export default async function every<T, C>(
  collection: C & Collection<T>,
  task: Task<T, C>,
  options?: Pick<LimitOptions, 'limit'>,
): Promise<true> {
  await map<T, C, unknown>(collection, task, { limit: options?.limit });
  return true;
}
