import {
  checkDuration,
  isLazyThenable,
  isThenable,
  refuse,
  startTimer,
  watch,
} from '@erelong/core';
import { reflect, type Reflection } from '@erelong/reflect';

/** What {@link timeout} resolves to. Testing `timedout` narrows the type. */
export type TimeoutValue<T> =
  | { timedout: false; reflection: Reflection<T>; promise: Promise<T> }
  | { timedout: true; reflection: undefined; promise: Promise<T> };

/** What `timeout` resolves to when time ran out. */
export type TimedOutValue<T> = Extract<TimeoutValue<T>, { timedout: true }>;
/** What `timeout` resolves to when the promise was in time. */
export type NotTimedOutValue<T> = Extract<TimeoutValue<T>, { timedout: false }>;

/**
 * Waits at most `ms` milliseconds for `promise`, and resolves to what happened. It never rejects
 * and does not stop the work; `deadline` does both.
 *
 * @example
 * const { timedout, reflection } = await timeout(loadUser(id), 3000);
 */
export function timeout<T>(promise: Promise<T>, ms: number): Promise<TimeoutValue<T>> {
  if (!isThenable(promise)) refuse('timeout', 'promise', 'a promise', promise);
  checkDuration('timeout', 'ms', ms);
  const followed = Promise.resolve(promise);
  // Awaiting a lazy thenable again would run it again.
  if (isLazyThenable(promise)) promise = followed;
  return new Promise((resolve) => {
    const cancelTimer = startTimer(ms, () => {
      unwatch();
      resolve({ timedout: true, reflection: undefined, promise });
    });
    const unwatch = watch(followed, () => {
      cancelTimer();
      resolve(reflect(followed).then((reflection) => ({ timedout: false, reflection, promise })));
    });
  });
}
