/** A promise and the two functions that settle it. Only the first call to either counts. */
export interface Deferred<T> {
  promise: Promise<T>;
  resolve: (value: T | PromiseLike<T>) => void;
  reject: (error: unknown) => void;
}

/** A {@link Deferred} with no value. */
export interface EmptyDeferred extends Deferred<void> {
  resolve: (value?: void | PromiseLike<void>) => void;
}

/**
 * Makes a promise that is settled from outside.
 *
 * @example
 * const { promise, resolve } = defer<string>();
 */
export function defer<T>(): Deferred<T>;
/** Makes a promise with no value that is settled from outside: `defer(void 0)`. */
export function defer(nothing: void): EmptyDeferred;
export function defer(): unknown {
  const deferred = {} as Deferred<unknown>;
  deferred.promise = new Promise((resolve, reject) => {
    deferred.resolve = resolve;
    deferred.reject = reject;
  });
  return deferred;
}
