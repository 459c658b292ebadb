import {
  checkNumber,
  contest,
  type Entrants,
  type SignalOptions,
  type WinnerOf,
} from '@erelong/core';

/**
 * Resolves to the first `count` values to arrive, in that order, and aborts the remaining tasks. It
 * rejects with an `AggregateError` as soon as too few are left. A task is a function, which is called
 * with `{ signal }`; promises and plain values may stand among them.
 *
 * @example
 * const acknowledgements = await quorum(replicas.map((replica) => () => replica.write(entry)), 2);
 */
export function quorum<T extends Entrants>(
  tasks: T,
  count: number,
  options?: SignalOptions,
): Promise<WinnerOf<T>[]> {
  const rules = { count: Math.floor(checkNumber('quorum', 'count', count)), tolerant: true };
  return contest('quorum', tasks, rules, options) as Promise<WinnerOf<T>[]>;
}
