import { attempt, checkCount, checkFunction, Throttle } from '@erelong/core';

/** The live counts on a function made by {@link concurrent}. */
export interface ConcurrentCounts {
  /** Calls that hold a slot. */
  readonly running: number;
  /** Calls that wait for one. */
  readonly waiting: number;
}

/**
 * Wraps `fn` so that at most `size` calls run at once. The rest wait their turn, first in first out,
 * and keep their caller's async context. To cancel a waiting call, use `semaphore`.
 *
 * @example
 * const read = concurrent(4, (path: string) => readFile(path));
 */
export function concurrent<R, A extends unknown[]>(
  size: number,
  fn: (...args: A) => R | PromiseLike<R>,
): ((...args: A) => Promise<R>) & ConcurrentCounts;
/**
 * Makes a function that runs any `fn(...args)` given to it, at most `size` at once.
 *
 * @example
 * const limit = concurrent(4);
 * const pages = await Promise.all(urls.map((url) => limit(fetch, url)));
 */
export function concurrent(
  size: number,
): (<R, A extends unknown[]>(fn: (...args: A) => R | PromiseLike<R>, ...args: A) => Promise<R>) &
  ConcurrentCounts;
export function concurrent(size: number, fn?: (...args: unknown[]) => unknown): unknown {
  const throttle = new Throttle(checkCount('concurrent', 'size', size));
  if (fn !== undefined) checkFunction('concurrent', 'fn', fn);

  const onValue = (value: unknown) => {
    throttle.release();
    return value;
  };
  const onError = (error: unknown) => {
    throttle.release();
    throw error;
  };
  const run = (task: (...args: unknown[]) => unknown, ...args: unknown[]) => {
    checkFunction('concurrent', 'fn', task);
    const start = () => attempt(task, ...args).then(onValue, onError);
    return throttle.tryAcquire() ? start() : throttle.enqueue(start);
  };

  return Object.defineProperties(fn ? (...args: unknown[]) => run(fn, ...args) : run, {
    running: { get: () => throttle.used },
    waiting: { get: () => throttle.waiting },
  });
}
