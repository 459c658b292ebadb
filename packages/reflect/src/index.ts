/** The {@link Reflection} of a promise that fulfilled. */
export interface ResolvedReflection<T> {
  isResolved: true;
  isRejected: false;
  value: T;
  error?: undefined;
}

/** The {@link Reflection} of a promise that rejected. `error` is its reason, unchanged. */
export interface RejectedReflection {
  isResolved: false;
  isRejected: true;
  value?: undefined;
  error: Error;
}

/** How a promise settled. Testing either boolean narrows the type. */
export type Reflection<T> = ResolvedReflection<T> | RejectedReflection;

/**
 * Resolves to a description of how `promise` settled, and never rejects.
 *
 * @example
 * const { isResolved, value, error } = await reflect(loadUser(id));
 */
export function reflect<T>(promise: T | PromiseLike<T>): Promise<Reflection<T>> {
  return Promise.resolve(promise).then(
    (value) => ({ isResolved: true, isRejected: false, value }),
    (error: Error) => ({ isResolved: false, isRejected: true, error }),
  );
}
