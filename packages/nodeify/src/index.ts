import { checkFunction } from '@erelong/core';

/** A Node-style callback. `value` is there when `error` is `null`. */
export type NodeCallback<T> = (error: Error | null, value: T) => void;

/**
 * Calls `callback(null, value)` or `callback(error)`, once, when `promise` settles. A throw from the
 * callback is an uncaught exception, as in any Node API. A falsy rejection would read as success, so
 * it arrives as the `cause` of an Error.
 *
 * @example
 * const load = (id: string, callback?: NodeCallback<User>) => nodeify(loadUser(id), callback);
 */
export function nodeify<T>(promise: T | PromiseLike<T>, callback: NodeCallback<T>): undefined;
/** With no callback, returns the promise. */
export function nodeify<T>(promise: T | PromiseLike<T>, callback?: null): Promise<T>;
/** Calls back if there is a callback, and otherwise returns the promise. */
export function nodeify<T>(
  promise: T | PromiseLike<T>,
  callback: NodeCallback<T> | null | undefined,
): Promise<T> | undefined;
export function nodeify(promise: unknown, callback?: NodeCallback<unknown> | null): unknown {
  if (callback == null) return Promise.resolve(promise);
  checkFunction('nodeify', 'callback', callback);
  // Outside the promise chain, a throw can neither be swallowed nor lead to a second call.
  const callBack = (...args: unknown[]) =>
    queueMicrotask(() => void Reflect.apply(callback, undefined, args));
  Promise.resolve(promise).then(
    (value) => callBack(null, value),
    (error: unknown) =>
      callBack(error || new Error('nodeify: rejected with a falsy value', { cause: error })),
  );
}
