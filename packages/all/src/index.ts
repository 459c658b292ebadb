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

/**
 * Runs tasks, and resolves to their results in order. A task is a function, which is called with
 * `{ signal }`; promises and plain values may stand among them. Concurrency is unlimited by default.
 *
 * @example
 * const [user, orders] = await all([() => loadUser(id), () => loadOrders(id)]);
 */
export function all<T extends readonly AnyWork<C>[] | [], C extends Context = Context>(
  tasks: T | PromiseLike<T>,
  options?: CollectionOptions<NoInfer<T[number]>, C>,
): Promise<{ -readonly [K in keyof T]: ResultOf<T[K]> }>;
/** Runs tasks from any iterable or async iterable, and resolves to their results in order. */
export function all<W extends AnyWork<C>, C extends Context = Context>(
  tasks: Iterable<W> | AsyncIterable<W> | PromiseLike<Iterable<W> | AsyncIterable<W>>,
  options?: CollectionOptions<NoInfer<W>, C>,
): Promise<ResultOf<W>[]>;
export function all(tasks: Input<unknown>, options?: CollectionOptions): Promise<unknown[]> {
  const settings = readSettings('all', options, Infinity);
  return runCollection(tasks, settings, (_tasks, copy) => runTasks(copy, settings));
}
