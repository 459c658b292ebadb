import {
  defineCollection,
  type CollectionHelper,
  type MapArray,
  type NarrowingHelper,
  type WithInput,
} from '@erelong/core';

/** A callback for {@link filter} over an array. */
export type FilterFn<T> = (
  value: T,
  index: number,
  input: MapArray<T>,
) => boolean | Promise<boolean>;

/** The callback and result types of {@link filter}. */
export interface FilterSignature extends WithInput {
  output: this['value'][];
}

/**
 * Resolves to the items for which `fn(value, index, input, context)` gives something truthy, in
 * input order. Concurrency is unlimited by default. Leave out the input to get a function for `.then`.
 *
 * @example
 * const reachable = await filter(urls, { concurrency: 8 }, async (url) => (await fetch(url)).ok);
 */
export const filter: NarrowingHelper<FilterSignature> & CollectionHelper<FilterSignature> =
  /* @__PURE__ */ defineCollection('filter', Infinity, (fn) => (input) => {
    // Only what passes is held, so a long lazy input with few matches takes little memory.
    const kept: [index: number, value: unknown][] = [];
    return {
      call: (value, index, context) => fn(value, index, input, context),
      keep: (passed, index, value) => passed && kept.push([index, value]),
      failsEarly: true,
      end: () => kept.sort((a, b) => a[0] - b[0]).map(([, value]) => value),
    };
  });
