import {
  defineCollection,
  inOrder,
  type CollectionHelper,
  type MapArray,
  type WithInput,
} from '@erelong/core';

export type { CollectedError, CollectionOptions, Context, Input, MapArray } from '@erelong/core';

/** A callback for {@link map} over an array. */
export type MapFn<T, R> = (value: T, index: number, input: MapArray<T>) => R | Promise<R>;

/** The callback and result types of {@link map}. */
export interface MapSignature extends WithInput {
  output: this['result'][];
}

/**
 * Calls `fn(value, index, input, context)` for every item, and resolves to the results in input
 * order. Concurrency is unlimited by default. Leave out the input to get a function for `.then`.
 *
 * @example
 * const pages = await map(urls, { concurrency: 8 }, async (url, _i, _all, context) =>
 *   (await fetch(url, context)).text(),
 * );
 */
export const map: CollectionHelper<MapSignature> = /* @__PURE__ */ defineCollection(
  'map',
  Infinity,
  (fn) => (input, copy) => {
    const job = inOrder(copy, (value, index, context) => fn(value, index, input, context));
    job.failsEarly = true;
    return job;
  },
);
