import { attempt } from '@erelong/attempt';
import type { Eventually } from '../common/types.js';

export { isPromise } from '@erelong/is-promise';

/** Calls `fn` now, and gives its outcome as a promise even if it throws. */
export async function execAsPromise<Args extends unknown[], R>(
  fn: (...args: Args) => Eventually<R>,
  ...args: Args
): Promise<R> {
  return attempt(fn, ...args);
}

/** Resolves to `[null, value]`, or to `[error]`. */
export function upon<T>(
  promise: Eventually<T>,
): Promise<[error: null, value: T] | [error: Error, value?: undefined]> {
  return Promise.resolve(promise).then(
    (value) => [null, value],
    (error: Error) => [error],
  );
}
