import {
  checkNumber,
  inOrder,
  readCallback,
  refuse,
  runCollection,
  type CollectionOptions,
  type Context,
} from '@erelong/core';

type Fn<R, C> = (index: number, context: NoInfer<C>) => R | PromiseLike<R>;

/**
 * Calls `fn(index, context)` for each index from 0 up to `count`, and resolves to the results in
 * order. Concurrency is unlimited by default.
 *
 * @example
 * const pages = await times(20, (page) => loadPage(page), { concurrency: 4 });
 */
export function times<R, C extends Context = Context>(
  count: number,
  fn: Fn<R, C>,
  options?: CollectionOptions<number, C>,
): Promise<R[]>;
/** Calls `fn(index, context)` for each index from 0 up to `count`, and resolves to the results. */
export function times<R, C extends Context = Context>(
  count: number,
  options: CollectionOptions<number, C> | undefined,
  fn: Fn<R, C>,
): Promise<R[]>;
export function times(count: number, second: unknown, third?: unknown): Promise<unknown[]> {
  const length = Math.floor(checkNumber('times', 'count', count));
  if (length >= 2 ** 32)
    refuse('times', 'count', 'a length that an array can have', count, RangeError);
  const [fn, settings] = readCallback('times', Infinity, second, third);
  // Only a limiter's `cost` and `weight` look at the items.
  const items = settings.limiter
    ? Array.from({ length }, (_, index) => index)
    : Array<unknown>(length);
  return runCollection(items, settings, (_input, copy) =>
    inOrder(copy, (_item, index, context) => fn(index, context)),
  );
}
