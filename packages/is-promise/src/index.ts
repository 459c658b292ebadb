import { isThenable } from '@erelong/core';

/**
 * Whether `value` is an object or function with a `then` method: a promise of any realm or library.
 *
 * @example
 * if (isPromise(result)) await result;
 */
export function isPromise<T = unknown>(value: unknown): value is PromiseLike<T> {
  return isThenable(value);
}
