import { retry as nativeRetry } from '@erelong/retry';
import type { Eventually } from '../common/types.js';

/** The options that both retry functions take. */
export interface AttemptOptions {
  /** Attempts in all. Default: 1. */
  maxAttempts?: number | undefined;
  /** Awaited before each retry, after the wait. If it fails, so does the call. */
  beforeRetry?: (() => unknown) | undefined;
}

/** The options of `retryWithBackoff`. */
export interface BackoffOptions extends AttemptOptions {
  /** The power that the number of the retry is raised to, at least 1. Default: 2. */
  factor?: number | undefined;
  /** The first wait. Default: 250. */
  initialDelayMS?: number | undefined;
  /** The longest wait. Default: no limit. */
  maxDelayMS?: number | undefined;
}

async function retryAfter<R>(
  fn: () => Eventually<R>,
  delay: (retry: number) => number,
  options: AttemptOptions,
): Promise<R> {
  const { maxAttempts = 1, beforeRetry } = options;
  let isPrepared = true;
  return nativeRetry(
    { retries: Math.max(0, maxAttempts - 1), delay, retryable: () => isPrepared },
    async ({ attempt }) => {
      if (attempt > 1) {
        isPrepared = false;
        await beforeRetry?.();
        isPrepared = true;
      }
      return fn();
    },
  );
}

/** Calls `fn` until it succeeds, with `delayMS` between attempts. */
export function retry<R>(
  fn: () => Eventually<R>,
  options: AttemptOptions & { delayMS?: number | undefined } = {},
): Promise<R> {
  return retryAfter(fn, () => options.delayMS ?? 0, options);
}

/** Calls `fn` until it succeeds. The wait before retry `k` is `initialDelayMS * k ** factor`. */
export function retryWithBackoff<R>(
  fn: () => Eventually<R>,
  options: BackoffOptions = {},
): Promise<R> {
  const { factor = 2, initialDelayMS = 250, maxDelayMS = Infinity } = options;
  return retryAfter(
    fn,
    (k) => Math.min(maxDelayMS, initialDelayMS * k ** Math.max(1, factor)),
    options,
  );
}
