import { isThenable, refuse } from '@erelong/core';
import { deadline } from '@erelong/deadline';
import type { Eventually } from '../../common/types.js';

/** What `timeout` rejects with. */
class TimedOut extends Error {
  code = 'ETIMEOUT';

  constructor() {
    super('TimeoutError: Operation timed out');
  }
}

/** Settles as `work` does, or rejects with a `timeout.TimeoutError` after `ms`. */
async function timeout<T>(ms: number, work: PromiseLike<T> | (() => Eventually<T>)): Promise<T> {
  const error = () => new TimedOut();
  if (typeof work === 'function') return deadline(() => work(), ms, { error });
  if (!isThenable(work)) refuse('timeout', 'work', 'a promise or a function', work);
  return deadline(work, ms, { error });
}

timeout.TimeoutError = TimedOut;

/** Whether `error` came from a `timeout`. */
timeout.isTimeoutError = (error: unknown): error is TimedOut => error instanceof TimedOut;

export default timeout;
