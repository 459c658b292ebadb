import { specific } from '@erelong/specific';
import type { Bluebird } from './bluebird.js';
import { tagOf, throwOutside } from './errors.js';
import { Inspectable } from './state.js';
import type { AnyFunction, Handler, Reason } from './types.js';

/** An error class, a predicate, or an object whose properties the error must have. */
export type CatchFilter =
  (abstract new (...args: never[]) => Error) | ((error: Reason) => unknown) | object;

/** Any number of filters, and then one more argument. */
export type Filtered<Last> = [...filters: CatchFilter[], last: Last];

function toPredicate(filter: unknown, thisArg: unknown): CatchFilter {
  if (typeof filter === 'function') {
    // Only an error class has to stay itself, and a predicate may need its `this`.
    const predicate = (error: unknown): unknown => Reflect.apply(filter, thisArg, [error]);
    const isClass = 'message' in Object(filter.prototype);
    return isClass ? filter : predicate;
  }
  return (error: Record<string, unknown> | undefined) =>
    // eslint-disable-next-line eqeqeq -- Bluebird matches loosely.
    Object.entries(filter as object).every(([key, value]) => error?.[key] == value);
}

/** The handling of errors. */
export class Catching<T> extends Inspectable<T> {
  /** Handles an error. */
  catch<R = never>(handler?: Handler<Reason, R> | null): Bluebird<T | R>;
  /** Handles an error that matches one of the filters, and passes any other on. */
  catch<R>(...args: Filtered<Handler<Reason, R>>): Bluebird<T | R>;
  catch(...filters: unknown[]): Bluebird<unknown> {
    const handler = filters.pop() as Handler<unknown>;
    if (filters.length === 0) return this.then(undefined, handler);
    for (const filter of filters) {
      if (Object(filter) === filter) continue;
      return this.library.reject(
        new TypeError(`Catch statement predicate: expecting an object but got ${tagOf(filter)}`),
      );
    }
    if (typeof handler !== 'function') {
      throw new TypeError(
        `The last argument to .catch() must be a function, got ${String(handler)}`,
      );
    }
    return this.then(undefined, function (this: unknown, error: unknown) {
      return specific(
        filters.map((filter) => toPredicate(filter, this)),
        handler.bind(this),
      )(error);
    });
  }

  /** Handles only operational errors, such as those that a promisified function reports. */
  error<R>(handler: Handler<Reason, R>): Bluebird<T | R> {
    return this.catch(
      (error?: { isOperational?: unknown }) => error?.isOperational === true,
      handler,
    );
  }

  /** Turns an error, if it matches the filters, into a value. */
  catchReturn<R>(...args: Filtered<R>): Bluebird<T | Awaited<R>> {
    const value = args.pop() as Awaited<R>;
    return this.catch(...(args as CatchFilter[]), () => value);
  }

  /** Replaces an error, if it matches the filters, with another. */
  catchThrow(...args: Filtered<unknown>): Bluebird<T> {
    const reason = args.pop();
    return this.catch(...(args as CatchFilter[]), (): never => {
      throw reason;
    });
  }

  /** Awaits a handler for an error that matches the filters, and passes the error on. */
  tapCatch(...args: Filtered<Handler<Reason>>): Bluebird<T> {
    return this.catch(...(args.slice(0, -1) as CatchFilter[]), this.passingOn(args.at(-1), 1));
  }

  /** Awaits a handler for the value, and passes the value on. */
  tap(handler?: Handler<T> | null): Bluebird<T> {
    return this.then(this.passingOn(handler, 1));
  }

  /** Awaits a handler for either outcome, and passes the outcome on. */
  finally(handler?: (() => unknown) | null): Bluebird<T> {
    const passOn = this.passingOn(handler, 0);
    return this.then(passOn, passOn);
  }

  /** Like `then`, but ends the chain: an error that is left becomes an uncaught exception. */
  done(
    onFulfilled?: Handler<T> | null,
    onRejected?: Handler<Reason> | null,
    onProgress?: ((note: Reason) => unknown) | null,
  ): void {
    this.then(onFulfilled, onRejected, onProgress).then(undefined, throwOutside);
  }

  /** A handler that awaits `handler`, which gets the outcome if `arity` is 1, and then repeats the outcome. */
  protected passingOn(handler: unknown, arity: 0 | 1): Handler<unknown, T> {
    const { library } = this;
    const repeat = () => this;
    return function (this: unknown, ...outcome: unknown[]) {
      if (typeof handler !== 'function') return repeat();
      const result: unknown = Reflect.apply(handler as AnyFunction, this, outcome.slice(0, arity));
      return library.resolve(result).then(repeat);
    };
  }
}
