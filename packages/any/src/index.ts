import { contest, type Entrants, type SignalOptions, type WinnerOf } from '@erelong/core';

/**
 * Resolves to the first of `tasks` to fulfil, and aborts the rest. If none does, it rejects with an
 * `AggregateError` of their errors in input order. A task is a function, which is called with
 * `{ signal }`; promises and plain values may stand among them.
 *
 * @example
 * const text = await any(mirrors.map((url) => async (context) => (await fetch(url, context)).text()));
 */
export function any<T extends Entrants>(tasks: T, options?: SignalOptions): Promise<WinnerOf<T>> {
  return contest('any', tasks, { count: 1, tolerant: true }, options).then(
    ([value]) => value as WinnerOf<T>,
  );
}
