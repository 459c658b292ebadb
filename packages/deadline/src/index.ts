import {
  onAbort,
  checkDuration,
  refuse,
  checkOptions,
  startTimer,
  startWork,
  TaskContext,
  watch,
  type Cancel,
  type SignalOptions,
  type Work,
} from '@erelong/core';
import { TimeoutError } from './timeout-error.js';

export { TimeoutError };

/** The options of {@link deadline}. */
export interface DeadlineOptions extends SignalOptions {
  /** The message of the `TimeoutError`, or a function that makes an error to use instead. */
  error?: string | (() => unknown) | undefined;
}

/**
 * Settles as `work` does, or rejects with a {@link TimeoutError} after `ms` milliseconds. If `work`
 * is a function, it is called with a `{ signal }` that aborts at that moment.
 *
 * @example
 * const response = await deadline(({ signal }) => fetch(url, { signal }), 5000);
 */
export function deadline<T>(work: Work<T>, ms: number, options?: DeadlineOptions): Promise<T> {
  checkDuration('deadline', 'ms', ms);
  const { signal, error = `Timed out after ${ms} ms` } = checkOptions('deadline', options);
  if (typeof error !== 'string' && typeof error !== 'function') {
    refuse('deadline', 'error', 'a string or a function', error);
  }

  const run = async () => {
    const context = new TaskContext();
    const promise = startWork(work, context, signal) as Promise<T>;
    let cancels!: (Cancel | undefined)[];
    try {
      const inTime = await new Promise((resolve, reject) => {
        cancels = [
          watch(promise, () => resolve(true)),
          startTimer(ms, resolve as () => void),
          onAbort(signal, (reason) => {
            reject(reason);
            context.abort(reason);
          }),
        ];
        if (signal?.aborted) reject(signal.reason);
      });
      // Made here and not in the timer, the error has an async stack that leads to the caller.
      if (!inTime) throw typeof error === 'string' ? new TimeoutError(error) : error();
    } catch (reason) {
      context.abort(reason);
      throw reason;
    } finally {
      for (const cancel of cancels) cancel?.();
    }
    return await promise;
  };
  return run();
}
