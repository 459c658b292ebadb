/** A promise with flags that tell, synchronously, what state it is in. */
export interface InspectablePromise<T> {
  /** Use this from here on: it is the one that reports a rejection that nobody handles. */
  promise: Promise<T>;
  isPending: boolean;
  isResolved: boolean;
  isRejected: boolean;
}

/**
 * Follows `promise` with flags that can be read at any time. They start out pending, and catch up
 * one microtask after it settles.
 *
 * @example
 * const loading = inspect(loadUser(id));
 * if (loading.isPending) console.log('Still loading');
 */
export function inspect<T>(promise: T | PromiseLike<T>): InspectablePromise<T> {
  const inspectable: InspectablePromise<T> = {
    isPending: true,
    isResolved: false,
    isRejected: false,
    promise: Promise.resolve(promise).then(
      (value) => {
        inspectable.isPending = false;
        inspectable.isResolved = true;
        return value;
      },
      (error: unknown) => {
        inspectable.isPending = false;
        inspectable.isRejected = true;
        throw error;
      },
    ),
  };
  return inspectable;
}
