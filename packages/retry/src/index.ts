import { checkFunction, checkOptions } from '@erelong/core';
import {
  readRules,
  retryWithDelay,
  type Attempt,
  type RetryContext,
  type RetryOptions,
} from './delayed.js';
import { retryImmediately } from './immediate.js';

export { backoff, type BackoffOptions } from './backoff.js';
export { parseRetryAfter } from './retry-after.js';
export { withRetry } from './stage.js';
export type { RetryContext, RetryOptions };

function retryWithOptions(fn: unknown, options: unknown): Promise<unknown> {
  checkFunction('retry', 'fn', fn);
  const checked = checkOptions('retry', options as RetryOptions | undefined);
  return retryWithDelay(fn as Attempt<unknown>, readRules('retry', checked), checked.signal);
}

/**
 * Calls `fn` again at once each time it fails, up to `times` more times, for as long as
 * `retryable(error)` allows. It stays synchronous if `fn` is.
 *
 * @example
 * const lock = retry(5, () => openSync(path, 'wx'));
 */
export function retry<R>(times: number, fn: () => R, retryable?: (error: unknown) => boolean): R;
/**
 * Calls `fn({ attempt, signal })` until it succeeds, waiting between attempts, and rejects with the
 * last error once it gives up. By default it retries 3 times with exponential backoff.
 *
 * @example
 * const text = await retry({ retries: 5 }, async (context) => (await fetch(url, context)).text());
 */
export function retry<R>(
  options: RetryOptions | undefined,
  fn: (context: RetryContext) => R | PromiseLike<R>,
): Promise<R>;
/**
 * Calls `fn({ attempt, signal })` until it succeeds, waiting between attempts, and rejects with the
 * last error once it gives up. By default it retries 3 times with exponential backoff.
 *
 * @example
 * const text = await retry(async (context) => (await fetch(url, context)).text(), { retries: 5 });
 */
export function retry<R>(
  fn: (context: RetryContext) => R | PromiseLike<R>,
  options?: RetryOptions,
): Promise<R>;
export function retry(first: unknown, second?: unknown, third?: unknown): unknown {
  if (typeof first === 'function') return retryWithOptions(first, second);
  if (typeof (first ?? {}) === 'object') return retryWithOptions(second, first);
  return retryImmediately(first as never, second as never, third as never);
}
