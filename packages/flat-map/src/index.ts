import {
  defineCollection,
  inOrder,
  isThenable,
  linkBehind,
  type CollectionHelper,
  type Context,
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

function awaitElements(result: unknown, context: Context): unknown {
  if (isThenable(result)) {
    return Promise.resolve(result).then((arrived) => awaitElements(arrived, context));
  }
  if (!Array.isArray(result) || !result.some(isThenable)) return result;
  // A lazy thenable must be started once.
  const promises = Array.from(result, (element) => Promise.resolve<unknown>(element));
  return Promise.all(promises).catch((error: unknown) => {
    // The others are told to stop, and the item is at work until they have.
    const item = linkBehind(context);
    void Promise.allSettled(promises).then(item.hold());
    item.abort(error);
    throw error;
  });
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
  (fn) => (input, copy) => {
    const groups = inOrder(copy, (value, index, context) =>
      awaitElements(fn(value, index, input, context), context),
    );
    return { ...groups, failsEarly: true, end: () => groups.end().flat() };
  },
);
