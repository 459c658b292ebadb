import { retryWithDelay, type RetryContext, type RetryOptions } from './delayed.js';
import { retryImmediately } from './immediate.js';

export { backoff, type BackoffOptions } from './backoff.js';
export type { RetryContext, RetryOptions };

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
 * const response = await retry({ retries: 5 }, ({ signal }) => fetch(url, { signal }));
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
 * const response = await retry(({ signal }) => fetch(url, { signal }), { retries: 5 });
 */
export function retry<R>(
  fn: (context: RetryContext) => R | PromiseLike<R>,
  options?: RetryOptions,
): Promise<R>;
export function retry(first: unknown, second?: unknown, third?: unknown): unknown {
  if (typeof first === 'function') return retryWithDelay(first as never, second as never);
  if (typeof (first ?? {}) === 'object') return retryWithDelay(second as never, first as never);
  return retryImmediately(first as never, second as never, third as never);
}
