import { checkNumber, checkOptions } from '@erelong/core';

/** The options of {@link backoff}. */
export interface BackoffOptions {
  /** The wait after the first attempt, in milliseconds. Default: 100. */
  initial?: number | undefined;
  /** What each wait is multiplied by. Default: 2. */
  factor?: number | undefined;
  /** The longest wait, in milliseconds. Default: 30,000. */
  max?: number | undefined;
  /** Waits a random part of each wait, so that clients do not retry in step. Default: `true`. */
  jitter?: boolean | undefined;
}

/**
 * Makes an exponential `delay` for `retry`: a function from the failed attempt, counted from 1, to
 * the milliseconds to wait.
 *
 * @example
 * await retry({ delay: backoff({ initial: 50, max: 2000 }) }, () => connect());
 */
export function backoff(options?: BackoffOptions): (attempt: number) => number {
  const {
    initial = 100,
    factor = 2,
    max = 30_000,
    jitter = true,
  } = checkOptions('backoff', options);
  checkNumber('backoff', 'initial', initial);
  checkNumber('backoff', 'factor', factor, 1);
  checkNumber('backoff', 'max', max);
  return (attempt) =>
    // The power overflows after enough attempts, and 0 × Infinity is NaN.
    Math.min(max, initial && initial * factor ** (attempt - 1)) * (jitter ? Math.random() : 1);
}
