import { retry as nativeRetry } from '@erelong/retry';
import type { Eventually } from '../../../common/types.js';

const DEFAULT_INTERVAL = 2000;

/** The options of `retry`. */
export interface RetryOptions {
  /** Attempts in all. Default: 30. */
  maxTries?: number | undefined;
  /** The wait between attempts in milliseconds, or a function of those made so far. Default: 2000. */
  interval?: number | ((triesSoFar: number) => number) | undefined;
  /** Retries only errors with this message, or for which this function gives `true`. */
  errorFilter?: string | number | ((error: Error) => Eventually<boolean>) | undefined;
}

/** Calls `work` until it succeeds, and rejects with the last error if it does not. */
export default async function retry<R>(
  work: (() => Eventually<R>) | PromiseLike<R>,
  options?: RetryOptions,
): Promise<R> {
  const { maxTries = 30, interval, errorFilter } = options ?? {};
  if (!(maxTries > 0)) return undefined as R;
  return nativeRetry(() => (typeof work === 'function' ? work() : work), {
    retries: Math.ceil(maxTries) - 1,
    delay(tries) {
      const ms = typeof interval === 'function' ? interval(tries) : interval;
      return typeof ms === 'number' ? ms : DEFAULT_INTERVAL;
    },
    async retryable(error) {
      if (typeof errorFilter === 'function') return (await errorFilter(error as Error)) === true;
      return errorFilter === undefined || errorFilter === (error as Error | undefined)?.message;
    },
  });
}
