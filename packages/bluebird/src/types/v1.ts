import type { Bluebird, BluebirdStatics, PromiseResolver } from './api.js';
import type { AwaitedEach, Executor, Handler, NodeCallback, Reason, Resolvable } from './shared.js';

/** A promise of version 1, where its members take other arguments. */
// prettier-ignore
export type V1Promise<T> = {
  finally(handler?: ((value: T) => unknown) | null): Bluebird<T>;
  done(onFulfilled?: Handler<T> | null, onRejected?: Handler<Reason> | null, onProgress?: Handler<Reason> | null): Bluebird<unknown>;
  spread<R>(onFulfilled: (...values: never[]) => unknown, onRejected?: (...reasons: never[]) => unknown): Bluebird<R>;
} & Bluebird<T>;

/** A promise together with the functions that decide it. */
export interface V1Resolver<T> extends PromiseResolver<T> {
  /** Calls `cancel` on the promise. */
  cancel: () => void;
  /** Rejects the promise with a `TimeoutError`. */
  timeout: () => void;
}

/** The statics whose arguments differ from those of version 3. */
export interface V1Differences {
  /** A promise together with the functions that decide it. */
  defer<T>(): V1Resolver<T>;
  /** The same as `defer`. */
  pending<T>(): V1Resolver<T>;
  /** Resolves after `ms`. */
  delay(ms: number): Bluebird<void>;
  /** Resolves to `value`, `ms` after that has fulfilled. */
  delay<T>(value: Resolvable<T>, ms: number): Bluebird<T>;
  /** The values of its arguments, a function among them too. */
  join<Args extends unknown[]>(...values: Args): Bluebird<AwaitedEach<Args>>;
  /** Turns a function that takes a callback into one that returns a promise. Several results give an array. */
  promisify<Args extends unknown[], R>(
    fn: (...args: [...Args, NodeCallback<R>]) => unknown,
    receiver?: unknown,
  ): (...args: Args) => Bluebird<R>;
}

/** The class of `@erelong/bluebird/v1`. */
export interface V1Constructor extends V1Differences, Omit<BluebirdStatics, keyof V1Differences> {
  new <T>(executor: Executor<T>): V1Promise<T>;
}
