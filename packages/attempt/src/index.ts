import { attempt as call, checkFunction } from '@erelong/core';

/**
 * Calls `fn(...args)` now, and gives its outcome as a promise: a throw becomes a rejection.
 *
 * @example
 * const settings = await attempt(JSON.parse, text).catch(() => ({}));
 */
export function attempt<A extends unknown[], R>(
  fn: (...args: A) => R | PromiseLike<R>,
  ...args: A
): Promise<R> {
  checkFunction('attempt', 'fn', fn);
  return call(fn, ...args);
}
