import { attempt } from '@erelong/attempt';
import { delay } from '@erelong/delay';
import { specific as nativeSpecific } from '@erelong/specific';

/** The two arguments of a `then`. */
export type FinallyWrapper = [<T>(value: T) => Promise<T>, (error: unknown) => Promise<never>];

/** For `promise.then(...Finally(fn))`: awaits `fn()` on either outcome, and passes the outcome on. */
export function Finally(fn: () => unknown): FinallyWrapper {
  return [
    async (value) => {
      await fn();
      return value;
    },
    async (error) => {
      await fn();
      throw error;
    },
  ];
}

/** For `promise.then(...finallyDelay(ms))`: holds either outcome back. */
export function finallyDelay(ms: number): FinallyWrapper {
  return Finally(() => delay(ms));
}

/** Calls `fn` now, and gives its outcome as a promise even if it throws. */
export function Try<T>(fn: () => T | PromiseLike<T>): Promise<T> {
  return attempt(fn);
}

function loosen(filter: unknown): unknown {
  if (typeof filter !== 'object' || !filter) return filter;
  return (error?: Record<string, unknown>) =>
    // eslint-disable-next-line eqeqeq -- Every README of `already` promises a loose match.
    Object.entries(filter).every(([key, value]) => error?.[key] == value);
}

/** A `catch` handler for errors that match a class, a predicate, or an object's properties by `==`. */
export const specific: typeof nativeSpecific = (filters, handler) =>
  nativeSpecific([filters].flat().map(loosen), handler);
