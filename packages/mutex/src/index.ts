import { createSemaphore, type Semaphore } from '@erelong/core';

export { LimitError, type Release, type Semaphore } from '@erelong/core';

/** A {@link Semaphore} with one permit. Made by {@link mutex}. */
export type Mutex = Semaphore;

/**
 * Makes a lock: a `Limiter` that lets one task run at a time, first in first out. It is not
 * re-entrant, so a task must not wait for the lock that it holds.
 *
 * @example
 * const lock = mutex();
 * await lock.run(async () => save((await load()) + 1));
 */
export function mutex(): Mutex {
  return createSemaphore('mutex', 1, 1);
}
