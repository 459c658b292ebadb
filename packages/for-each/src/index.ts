import { defineCollection, noop, type CollectionHelper, type WithContext } from '@erelong/core';

/** The callback and result types of {@link forEach}. */
export interface ForEachSignature extends WithContext {
  output: void;
}

/**
 * Calls `fn(value, index, context)` for every item, one at a time by default. It keeps nothing, so
 * the input may be endless. Leave out the input to get a function for `.then`.
 *
 * @example
 * await forEach(messages, { concurrency: 16, signal }, (message) => handle(message));
 */
export const forEach: CollectionHelper<ForEachSignature> = /* @__PURE__ */ defineCollection(
  'forEach',
  1,
  (fn) => () => ({ call: (value, index, context) => fn(value, index, context), end: noop }),
);
