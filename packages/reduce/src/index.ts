import {
  checkFunction,
  checkInput,
  checkOptions,
  ignore,
  isLazyThenable,
  isThenable,
  Run,
  Watches,
  type AbortSource,
  type ArrayInput,
  type Context,
  type Input,
  type JobFactory,
  type SignalOptions,
} from '@erelong/core';

/** A callback for {@link reduce} over an array. */
export type ReduceFunction<T, R> = (
  accumulator: R,
  value: T,
  index: number,
  length: number,
) => R | PromiseLike<R>;

type Reducer<T, R, Length = number> = (
  accumulator: R,
  value: T,
  index: number,
  length: Length,
  context: Context,
) => R | PromiseLike<R>;

type LazyReducer<T, R> = Reducer<T, R, number | undefined>;

// The first accumulator is the first item.
type Unseeded<T, R, Length = number> = (
  accumulator: T | R,
  value: T,
  index: number,
  length: Length,
  context: Context,
) => R | PromiseLike<R>;

type Sized<T> = ArrayInput<T> | ReadonlySet<T | PromiseLike<T>>;

/** Every way to call {@link reduce}. */
// prettier-ignore
export interface Reduce {
  <T, R = T>(input: Sized<T>, fn: Unseeded<T, R>, initial?: undefined, options?: SignalOptions): Promise<T | R | undefined>;
  <T, R>(input: Sized<T>, fn: Reducer<T, R>, initial: R | PromiseLike<R>, options?: SignalOptions): Promise<R>;
  <T, R = T>(input: Input<T>, fn: Unseeded<T, R, number | undefined>, initial?: undefined, options?: SignalOptions): Promise<T | R | undefined>;
  <T, R>(input: Input<T>, fn: LazyReducer<T, R>, initial: R | PromiseLike<R>, options?: SignalOptions): Promise<R>;
  <T, R = T>(fn: Unseeded<T, R>, initial?: undefined, options?: SignalOptions): (input: Input<T>) => Promise<T | R | undefined>;
  <T, R>(fn: Reducer<T, R>, initial: R | PromiseLike<R>, options?: SignalOptions): (input: Input<T>) => Promise<R>;
}

type Rest = [fn: LazyReducer<unknown, unknown>, initial?: unknown, options?: SignalOptions];

function fold(
  input: Input<unknown>,
  fn: LazyReducer<unknown, unknown>,
  initial: unknown,
  signal: AbortSource | undefined,
): Promise<unknown> {
  let accumulator = initial;

  const createJob: JobFactory<unknown, unknown, unknown> = (items, copy) => {
    const sized = items as { length?: number; size?: number };
    const length = copy?.length ?? sized.length ?? sized.size;
    return {
      call: (value, index, context) =>
        index === 0 && accumulator === undefined
          ? value
          : fn(accumulator, value, index, length, context),
      keep: (result) => (accumulator = result),
      end: () => accumulator,
    };
  };

  return new Promise((resolve, reject) => {
    const watches = new Watches();
    const fail = (error: unknown) => {
      watches.cancel();
      reject(error);
    };
    const settings = { helper: 'reduce', concurrency: 1, signal };
    const run = new Run(input, settings, { createJob, resolve, reject: fail });
    run.listen();
    if (!isThenable(initial) || signal?.aborted) return run.source.open();
    watches.add(initial, (fulfilled, outcome) => {
      if (!fulfilled) return run.fail(outcome);
      accumulator = outcome;
      run.source.open();
    });
  });
}

function prepare(...[fn, initial, options]: Rest): (input: Input<unknown>) => Promise<unknown> {
  checkFunction('reduce', 'fn', fn);
  const { signal } = checkOptions('reduce', options);
  ignore(initial);
  return (input) => {
    checkInput('reduce', input);
    // A curried reduce is called many times, and a lazy thenable must run once.
    if (isLazyThenable(initial) && !signal?.aborted) initial = Promise.resolve(initial);
    return fold(input, fn, initial, signal);
  };
}

/**
 * Folds the items into one value with `fn(accumulator, value, index, length, context)`, one at a
 * time. Without an initial value the first item is used, and an empty input gives `undefined`.
 * `length` is `undefined` for a lazy input. Leave out the input to get a function for `.then`.
 *
 * @example
 * const bytes = await reduce(paths, async (sum, path) => sum + (await stat(path)).size, 0);
 */
export const reduce = ((...args: unknown[]) =>
  typeof args[0] === 'function'
    ? prepare(...(args as Rest))
    : prepare(...(args.slice(1) as Rest))(args[0] as Input<unknown>)) as Reduce;
