import {
  defineSearch,
  type CollectionHelper,
  type SearchOptions,
  type WithContext,
} from '@erelong/core';

export type { SearchOptions } from '@erelong/core';

/** The callback and result types of {@link some}. */
export interface SomeSignature extends WithContext {
  output: Exclude<this['result'], null | undefined | void> | false;
}

/**
 * Resolves to the first truthy result of `fn(value, index, context)`, or to `false`. Items are tried
 * one at a time by default; with more concurrency the earliest match by index still wins, and later
 * items are aborted. Leave out the input to get a function for `.then`.
 *
 * @example
 * const entry = await some(caches, (cache) => cache.get(key));
 */
export const some: CollectionHelper<SomeSignature, SearchOptions> = /* @__PURE__ */ defineSearch(
  'some',
  (result) => result,
  false,
);
