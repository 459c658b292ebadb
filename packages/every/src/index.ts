import {
  defineCollection,
  refuseCollect,
  type CollectionHelper,
  type SearchOptions,
  type WithContext,
} from '@erelong/core';

/** The callback and result types of {@link every}. */
export interface EverySignature extends WithContext {
  output: boolean;
}

/**
 * Resolves to whether `fn(value, index, context)` gives something truthy for every item, and stops
 * the others as soon as one does not. Items are tried one at a time by default. Leave out the input to get a
 * function for `.then`.
 *
 * @example
 * const healthy = await every(urls, { concurrency: 4 }, async (url) => (await fetch(url)).ok);
 */
export const every: CollectionHelper<EverySignature, SearchOptions> =
  /* @__PURE__ */ defineCollection('every', 1, (fn, settings) => {
    refuseCollect(settings);
    return (_input, _copy, control) => {
      let allPassed = true;
      return {
        call: (value, index, context) => fn(value, index, context),
        keep(passed) {
          if (passed) return;
          allPassed = false;
          control.stop(0);
        },
        end: () => allPassed,
      };
    };
  });
