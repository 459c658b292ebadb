import { startTimer } from '@erelong/core';
import { cast, create, type Chain, type Library } from '../chain.js';
import { markOperational, TimeoutError } from '../errors.js';

function after(library: Library, ms: number, value: unknown): Chain {
  const promise = create(library);
  promise._onCancel(startTimer(Number(ms) || 0, () => promise._resolve(value)));
  return promise;
}

/** Resolves to the value of `source`, `ms` after that has fulfilled. */
export function delay(source: Chain, ms: number): Chain {
  const library = source._library;
  if (source._state !== 'fulfilled') {
    const next = source._then((value: unknown) => after(library, ms, value));
    // As in Bluebird, whoever else is waiting for the source.
    if (library._settings.cancellation) next._onCancel(() => source._cancel());
    return next;
  }
  // Not through `then`, since a caller may move a fake clock on straight after the call.
  const delayed = after(library, ms, source._outcome);
  delayed._binding = source._binding;
  return delayed;
}

/** Follows `source`, or rejects after `ms`: with `error` if it is one, or else a `TimeoutError`. */
export function timeout(source: Chain, ms: number, error: unknown, defaultMessage: string): Chain {
  // Giving up cancels this branch, and so `source` only if nobody else waits for it.
  const branch = source._then();
  const next = branch._then();
  const cancelTimer = startTimer(Number(ms) || 0, () => {
    const isError =
      error instanceof Error || (error as Partial<Error> | undefined)?.message != null;
    const message = typeof error === 'string' ? error : defaultMessage;
    next._reject(markOperational(isError ? (error as Error) : new TimeoutError(message)), true);
    if (source._library._settings.cancellation) branch._cancel();
  });
  branch._watch({ settled: cancelTimer });
  return next;
}

export const timerMembers: Record<string, unknown> & ThisType<Chain> = {
  delay(ms: number) {
    return delay(this, ms);
  },
  timeout(ms: number, error?: unknown) {
    return timeout(this, ms, error, 'operation timed out');
  },
};

export const timerStatics = (library: Library) => ({
  delay: (ms: number, value?: unknown) => delay(cast(library, value), ms),
});
