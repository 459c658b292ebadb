// Names from `already`'s declarations that no helper needs, for programs that import them.
import type { ArrayInput } from '../collection/overloads.js';

export type * from '../types/promises.js';
export type { CollectionOptions as FilterMapOptions } from '../types/shared.js';

/** An async function, as `concurrent` wraps it. */
export type Callback<R, A extends unknown[]> = (...args: A) => Promise<R>;
/** The `concurrency` option by itself. */
export interface ConcurrencyOptions {
  concurrency: number;
}
/** The `chunk` option by itself. */
export interface ChunkOptions {
  chunk: number | 'idle';
}
/** An iterable for `reduce`. */
export type SyncReduceInput<T> = Iterable<T | PromiseLike<T>>;
/** An iterable for `reduce`, or a promise of one. */
export type ReduceInput<T> = SyncReduceInput<T> | PromiseLike<SyncReduceInput<T>>;
/** An array for `some`, or a promise of one. */
export type SomeArray<T> = ArrayInput<T>;
/** What `some` returns. */
export type SomeReturn<R> = Promise<R | false>;
/** What a callback of `some` returns. */
export type SomeSyncReturn<R> = R | false | SomeReturn<R>;
/** A callback of `some`. */
export type SomePredicate<T, R> = (value: T) => SomeSyncReturn<R>;
/** A function of at most one argument, as `once` wraps it. */
export type OnceRunnee<T, R> = T extends void ? () => R : (value: T) => R;
/** A predicate for `specific`. */
export type ErrorFilterFunction = (error: Error) => boolean;
/** An object filter for `specific`. */
export type ErrorFilterObject = Record<string, unknown>;
