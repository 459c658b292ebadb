import { checkOptions, linkBehind, runOf } from '@erelong/core';
import type { Context, Limit, Limiter, SignalOptions, Work } from '@erelong/core';
import { limitTime, readRules } from './limit-time.js';
import { TimeoutError } from './timeout-error.js';

export { TimeoutError };

/** The options of {@link deadline}. */
export interface DeadlineOptions extends SignalOptions {
  /** The message of the `TimeoutError`, or a function that makes an error to use instead. */
  error?: string | (() => unknown) | undefined;
  /**
   * For how many milliseconds work that has timed out still counts as running, and so keeps the slot,
   * permit or lock of the task above it. 0 walks away at once. Default: `Infinity`.
   */
  grace?: number | undefined;
}

/**
 * Settles as `work` does, or rejects with a {@link TimeoutError} after `ms` milliseconds. If `work`
 * is a function, it is called with a `{ signal }` that aborts at that moment.
 *
 * @example
 * const text = await deadline(async (context) => (await fetch(url, context)).text(), 5000);
 */
export function deadline<T>(work: Work<T>, ms: number, options?: DeadlineOptions): Promise<T> {
  const checked = checkOptions('deadline', options);
  return limitTime(work, readRules('deadline', ms, checked), checked.signal);
}

/**
 * {@link deadline} as a `Limiter`, for a stage of a `policy`. It times what comes after it: put it
 * last to time the task alone, without its wait for a queue's slot.
 *
 * @example
 * const api = policy(withRetry(), semaphore(8), withDeadline(2000));
 */
export function withDeadline(ms: number, options?: Omit<DeadlineOptions, 'signal'>): Limiter {
  const rules = readRules('withDeadline', ms, checkOptions('withDeadline', options));
  const limit: Limit = {
    kind: 'deadline',
    enter(task, { signal }) {
      const own = { ...rules };
      function takeDeadline(): Limiter {
        own.ms = Infinity;
        return stage;
      }
      // The task may be a queue's, which has yet to wait for a slot.
      function offerAndCall(context: Context) {
        const link = linkBehind(context);
        link.takeDeadline = takeDeadline;
        try {
          return task(context);
        } finally {
          link.takeDeadline = undefined;
        }
      }
      return limitTime(offerAndCall, own, signal);
    },
  };
  const stage = { run: runOf('withDeadline', limit) };
  return stage;
}
