import {
  checkDuration,
  checkFunction,
  checkNumber,
  checkOptions,
  passOn,
  runTask,
  sleep,
  unwrap,
  type Context,
  type SignalOptions,
  type Task,
} from '@erelong/core';
import { deadline } from '@erelong/deadline';

export { TimeoutError } from '@erelong/deadline';

/** The options of {@link poll}. */
export interface PollOptions extends SignalOptions {
  /** The milliseconds from the end of one check to the start of the next. Default: 100. */
  interval?: number | undefined;
  /** Rejects with a `TimeoutError` after this many milliseconds. Default: `Infinity`. */
  timeout?: number | undefined;
}

type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined | void>;

/**
 * Calls `fn({ signal })` now, and again after each interval, and resolves to its first truthy
 * result. If `fn` fails, so does the call.
 *
 * @example
 * const report = await poll(() => findReport(id), { interval: 500, timeout: 30_000 });
 */
export function poll<T>(fn: Task<T>, options?: PollOptions): Promise<Truthy<T>> {
  checkFunction('poll', 'fn', fn);
  const { interval = 100, timeout = Infinity, signal } = checkOptions('poll', options);
  checkNumber('poll', 'interval', interval);
  checkDuration('poll', 'timeout', timeout);

  const check = async (context: Context) => {
    const { signal } = unwrap(context);
    for (;;) {
      const result = await runTask(fn, signal);
      if (result) return result as Truthy<T>;
      await sleep(interval, signal);
    }
  };
  return deadline(check, timeout, passOn(signal));
}
