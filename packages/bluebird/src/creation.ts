import type { Bluebird } from './bluebird.js';
import { Chain, type Library } from './chain.js';
import { expectFunction } from './errors.js';
import type { AnyFunction, Resolvable } from './types.js';

/** A promise together with the functions that decide it. */
export interface PromiseResolver<T> {
  promise: Bluebird<T>;
  resolve: (value?: Resolvable<T>) => void;
  reject: (reason?: unknown) => void;
  /** Hands `note` to the progress handlers. */
  progress: (note: unknown) => void;
  /** An error-first callback. Several results give an array. */
  callback: (error: unknown, ...results: T[]) => void;
}

/** The ways to start a chain. Statics are bound to their class, so they work apart from it. */
export class Creation<T> extends Chain<T> {
  protected static get library(): Library {
    return this as unknown as Library;
  }

  /** A promise fulfilled with nothing. */
  static resolve(): Bluebird<void>;
  /** A promise of `value`. One of this class is returned as it is. */
  static resolve<T>(value: Resolvable<T>): Bluebird<T>;
  static resolve(value?: unknown): Bluebird<unknown> {
    const { library } = this;
    const isOwn = value instanceof library && value.constructor === library;
    return isOwn ? value : new library((resolve) => resolve(value));
  }

  /** A promise rejected with `reason`. */
  static reject<T = never>(reason?: unknown): Bluebird<T> {
    return new this.library((_resolve, reject) => reject(reason));
  }

  /** Whether `value` is one of these promises. */
  static is(value: unknown): value is Bluebird<unknown> {
    return value instanceof Chain;
  }

  /** Calls `fn` now, and gives its outcome as a promise. An array as `args` is spread. */
  static try<R>(
    fn: (...args: never[]) => Resolvable<R>,
    args?: unknown,
    context?: unknown,
  ): Bluebird<R>;
  static try(fn: AnyFunction, ...rest: unknown[]): Bluebird<unknown> {
    const [args, context] = rest;
    return new this.library((resolve) => {
      expectFunction(fn);
      resolve(Reflect.apply(fn, context, Array.isArray(args) ? args : rest.slice(0, 1)));
    });
  }

  /** Wraps `fn` so that it always returns a promise, and never throws. */
  static method<This, Args extends unknown[], R>(
    fn: (this: This, ...args: Args) => Resolvable<R>,
  ): (this: This, ...args: Args) => Bluebird<R> {
    expectFunction(fn);
    const { library } = this;
    return function (...args) {
      return library.try(fn as () => R, args, this);
    };
  }

  /** A promise of `value` whose handlers get `thisArg` as `this`. */
  static override bind<T = void>(thisArg: unknown, value?: Resolvable<T>): Bluebird<T> {
    return this.resolve(value as T).bind(thisArg);
  }

  /** A promise together with the functions that decide it. */
  static defer<T>(): PromiseResolver<T> {
    const resolver = {} as PromiseResolver<T>;
    const promise = new this.library<T>((resolve, reject) =>
      Object.assign(resolver, { resolve, reject }),
    );
    resolver.promise = promise;
    resolver.progress = (note) => promise.progress(note);
    resolver.callback = (error, ...results) =>
      error
        ? resolver.reject(error)
        : resolver.resolve(results.length > 1 ? (results as T) : results[0]);
    return resolver;
  }
}
