import {
  checkFunction,
  checkNumber,
  checkOptions,
  createPause,
  now,
  runTask,
  TaskContext,
  type Context,
  type SignalOptions,
} from '@erelong/core';
import { backoff } from './backoff.js';

/** What each attempt is called with. */
export interface RetryContext extends Context {
  /** The number of this attempt, from 1. */
  readonly attempt: number;
}

/** The options of `retry`. A hook may be async, and one that fails ends the call with its error. */
export interface RetryOptions extends SignalOptions {
  /** How many attempts may follow the first. Default: 3. */
  retries?: number | undefined;
  /**
   * The milliseconds to wait after a failed attempt, or a function that gives them. Default, also
   * when the function gives `undefined`: `backoff()`.
   */
  delay?: number | ((attempt: number, error: unknown) => number | undefined) | undefined;
  /** Whether this failure is worth another attempt. Default: every failure is. */
  retryable?: ((error: unknown, attempt: number) => unknown) | undefined;
  /** Called before each wait, with the attempt that failed. */
  onRetry?: ((event: { error: unknown; attempt: number; delay: number }) => unknown) | undefined;
  /**
   * Gives up rather than start an attempt more than this many milliseconds after the first. It does
   * not cut a running attempt short: `deadline` does that. Default: `Infinity`.
   */
  maxElapsed?: number | undefined;
}

const always = () => true;

/** `retry(options, fn)` and `retry(fn, options?)`. */
export function retryWithDelay<R>(
  fn: (context: RetryContext) => R | PromiseLike<R>,
  options?: RetryOptions,
): Promise<R> {
  checkFunction('retry', 'fn', fn);
  const given = checkOptions('retry', options);
  const {
    retries = 3,
    delay,
    retryable = always,
    onRetry = always,
    maxElapsed = Infinity,
    signal,
  } = given;
  checkNumber('retry', 'retries', retries);
  checkNumber('retry', 'maxElapsed', maxElapsed);
  if (typeof delay !== 'function') checkNumber('retry', 'delay', delay ?? 0);
  checkFunction('retry', 'retryable', retryable);
  checkFunction('retry', 'onRetry', onRetry);

  // Reading the clock would be most of the cost of a call that succeeds first time.
  const giveUpAt = maxElapsed < Infinity ? now() + maxElapsed : Infinity;
  // Hooks go through this too, so that none starts after an abort or keeps the caller waiting.
  const run = <T>(step: (context: RetryContext) => T | PromiseLike<T>, attempt: number) => {
    const context = new TaskContext() as TaskContext & { attempt: number };
    context.attempt = attempt;
    return runTask(step, context, signal);
  };

  return run(fn, 1).catch(async (error: unknown) => {
    const pause = createPause(signal);
    for (let attempt = 1; attempt <= retries; attempt++) {
      if (!(await run(() => retryable(error, attempt), attempt))) break;
      const wanted =
        (typeof delay === 'function' ? delay(attempt, error) : delay) ?? backoff()(attempt);
      // A Retry-After date may have gone by already.
      const ms = wanted < 0 ? 0 : checkNumber('retry', 'delay', wanted);
      if (now() + ms > giveUpAt) break;
      await run(() => onRetry({ error, attempt, delay: ms }), attempt);
      await pause(ms);
      try {
        return await run(fn, attempt + 1);
      } catch (next) {
        error = next;
      }
    }
    throw error;
  });
}
