import { checkFunction, refuse } from '@erelong/core';
import type { AnyFunction, Eventually } from '../common/types.js';

/** An array of values and promises. */
export type Items<T> = readonly Eventually<T>[];

/** The callback of a collection function. */
export type Visitor<T, R = unknown> = (value: T, index: number, length: number) => Eventually<R>;

/** The options of `map`, `filter` and `times`. */
export interface ConcurrencyOptions {
  /** The most calls in progress at once. Default: no limit. */
  concurrency?: number | undefined;
}

/** The same, for a native helper. */
export function limitOf(options?: ConcurrencyOptions): { concurrency: number } {
  return { concurrency: options?.concurrency || Infinity };
}

/** Calls `run` for `(array, fn, extra)`. For `(fn, extra)` it gives a function that takes the array. */
export function withArray<Fn extends AnyFunction, Extra>(
  helper: string,
  args: unknown[],
  run: (array: unknown[], fn: Fn, extra?: Extra) => Promise<unknown>,
): unknown {
  const isDirect = typeof args[0] !== 'function';
  const [fn, extra] = (isDirect ? args.slice(1) : args) as [Fn, Extra];
  const checkArray = (array: unknown) =>
    Array.isArray(array) || refuse(helper, 'array', 'an array', array);
  const start = (array: unknown) => {
    // As in the original, this is the one misuse that throws, and only where the array is read first.
    if (helper !== 'filter' && helper !== 'spread') checkArray(array);
    // Callbacks start after the call, by when the array may have been changed.
    const copy: unknown = Array.isArray(array) ? array.slice() : [];
    return Promise.resolve(copy as unknown[]).then((items) => {
      checkArray(array);
      checkFunction(helper, 'fn', fn);
      return run(items, fn, extra);
    });
  };
  return isDirect ? start(args[0]) : start;
}
