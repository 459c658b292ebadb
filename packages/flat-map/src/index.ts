import {
  defineCollection,
  inOrder,
  isThenable,
  type CollectionHelper,
  type MapArray,
  type WithInput,
} from '@erelong/core';

type OneOrMany<R> = R | ConcatArray<R | Promise<R>>;

/** A callback for {@link flatMap} over an array. */
export type FlatMapFn<T, R> = (
  value: T,
  index: number,
  input: MapArray<T>,
) => OneOrMany<R> | Promise<OneOrMany<R>>;

/** The callback and result types of {@link flatMap}. */
export interface FlatMapSignature extends WithInput {
  flattens: true;
  output: Awaited<this['result']>[];
}

function awaitElements(result: unknown): unknown {
  return Array.isArray(result) && result.some(isThenable) ? Promise.all(result) : result;
}

/**
 * Like `map`, but an array from `fn(value, index, input, context)` is spread into the results. The
 * promises in such an array are awaited within the item's slot.
 *
 * @example
 * const files = await flatMap(folders, { concurrency: 4 }, (folder) => readdir(folder));
 */
export const flatMap: CollectionHelper<FlatMapSignature> = /* @__PURE__ */ defineCollection(
  'flatMap',
  Infinity,
  (fn) => (input, slots) => {
    const groups = inOrder(slots, (value, index, context) => {
      const result = fn(value, index, input, context);
      return isThenable(result)
        ? Promise.resolve(result).then(awaitElements)
        : awaitElements(result);
    });
    return { ...groups, failsEarly: true, end: () => groups.end().flat() };
  },
);
