import { onAbort, reasonOf } from '../abort/abort.js';
import type { Link } from '../abort/link.js';
import type { SignalOptions } from '../types/shared.js';
import { checkOptions } from '../arguments/options.js';
import { refuse } from '../arguments/validate.js';
import { ignore } from './watch.js';
import { startWork, type AnyWork, type ResultOf } from './work.js';

/** Tasks, promises and values. Naming the tuple gives inline tasks the type of their context. */
export type Entrants = Iterable<AnyWork> | readonly AnyWork[] | [];

/** What any one of the tasks in `T` gives. */
export type WinnerOf<T> = T extends Iterable<infer W> ? ResultOf<W> : never;

/** When a {@link contest} is over. */
export interface Rules {
  /** How many must fulfil. */
  count: number;
  /** Whether failures are borne for as long as `count` can still be reached. */
  tolerant: boolean;
}

/**
 * Starts all of `tasks`, resolves to the first values to arrive, and aborts the rest. Promises are
 * only watched, so one that never settles can be entered any number of times.
 */
export function contest(
  helper: string,
  tasks: Iterable<unknown>,
  { count, tolerant }: Rules,
  options: SignalOptions | undefined,
): Promise<unknown[]> {
  if (!(tasks as Partial<typeof tasks> | undefined)?.[Symbol.iterator]) {
    refuse(helper, 'tasks', 'iterable', tasks);
  }
  const { signal } = checkOptions(helper, options);

  return new Promise((resolve, reject) => {
    const entrants: unknown[] = [];
    const links: Link[] = [];
    const settled = new Set<number>();
    const values: unknown[] = [];
    const errors: unknown[] = [];
    let failures = 0;
    let ending: { reason: unknown } | undefined;

    function end(reason?: unknown): void {
      ending ??= { reason };
      unsubscribe?.();
      for (const [index, link] of links.entries()) {
        if (!settled.has(index)) link.abort(ending.reason);
      }
    }

    function fail(error: unknown): void {
      reject(error);
      end(error);
    }

    function judge(): void {
      if (values.length === count) {
        resolve(values);
        end();
      } else if (entrants.length - failures < count) {
        const message = `${helper}: needed ${count} of ${entrants.length} tasks, and ${failures} failed`;
        // This closes the gaps left by those that have not failed.
        const inOrder = Object.values(errors);
        fail(new AggregateError(inOrder, message));
      }
    }

    function record(index: number, fulfilled: boolean, outcome: unknown): void {
      if (ending) return;
      settled.add(index);
      if (fulfilled) values.push(outcome);
      else {
        errors[index] = outcome;
        failures++;
      }
      if (fulfilled || tolerant) judge();
      else fail(outcome);
    }

    // Subscribed ahead of the entrants, so that an abort is not taken for a failure of theirs.
    const unsubscribe = onAbort(signal, fail);
    if (signal?.aborted) fail(reasonOf(signal));
    try {
      // An array or a Set is read even so, to observe its promises. Anything else is user code.
      if (!ending || Array.isArray(tasks) || tasks instanceof Set) {
        for (const work of tasks) entrants.push(work);
      }
      judge();
    } catch (error) {
      fail(error);
    }
    for (const [index, work] of entrants.entries()) {
      if (!ending) links.push(startWork(work, signal, (...outcome) => record(index, ...outcome)));
      else ignore(work);
    }
  });
}
