import { atLeast } from '@erelong/at-least';
import { deadline } from '@erelong/deadline';
import { delay as nativeDelay } from '@erelong/delay';
import type { Eventually } from '../common/types.js';

const TIMED_OUT = 'The operation timed out';

/** What `timeout` rejects with by default. */
export class TimeoutError extends Error {
  constructor(message = TIMED_OUT) {
    super(message);
  }

  /** The same as `message`. */
  get msg(): string {
    return this.message;
  }
}

/** Resolves to `value` after `ms`. */
export async function delay<T = void>(ms = 0, value?: T): Promise<Awaited<T>> {
  return nativeDelay(ms, value);
}

/** Settles as `promise` does, but not before `ms` from now. */
export function delayForAtLeast<T>(ms: number, promise: Eventually<T>): Promise<T> {
  return atLeast(Promise.resolve(promise), ms);
}

/** Settles as `promise` does, or rejects after `ms`. `error` is a message, or an error class. */
export function timeout<T>(
  promise: Eventually<T>,
  ms: number,
  error?: string | (new (message: string) => unknown),
): Promise<T> {
  return deadline(Promise.resolve(promise), ms, {
    error: () => (typeof error === 'function' ? new error(TIMED_OUT) : new TimeoutError(error)),
  });
}
