import type { CollectionOptions, Context, Input, Items } from '../types/shared.js';

/** An array of values and promises. */
export type MapArray<T> = ConcatArray<T | PromiseLike<T>>;

/** An input whose length is known from the start, or a promise of one. */
export type ArrayInput<T> = MapArray<T> | PromiseLike<MapArray<T>>;

/**
 * Describes the types of one collection helper, so that its overloads need not be written out.
 * An extension gives `rest` and `output` in terms of `this['value']`, `this['result']` and
 * `this['input']`, which {@link CollectionHelper} fills in for each call.
 */
export interface Signature {
  /** An item, awaited. */
  value: unknown;
  /** What the callback returns, awaited. */
  result: unknown;
  /** The input, awaited. */
  input: unknown;
  /** The callback's parameters after the value and the index. */
  rest: unknown[];
  /** What the helper resolves to. */
  output: unknown;
}

/** The {@link Signature} of a callback `(value, index, input, context)`. */
export interface WithInput extends Signature {
  rest: [input: this['input'], context: Context];
}

/** The {@link Signature} of a callback `(value, index, context)`. */
export interface WithContext extends Signature {
  rest: [context: Context];
}

type Fn<S extends Signature, T, R, I> = (
  value: T,
  index: number,
  ...rest: (S & { input: I })['rest']
) => Returns<S, R> | PromiseLike<Returns<S, R>>;

type Returns<S, R> = S extends { flattens: true } ? R | ConcatArray<R | PromiseLike<R>> : R;

// Without the promise, so that it resolves to a plain type and its own name never shows.
type Output<S extends Signature, T, R> = (S & { value: T; result: R })['output'];

type Arrays<T> = readonly (T | PromiseLike<T>)[];

type Later<T, Result> = (input: ArrayInput<T> | Input<T>) => Result;

type MixedInput<I> = Iterable<I> | AsyncIterable<I> | PromiseLike<Iterable<I> | AsyncIterable<I>>;

type MixedFn<S extends Signature, I, R> = (
  value: Awaited<I>,
  index: number,
  ...rest: (S & { input: Items<Awaited<I>> })['rest']
) => R;

type Flattened<R> = R extends ConcatArray<infer Element> ? Element : R;

type Mixed<S, R> = S extends { flattens: true } ? Flattened<Awaited<R>> : Awaited<R>;

/** Every way to call a collection helper. */
// prettier-ignore
export interface CollectionHelper<S extends Signature, Options = CollectionOptions> {
  <T, R = unknown>(input: ArrayInput<T>, fn: Fn<S, T, R, Arrays<T>>, options?: Options): Promise<Output<S, T, R>>;
  <T, R = unknown>(input: ArrayInput<T>, options: Options | undefined, fn: Fn<S, T, R, Arrays<T>>): Promise<Output<S, T, R>>;
  <T, R = unknown>(input: Input<T>, fn: Fn<S, T, R, Items<T>>, options?: Options): Promise<Output<S, T, R>>;
  <T, R = unknown>(input: Input<T>, options: Options | undefined, fn: Fn<S, T, R, Items<T>>): Promise<Output<S, T, R>>;
  // For items, or results, that are promises of different types, from which `T` and `R` cannot be inferred.
  <I, R>(input: MixedInput<I>, fn: MixedFn<S, I, R>, options?: Options): Promise<Output<S, Awaited<I>, Mixed<S, R>>>;
  <I, R>(input: MixedInput<I>, options: Options | undefined, fn: MixedFn<S, I, R>): Promise<Output<S, Awaited<I>, Mixed<S, R>>>;
  <T, R = unknown>(fn: Fn<S, T, R, Arrays<T>>, options?: Options): Later<T, Promise<Output<S, T, R>>>;
  <T, R = unknown>(options: Options, fn: Fn<S, T, R, Arrays<T>>): Later<T, Promise<Output<S, T, R>>>;
}

type Guard<S extends Signature, T, G extends T, I> = (
  value: T,
  index: number,
  ...rest: (S & { input: I })['rest']
) => value is G;

/** The same calls with a type guard for a callback, which narrows the items in the output. */
// prettier-ignore
export interface NarrowingHelper<S extends Signature, Options = CollectionOptions> {
  <T, G extends T>(input: ArrayInput<T>, fn: Guard<S, T, G, Arrays<T>>, options?: Options): Promise<Output<S, G, true>>;
  <T, G extends T>(input: ArrayInput<T>, options: Options | undefined, fn: Guard<S, T, G, Arrays<T>>): Promise<Output<S, G, true>>;
  <T, G extends T>(input: Input<T>, fn: Guard<S, T, G, Items<T>>, options?: Options): Promise<Output<S, G, true>>;
  <T, G extends T>(input: Input<T>, options: Options | undefined, fn: Guard<S, T, G, Items<T>>): Promise<Output<S, G, true>>;
  <T, G extends T>(fn: Guard<S, T, G, Arrays<T>>, options?: Options): Later<T, Promise<Output<S, G, true>>>;
  <T, G extends T>(options: Options, fn: Guard<S, T, G, Arrays<T>>): Later<T, Promise<Output<S, G, true>>>;
}
