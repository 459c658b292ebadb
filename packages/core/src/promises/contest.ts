import { onAbort } from '../abort/abort.js';
import { TaskContext } from '../abort/context.js';
import { isThenable, noop } from './thenable.js';
import type { Cancel, SignalOptions } from '../types/shared.js';
import { checkOptions, refuse } from '../arguments/validate.js';
import { watch } from './watch.js';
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
    const running = new Map<TaskContext, Cancel>();
    const values: unknown[] = [];
    const errors: unknown[] = [];
    let failures = 0;
    let ended: [reason: unknown] | undefined;

    function end(reason?: unknown): void {
      ended ??= [reason];
      unsubscribe?.();
      for (const [context, unwatch] of running) {
        running.delete(context);
        unwatch();
        context.abort(ended[0]);
      }
    }

    function fail(error: unknown): void {
      reject(error);
      end(error);
    }

    function judge(): void {
      if (values.length === count) {
        resolve(values.slice());
        end();
      } else if (entrants.length - failures < count) {
        const message = `${helper}: needed ${count} of ${entrants.length} tasks, and ${failures} failed`;
        // `filter` closes the gaps left by those that have not failed.
        fail(
          AggregateError(
            errors.filter(() => true),
            message,
          ),
        );
      }
    }

    function enter(work: unknown, index: number): void {
      const context = new TaskContext();
      const promise = startWork(work, context);
      const record = () => {
        running.delete(context);
        promise.then(
          (value) => {
            values.push(value);
            judge();
          },
          (error: unknown) => {
            errors[index] = error;
            failures++;
            if (tolerant) judge();
            else fail(error);
          },
        );
      };
      running.set(context, watch(promise, record));
      // The task itself may have aborted the signal.
      if (ended) end();
    }

    const unsubscribe = onAbort(signal, fail);
    if (signal?.aborted) fail(signal.reason);
    try {
      // An array or a Set is read even so, to observe its promises. Anything else is user code.
      if (!ended || Array.isArray(tasks) || tasks instanceof Set) {
        for (const work of tasks) entrants.push(work);
      }
      judge();
    } catch (error) {
      fail(error);
    }
    entrants.forEach((work, index) => {
      if (!ended) enter(work, index);
      else if (isThenable(work)) watch(Promise.resolve(work), noop)();
    });
  });
}
