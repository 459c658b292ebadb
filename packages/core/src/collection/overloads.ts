import type { CollectionOptions, Context, Input, Items } from '../types/shared.js';
import type { SearchOptions } from './search.js';

/** An array of values and promises. */
export type MapArray<T> = ConcatArray<T | PromiseLike<T>>;

/** An input whose length is known from the start, or a promise of one. */
export type ArrayInput<T> = MapArray<T> | PromiseLike<MapArray<T>>;

/**
 * Describes the types of one collection helper, so that its overloads need not be written out.
 * An extension gives `rest` and `output` in terms of `this['value']`, `this['result']`,
 * `this['input']` and `this['context']`, which {@link CollectionHelper} fills in for each call.
 */
export interface Signature {
  /** An item, awaited. */
  value: unknown;
  /** What the callback returns, awaited. */
  result: unknown;
  /** The input, awaited. */
  input: unknown;
  /** What the limiter gives a task. */
  context: Context;
  /** The callback's parameters after the value and the index. */
  rest: unknown[];
  /** What the helper resolves to. */
  output: unknown;
}

/** The {@link Signature} of a callback `(value, index, input, context)`. */
export interface WithInput extends Signature {
  rest: [input: this['input'], context: this['context']];
}

/** The {@link Signature} of a callback `(value, index, context)`. */
export interface WithContext extends Signature {
  rest: [context: this['context']];
}

type Fn<S extends Signature, T, R, I, C> = (
  value: T,
  index: number,
  ...rest: (S & { input: I; context: NoInfer<C> })['rest']
) => Returns<S, R> | PromiseLike<Returns<S, R>>;

type Returns<S, R> = S extends { flattens: true } ? R | ConcatArray<R | PromiseLike<R>> : R;

// Without the promise, so that it resolves to a plain type and its own name never shows.
type Output<S extends Signature, T, R> = (S & { value: T; result: R })['output'];

type Arrays<T> = readonly (T | PromiseLike<T>)[];

type Later<T, Result> = (input: ArrayInput<T> | Input<T>) => Result;

type MixedInput<I> = Iterable<I> | AsyncIterable<I> | PromiseLike<Iterable<I> | AsyncIterable<I>>;

type MixedFn<S extends Signature, I, R, C> = (
  value: Awaited<I>,
  index: number,
  ...rest: (S & { input: Items<Awaited<I>>; context: NoInfer<C> })['rest']
) => R;

type Flattened<R> = R extends ConcatArray<infer Element> ? Element : R;

type Mixed<S, R> = S extends { flattens: true } ? Flattened<Awaited<R>> : Awaited<R>;

/** The kind of options `O`, for items of type `T` and a limiter that gives the context `C`. */
type Options<O, T, C extends Context> = O extends SearchOptions
  ? SearchOptions<NoInfer<T>, C>
  : CollectionOptions<NoInfer<T>, C>;

/** Every way to call a collection helper. */
// prettier-ignore
export interface CollectionHelper<S extends Signature, O = CollectionOptions> {
  <T, R = unknown, C extends Context = Context>(input: ArrayInput<T>, fn: Fn<S, T, R, Arrays<T>, C>, options?: Options<O, T, C>): Promise<Output<S, T, R>>;
  <T, R = unknown, C extends Context = Context>(input: ArrayInput<T>, options: Options<O, T, C> | undefined, fn: Fn<S, T, R, Arrays<T>, C>): Promise<Output<S, T, R>>;
  <T, R = unknown, C extends Context = Context>(input: Input<T>, fn: Fn<S, T, R, Items<T>, C>, options?: Options<O, T, C>): Promise<Output<S, T, R>>;
  <T, R = unknown, C extends Context = Context>(input: Input<T>, options: Options<O, T, C> | undefined, fn: Fn<S, T, R, Items<T>, C>): Promise<Output<S, T, R>>;
  // For items, or results, that are promises of different types, from which `T` and `R` cannot be inferred.
  <I, R, C extends Context = Context>(input: MixedInput<I>, fn: MixedFn<S, I, R, C>, options?: Options<O, Awaited<I>, C>): Promise<Output<S, Awaited<I>, Mixed<S, R>>>;
  <I, R, C extends Context = Context>(input: MixedInput<I>, options: Options<O, Awaited<I>, C> | undefined, fn: MixedFn<S, I, R, C>): Promise<Output<S, Awaited<I>, Mixed<S, R>>>;
  <T, R = unknown, C extends Context = Context>(fn: Fn<S, T, R, Arrays<T>, C>, options?: Options<O, T, C>): Later<T, Promise<Output<S, T, R>>>;
  <T, R = unknown, C extends Context = Context>(options: Options<O, T, C>, fn: Fn<S, T, R, Arrays<T>, C>): Later<T, Promise<Output<S, T, R>>>;
}

type Guard<S extends Signature, T, G extends T, I, C> = (
  value: T,
  index: number,
  ...rest: (S & { input: I; context: NoInfer<C> })['rest']
) => value is G;

/** The same calls with a type guard for a callback, which narrows the items in the output. */
// prettier-ignore
export interface NarrowingHelper<S extends Signature, O = CollectionOptions> {
  <T, G extends T, C extends Context = Context>(input: ArrayInput<T>, fn: Guard<S, T, G, Arrays<T>, C>, options?: Options<O, T, C>): Promise<Output<S, G, true>>;
  <T, G extends T, C extends Context = Context>(input: ArrayInput<T>, options: Options<O, T, C> | undefined, fn: Guard<S, T, G, Arrays<T>, C>): Promise<Output<S, G, true>>;
  <T, G extends T, C extends Context = Context>(input: Input<T>, fn: Guard<S, T, G, Items<T>, C>, options?: Options<O, T, C>): Promise<Output<S, G, true>>;
  <T, G extends T, C extends Context = Context>(input: Input<T>, options: Options<O, T, C> | undefined, fn: Guard<S, T, G, Items<T>, C>): Promise<Output<S, G, true>>;
  <T, G extends T, C extends Context = Context>(fn: Guard<S, T, G, Arrays<T>, C>, options?: Options<O, T, C>): Later<T, Promise<Output<S, G, true>>>;
  <T, G extends T, C extends Context = Context>(options: Options<O, T, C>, fn: Guard<S, T, G, Arrays<T>, C>): Later<T, Promise<Output<S, G, true>>>;
}
