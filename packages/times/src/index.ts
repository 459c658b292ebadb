import {
  checkNumber,
  inOrder,
  readCallback,
  refuse,
  runCollection,
  type CollectionOptions,
  type Context,
} from '@erelong/core';

type Fn<R> = (index: number, context: Context) => R | PromiseLike<R>;

/**
 * Calls `fn(index, context)` for each index from 0 up to `count`, and resolves to the results in
 * order. Concurrency is unlimited by default.
 *
 * @example
 * const pages = await times(20, (page) => loadPage(page), { concurrency: 4 });
 */
export function times<R>(count: number, fn: Fn<R>, options?: CollectionOptions): Promise<R[]>;
/** Calls `fn(index, context)` for each index from 0 up to `count`, and resolves to the results. */
export function times<R>(
  count: number,
  options: CollectionOptions | undefined,
  fn: Fn<R>,
): Promise<R[]>;
export function times(count: number, second: unknown, third?: unknown): Promise<unknown[]> {
  const length = Math.floor(checkNumber('times', 'count', count));
  if (length >= 2 ** 32)
    refuse('times', 'count', 'a length that an array can have', count, RangeError);
  const [fn, settings] = readCallback('times', Infinity, second, third);
  return runCollection(Array<unknown>(length), settings, (_input, copy) =>
    inOrder(copy, (_nothing, index, context) => fn(index, context)),
  );
}
