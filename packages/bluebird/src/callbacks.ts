import type { Bluebird } from './bluebird.js';
import { Collections } from './collections.js';
import { expectFunction, OperationalError, throwOutside } from './errors.js';
import { addPromisified, type PromisifyAllOptions } from './promisify-all.js';
import type { AnyFunction, Reason } from './types.js';

/** The options of `promisify`. */
export interface PromisifyOptions {
  /** The `this` of the function. Default: that of the call. */
  context?: unknown;
  /** Whether to resolve to an array of all results. Default: false, for the first alone. */
  multiArgs?: boolean | undefined;
}

/** An error-first callback. */
export type NodeCallback<T> = (error: Reason, result?: T, ...more: never[]) => void;

const toError = (reason: unknown): Error =>
  Object(reason) === reason ? (reason as Error) : new Error(String(reason));

/** The bridges to and from error-first callbacks. */
export class Callbacks<T> extends Collections<T> {
  /** What a plain Error from a callback is turned into. It keeps its name and message. */
  static OperationalError = OperationalError;
  /** The same as `OperationalError`. */
  static RejectionError = OperationalError;

  /** Calls `fn` with an error-first callback, and settles by it. */
  static fromCallback<T>(
    fn: (callback: NodeCallback<T>) => unknown,
    options?: Pick<PromisifyOptions, 'multiArgs'>,
  ): Bluebird<T> {
    return new this.library((resolve, reject) => {
      fn((error, ...results) =>
        error
          ? reject(this.toOperational(toError(error)))
          : resolve(options?.multiArgs ? (results as T) : results[0]),
      );
    });
  }

  /** Turns a function that takes an error-first callback into one that returns a promise. */
  static promisify<Args extends unknown[], R>(
    fn: (...args: [...Args, NodeCallback<R>]) => unknown,
    options?: PromisifyOptions,
  ): (...args: Args) => Bluebird<R> {
    expectFunction(fn);
    if ('__isPromisified__' in fn) return fn as never;
    const { library } = this;
    function promisified(this: unknown, ...args: Args) {
      const context = options?.context === undefined ? this : options.context;
      return library.fromCallback<R>((callback) => {
        try {
          fn.call(context, ...args, callback);
        } catch (error) {
          throw toError(error);
        }
      }, options);
    }
    return Object.defineProperty(Object.assign(promisified, fn), '__isPromisified__', {
      value: true,
    });
  }

  /**
   * Gives `target` a promisified twin of each method, named with a suffix, and returns it. Inherited
   * methods are covered, and so are the classes that `target` holds.
   */
  static promisifyAll<O extends object>(
    target: O,
    options?: PromisifyAllOptions,
  ): O & Record<`${string}Async`, (...args: unknown[]) => Bluebird<Reason>> {
    const promisify = (fn: AnyFunction) =>
      this.promisify(fn as never, { multiArgs: options?.multiArgs });
    return addPromisified(target, promisify, options) as never;
  }

  /** Marks an error from a callback for `error` to catch. */
  protected static toOperational(error: Error): Error {
    const prototype: unknown = Object.getPrototypeOf(error);
    // By its shape, the Error of any realm.
    const isPlain = Object.getOwnPropertyDescriptor(prototype ?? {}, 'name')?.value === 'Error';
    if (isPlain) return this.wrapError(error);
    if (Object.isExtensible(error)) {
      Object.defineProperty(error, 'isOperational', {
        value: true,
        writable: true,
        configurable: true,
      });
    }
    return error;
  }

  protected static wrapError(cause: Error): Error {
    const wrapper = Object.defineProperty(new OperationalError(cause.message), 'name', {
      value: cause.name,
      writable: true,
      configurable: true,
    });
    return Object.assign(wrapper, { cause, isOperational: true, stack: cause.stack }, cause);
  }

  /** Calls `callback`, if it is a function, with the outcome. With `spread`, an array gives several results. */
  asCallback(
    callback?: ((error: Reason, value: T) => void) | null,
    options?: { spread?: boolean | undefined },
  ): this {
    if (typeof callback !== 'function') return this;
    const callBack = (thisArg: unknown, args: unknown[]) => {
      try {
        Reflect.apply(callback, thisArg, args);
      } catch (error) {
        throwOutside(error);
      }
    };
    this.then(
      function (this: unknown, value) {
        const results: unknown[] =
          options?.spread && Array.isArray(value) ? value : value === undefined ? [] : [value];
        callBack(this, [null, ...results]);
      },
      function (this: unknown, reason: unknown) {
        callBack(this, [reason || Object.assign(new Error(String(reason)), { cause: reason })]);
      },
    );
    return this;
  }
}
