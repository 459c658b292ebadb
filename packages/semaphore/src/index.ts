import { checkCount, createSemaphore, type Semaphore } from '@erelong/core';

export { LimitError, type Release, type Semaphore } from '@erelong/core';

/**
 * Makes a `Limiter` that lets `permits` tasks run at once, first in first out. A task can take more
 * than one permit with `weight`, and stop waiting with `signal` or `maxWait`.
 *
 * @example
 * const connections = semaphore(10);
 * const rows = await connections.run(() => query(sql), { signal });
 */
export function semaphore(permits: number): Semaphore {
  return createSemaphore('semaphore', checkCount('semaphore', 'permits', permits));
}
