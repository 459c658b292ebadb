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

/** Describes a value, or with `fulfilled` false an error. */
export function toReflection<T>(fulfilled: boolean, outcome: unknown): Reflection<T> {
  return fulfilled
    ? { isResolved: true, isRejected: false, value: outcome as T }
    : { isResolved: false, isRejected: true, error: outcome as Error };
}
