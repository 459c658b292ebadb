import {
  checkFunction,
  checkNumber,
  createPause,
  Link,
  linkOf,
  momentIn,
  noop,
  now,
  runLinked,
  runTask,
  type AbortSource,
  type Checked,
  type Context,
  type SignalOptions,
} from '@erelong/core';
import { backoff } from './backoff.js';

/** What each attempt is called with. */
export interface RetryContext extends Context {
  /** The number of this attempt, from 1. A failed attempt's signal aborts once another is due. */
  readonly attempt: number;
}

/** Milliseconds, or nothing for the default. */
type Wait = number | undefined;

/** The options of `retry`. A hook may be async, and one that fails ends the call with its error. */
export interface RetryOptions extends SignalOptions {
  /** How many attempts may follow the first. Default: 3. */
  retries?: number | undefined;
  /**
   * The milliseconds to wait after a failed attempt, or a function that gives them or a promise of
   * them. Default, also when the function gives `undefined` or `NaN`: `backoff()`.
   */
  delay?: number | ((attempt: number, error: unknown) => Wait | PromiseLike<Wait>) | undefined;
  /** Whether this failure is worth another attempt. Default: every failure is. */
  retryable?: ((error: unknown, attempt: number) => unknown) | undefined;
  /** Called before each wait, with the attempt that failed. */
  onRetry?: ((event: { error: unknown; attempt: number; delay: number }) => unknown) | undefined;
  /**
   * Gives up rather than start an attempt more than this many milliseconds after the first. It does
   * not cut a running attempt short: `deadline` does that. Default: `Infinity`.
   */
  maxElapsed?: number | undefined;
  /** Whether a wait between attempts keeps the process alive. Default: `true`. */
  ref?: boolean | undefined;
}

/** What is tried again. */
export type Attempt<R> = (context: RetryContext) => R | PromiseLike<R>;

/** {@link RetryOptions} that have been checked, with their defaults. */
export interface Rules {
  retries: number;
  delay: RetryOptions['delay'];
  retryable: NonNullable<RetryOptions['retryable']>;
  onRetry: NonNullable<RetryOptions['onRetry']>;
  maxElapsed: number;
  ref: boolean | undefined;
}

const always = () => true;

/** Checks the options of `retry`, less its signal. */
export function readRules(helper: string, options: Checked<RetryOptions>): Rules {
  const { retries = 3, delay, retryable = always, onRetry = noop, maxElapsed = Infinity } = options;
  checkNumber(helper, 'retries', retries);
  checkNumber(helper, 'maxElapsed', maxElapsed);
  if (typeof delay !== 'function') checkNumber(helper, 'delay', delay ?? 0);
  checkFunction(helper, 'retryable', retryable);
  checkFunction(helper, 'onRetry', onRetry);
  return { retries, delay, retryable, onRetry, maxElapsed, ref: options.ref };
}

function delayAfter(attempt: number, wanted: Wait): number {
  // Sums with a header that is missing give NaN.
  if (wanted == null || Number.isNaN(wanted)) return backoff()(attempt);
  // A Retry-After date may have gone by already.
  return wanted < 0 ? 0 : checkNumber('retry', 'delay', wanted);
}

/** Calls `fn` until it succeeds or `rules` give up. */
export function retryWithDelay<R>(
  fn: Attempt<R>,
  { retries, delay, retryable, onRetry, maxElapsed, ref }: Rules,
  signal: AbortSource | undefined,
): Promise<R> {
  const giveUpAt = momentIn(maxElapsed);

  let link = new Link(signal);
  return runLinked(fn, { signal: link, attempt: 1 }).catch(async (error: unknown) => {
    const pause = createPause(signal, ref);
    for (let attempt = 1; attempt <= retries; attempt++) {
      // Hooks are run as tasks, so that none starts after an abort or keeps the caller waiting.
      if (!(await runTask(() => retryable(error, attempt), signal))) break;
      const wanted =
        typeof delay === 'function' ? await runTask(() => delay(attempt, error), signal) : delay;
      const ms = delayAfter(attempt, wanted);
      if (now() + ms > giveUpAt) break;
      await runTask(() => onRetry({ error, attempt, delay: ms }), signal);
      if (now() + ms > giveUpAt) break;

      // Or the abort would also reach what the attempt's successful inner calls have left running.
      if (!signal) link.finish();
      // Nobody will read what this attempt left open, such as a response's body.
      for (let spent: Link | undefined = link; spent; spent = spent.blamed) spent.abort(error);
      linkOf(signal)?.onWait?.(0);
      await pause(ms);
      try {
        link = new Link(signal);
        return await runLinked(fn, { signal: link, attempt: attempt + 1 });
      } catch (next) {
        error = next;
      }
    }
    throw error;
  });
}
