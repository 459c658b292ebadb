// `already` starts its callbacks after the call, and passes them no context.
import {
  checkFunction,
  hasInput,
  isThenable,
  type CollectionOptions,
  type Input,
} from '@erelong/core';
import { each as nativeEach } from '@erelong/each';
import { filter as nativeFilter } from '@erelong/filter';
import { flatMap as nativeFlatMap } from '@erelong/flat-map';
import { map as nativeMap } from '@erelong/map';
import { reduce as nativeReduce } from '@erelong/reduce';
import { semaphore } from '@erelong/semaphore';
import { some as nativeSome } from '@erelong/some';

type Fn = (...args: unknown[]) => unknown;
type Curried = (options: CollectionOptions, fn: Fn) => (input: unknown) => Promise<unknown>;

function adapt<Helper>(name: string, helper: Helper, arity: number): Helper {
  return ((...args: unknown[]) => {
    const isDirect = hasInput(args);
    const [first, second] = isDirect ? args.slice(1) : args;
    const isFnFirst = typeof first === 'function' || second === undefined;
    const [fn, options = {}] = (isFnFirst ? [first, second] : [second, first]) as [
      Fn,
      CollectionOptions?,
    ];
    checkFunction(name, 'fn', fn);
    const run = (helper as Curried)(isDirect ? options : shareLimit(options), (...values) =>
      fn(...values.slice(0, arity)),
    );
    const runLater = (items: unknown) => run(Promise.resolve(copyOf(items)));
    return isDirect ? runLater(args[0]) : runLater;
  }) as Helper;
}

/** An array may be changed straight after the call. */
function copyOf(items: unknown): unknown {
  return Array.isArray(items) ? items.slice() : items;
}

/** All calls of one curried function count against one limit. */
function shareLimit(options: CollectionOptions): CollectionOptions {
  const { concurrency = Infinity } = options;
  const isLimit = typeof concurrency === 'number' && concurrency >= 1 && concurrency < Infinity;
  return isLimit ? { limiter: semaphore(concurrency), ...options } : options;
}

/** Maps an array of values and promises with `fn(value, index, array)`. */
export const map: typeof nativeMap = /* @__PURE__ */ adapt('map', nativeMap, 3);

/** Keeps the items for which `fn(value, index, array)` gives something truthy. */
export const filter: typeof nativeFilter = /* @__PURE__ */ adapt('filter', nativeFilter, 3);

/** In `already` an item ends with its first rejection. The rest get no signal, and must not hold the shared limit. */
function awaitElements(result: unknown): unknown {
  if (isThenable(result)) return Promise.resolve(result).then(awaitElements);
  return Array.isArray(result) && result.some(isThenable) ? Promise.all(result) : result;
}

const flatMapAwaited: Curried = (options, fn) =>
  (nativeFlatMap as Curried)(options, (...values) => awaitElements(fn(...values)));

/** Like {@link map}, and flattens the results by one level. */
export const flatMap: typeof nativeFlatMap = /* @__PURE__ */ adapt(
  'flatMap',
  flatMapAwaited as typeof nativeFlatMap,
  3,
);

/** Calls `fn(value, index, length)` for one item after another, and resolves to the items. */
export const each: typeof nativeEach = /* @__PURE__ */ adapt('each', nativeEach, 3);

/** Resolves to the first truthy result of `fn(value)`, or to `false`. */
export const some: typeof nativeSome = /* @__PURE__ */ adapt('some', nativeSome, 1);

/** Reduces an iterable with `fn(accumulator, value, index, length)`. */
export const reduce = ((...args: unknown[]) => {
  const isDirect = typeof args[0] !== 'function';
  const [fn, initial] = (isDirect ? args.slice(1) : args) as [Fn, unknown];
  checkFunction('reduce', 'fn', fn);
  const run = nativeReduce((...values) => fn(...values.slice(0, 4)), initial);
  // Read to its end first, a generator has a length too.
  const runLater = (input: unknown) =>
    run(Promise.resolve(input as Iterable<unknown>).then((items) => [...items]) as Input<unknown>);
  return isDirect ? runLater(args[0]) : runLater;
}) as typeof nativeReduce;
