import { contest, type Entrants, type SignalOptions, type WinnerOf } from '@erelong/core';

/**
 * Settles as the first of `tasks` to settle does, and aborts the rest. A task is a function, which
 * is called with `{ signal }`; promises and plain values may stand among them. With no tasks it
 * rejects with an `AggregateError`.
 *
 * @example
 * const next = await race([({ signal }) => readMessage(signal), shutdown]);
 */
export function race<T extends Entrants>(tasks: T, options?: SignalOptions): Promise<WinnerOf<T>> {
  return contest('race', tasks, { count: 1, tolerant: false }, options).then(
    ([value]) => value as WinnerOf<T>,
  );
}
