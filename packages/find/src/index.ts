import {
  defineSearch,
  type CollectionHelper,
  type NarrowingHelper,
  type SearchOptions,
  type WithContext,
} from '@erelong/core';

/** The callback and result types of {@link find}. */
export interface FindSignature extends WithContext {
  output: this['value'] | undefined;
}

/**
 * Resolves to the earliest item for which `fn(value, index, context)` gives something truthy, or to
 * `undefined`. Items are tried one at a time by default. Leave out the input to get a function for
 * `.then`.
 *
 * @example
 * const mirror = await find(urls, async (url) => (await fetch(url)).ok);
 */
export const find: NarrowingHelper<FindSignature, SearchOptions> &
  CollectionHelper<FindSignature, SearchOptions> = /* @__PURE__ */ defineSearch(
  'find',
  (_result, value) => value,
  undefined,
);
