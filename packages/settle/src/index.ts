import {
  readSettings,
  runCollection,
  runTasks,
  type AnyWork,
  type CollectionOptions,
  type Context,
  type Input,
  type ResultOf,
} from '@erelong/core';
import type { Reflection } from '@erelong/reflect';

/**
 * Like `all`, but a failure stops nothing: it resolves to a `Reflection` of every task, in order.
 *
 * @example
 * const outcomes = await settle(jobs, { concurrency: 4 });
 * const errors = outcomes.filter((outcome) => outcome.isRejected).map(({ error }) => error);
 */
export function settle<T extends readonly AnyWork<C>[] | [], C extends Context = Context>(
  tasks: T | PromiseLike<T>,
  options?: CollectionOptions<NoInfer<T[number]>, C>,
): Promise<{ -readonly [K in keyof T]: Reflection<ResultOf<T[K]>> }>;
/** Resolves to a `Reflection` of every task from any iterable or async iterable, in order. */
export function settle<W extends AnyWork<C>, C extends Context = Context>(
  tasks: Iterable<W> | AsyncIterable<W> | PromiseLike<Iterable<W> | AsyncIterable<W>>,
  options?: CollectionOptions<NoInfer<W>, C>,
): Promise<Reflection<ResultOf<W>>[]>;
export function settle(tasks: Input<unknown>, options?: CollectionOptions): Promise<unknown[]> {
  const settings = readSettings('settle', options, Infinity);
  // Every outcome is in the result already.
  if (settings.errors === 'collect') settings.errors = undefined;

  return runCollection(tasks, settings, (_tasks, copy) => {
    const job = runTasks(copy, settings);
    const outcomes = job.end() as Reflection<unknown>[];
    job.keep = (value, index) => (outcomes[index] = { isResolved: true, isRejected: false, value });
    job.excuse = (error, index) =>
      (outcomes[index] = { isResolved: false, isRejected: true, error: error as Error });
    return job;
  });
}
