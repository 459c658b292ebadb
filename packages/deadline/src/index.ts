import {
  checkDuration,
  checkOptions,
  markRun,
  refuse,
  startTimer,
  startWork,
  type AbortSource,
  type Cancel,
  type Limiter,
  type Link,
  type SignalOptions,
  type Work,
  checkFunction,
} from '@erelong/core';
import { TimeoutError } from './timeout-error.js';

export { TimeoutError };

/** The options of {@link deadline}. */
export interface DeadlineOptions extends SignalOptions {
  /** The message of the `TimeoutError`, or a function that makes an error to use instead. */
  error?: string | (() => unknown) | undefined;
}

type ErrorOption = DeadlineOptions['error'];

const EXPIRED = {};

function checkLimit(helper: string, ms: number, error: ErrorOption): void {
  checkDuration(helper, 'ms', ms);
  if (error !== undefined && typeof error !== 'string' && typeof error !== 'function') {
    refuse(helper, 'error', 'a string or a function', error);
  }
}

function limitTime<T>(
  work: Work<T>,
  ms: number,
  error: ErrorOption,
  signal: AbortSource | undefined,
): Promise<T> {
  let link: Link;
  let cancelTimer: Cancel | undefined;
  return new Promise((resolve, reject) => {
    link = startWork(work, signal, (fulfilled, outcome) => {
      cancelTimer?.();
      (fulfilled ? resolve : reject)(outcome);
    });
    if (!link.aborted) cancelTimer = startTimer(ms, () => resolve(EXPIRED));
  }).then((value) => {
    if (value !== EXPIRED) return value as T;
    // Made here and not in the timer, the error has an async stack that leads to the caller.
    try {
      throw typeof error === 'function'
        ? error()
        : new TimeoutError(error ?? `Timed out after ${ms} ms`);
    } catch (reason) {
      link.abort(reason);
      throw reason;
    }
  });
}

/**
 * Settles as `work` does, or rejects with a {@link TimeoutError} after `ms` milliseconds. If `work`
 * is a function, it is called with a `{ signal }` that aborts at that moment.
 *
 * @example
 * const text = await deadline(async (context) => (await fetch(url, context)).text(), 5000);
 */
export function deadline<T>(work: Work<T>, ms: number, options?: DeadlineOptions): Promise<T> {
  const { signal, error } = checkOptions('deadline', options);
  checkLimit('deadline', ms, error);
  return limitTime(work, ms, error, signal);
}

/**
 * {@link deadline} as a `Limiter`, for a stage of a `policy`. It times what comes after it: put it
 * last to time the task alone.
 *
 * @example
 * const api = policy(withRetry(), semaphore(8), withDeadline(2000));
 */
export function withDeadline(ms: number, options?: Omit<DeadlineOptions, 'signal'>): Limiter {
  const { error } = checkOptions('withDeadline', options);
  checkLimit('withDeadline', ms, error);
  const run: Limiter['run'] = (task, runOptions) => {
    checkFunction('withDeadline', 'task', task);
    return limitTime(task, ms, error, checkOptions('withDeadline', runOptions).signal);
  };
  return { run: markRun(run, {}) };
}
