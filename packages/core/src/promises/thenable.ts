/** Does nothing. */
export function noop(): void {}

/** Whether `await` would wait for `value`. */
export function isThenable<T = unknown>(value: unknown): value is PromiseLike<T> {
  return (
    (typeof value === 'object' || typeof value === 'function') &&
    typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function'
  );
}

/** Calls `fn` now, and gives its outcome as a native promise even if it throws. */
export function attempt<A extends unknown[], R>(
  fn: (...args: A) => R | PromiseLike<R>,
  ...args: A
): Promise<R> {
  try {
    return Promise.resolve(fn(...args));
  } catch (error) {
    return Promise.reject(error);
  }
}

/**
 * Marks a promise as handled, for one that is awaited later or never. Use what this returns from
 * then on: a lazy thenable would start its work again on a second `then`.
 */
export function observe<T>(value: T, onReject: (error: unknown) => void = noop): T {
  if (!isThenable(value)) return value;
  const promise = Promise.resolve(value);
  promise.catch(onReject);
  return promise as T;
}
