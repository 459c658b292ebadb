import { checkFunction } from '@erelong/core';

/**
 * Makes a `.then` handler that shows the value to `fn`, waits for it, and passes the value on.
 * If `fn` fails, the chain fails with its error.
 *
 * @example
 * const user = await loadUser(id).then(tap((user) => console.log(user.name)));
 */
export function tap<T, Fn = unknown>(
  fn: Fn & ((value: NoInfer<T>) => unknown),
): (value: T) => Promise<T> {
  checkFunction('tap', 'fn', fn);
  return async (value) => {
    await fn(value);
    return value;
  };
}
