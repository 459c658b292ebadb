import { checkOptions, runOf, type Limiter } from '@erelong/core';
import { readRules, retryWithDelay, type RetryContext, type RetryOptions } from './delayed.js';

/**
 * `retry` as a `Limiter`, for a stage of a `policy`. What comes after it is gone through again for
 * each attempt, and the task's context has `attempt`.
 *
 * @example
 * const api = policy(withRetry({ retries: 5 }), semaphore(8), withDeadline(2000));
 */
export function withRetry(options?: Omit<RetryOptions, 'signal'>): Limiter<RetryContext> {
  const rules = readRules('withRetry', checkOptions('withRetry', options));
  return {
    run: runOf('withRetry', {
      kind: 'retry',
      enter: (task, { signal }) => retryWithDelay(task, rules, signal),
    }),
  };
}
