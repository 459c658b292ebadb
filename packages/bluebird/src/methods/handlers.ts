// Handlers for errors, and shorthands for common handlers.
import { specific } from '@erelong/specific';
import { CANCELLED, castThenable, Chain, rejected } from '../chain.js';
import { tagOf, throwOutside } from '../errors.js';
import type { AnyFunction, CatchFilter } from '../types/shared.js';

function toPredicate(filter: unknown, thisArg: unknown): CatchFilter {
  if (typeof filter === 'function') {
    // Only an error class has to stay itself, and a predicate may need its `this`.
    const predicate = (error: unknown): unknown => Reflect.apply(filter, thisArg, [error]);
    const isClass = 'message' in Object(filter.prototype);
    return isClass ? filter : predicate;
  }
  return (error: Record<string, unknown> | undefined) =>
    Object(error) === error &&
    // eslint-disable-next-line eqeqeq -- Bluebird matches loosely.
    Object.entries(filter as object).every(([key, value]) => error![key] == value);
}

/** Handles an error of `source` that matches one of `filters`, or any if there are none. */
export function catchIf(source: Chain, filters: unknown[], handler: unknown): Chain {
  if (filters.length === 0) return source.then(undefined, handler);
  for (const filter of filters) {
    if (Object(filter) === filter) continue;
    const problem = `Catch statement predicate: expecting an object but got ${tagOf(filter)}`;
    return rejected(source._library, new TypeError(problem));
  }
  if (typeof handler !== 'function') {
    throw new TypeError(`The last argument to .catch() must be a function, got ${String(handler)}`);
  }
  return source.then(undefined, function (this: unknown, error: unknown) {
    const predicates = filters.map((filter) => toPredicate(filter, this));
    return specific(predicates, (handler as (error: unknown) => unknown).bind(this))(error);
  });
}

/** A handler that awaits `handler`, which gets the outcome if `arity` is 1, and then gives `repeat(outcome)`. */
function awaiting(
  source: Chain,
  handler: unknown,
  arity: 0 | 1,
  repeat: (outcome: unknown) => unknown,
): AnyFunction {
  return function (this: unknown, outcome: unknown) {
    if (typeof handler !== 'function') return repeat(outcome);
    const wait = castThenable(
      source._library,
      Reflect.apply(handler, this, arity ? [outcome] : []),
    );
    return wait ? wait._then(() => repeat(outcome)) : repeat(outcome);
  };
}

const beforeValue = (source: Chain, handler: unknown, arity: 0 | 1) =>
  awaiting(source, handler, arity, (value) => value);

const beforeError = (source: Chain, handler: unknown, arity: 0 | 1) =>
  awaiting(source, handler, arity, (error) => {
    // Following the source keeps how it was rejected.
    if (source._state === 'rejected') return source;
    throw error;
  });

/** Awaits `handler` however `source` ends, and passes that on. Version 1 gives it the value. */
export function lastly(source: Chain, handler: unknown, valueArity: 0 | 1 = 0): Chain {
  const next = source.then(
    beforeValue(source, handler, valueArity),
    beforeError(source, handler, 0),
  );
  if (source._library._settings.cancellation) {
    next._extras.onSourceCancelled = awaiting(source, handler, 0, () => CANCELLED);
  }
  return next;
}

/** A handler that gives `value`, which may be a promise that rejects before it is wanted. */
function giving(value: unknown): () => unknown {
  if (Chain._is(value)) value._markHandled();
  return () => value;
}

const throwing = (reason: unknown) => (): never => {
  throw reason;
};

export const handlerMembers: Record<string, unknown> & ThisType<Chain> = {
  catch(...args: unknown[]) {
    return catchIf(this, args.slice(0, -1), args.at(-1));
  },
  error(handler: unknown) {
    const isOperational = (error?: { isOperational?: unknown }) => error?.isOperational === true;
    return catchIf(this, [isOperational], handler);
  },
  catchReturn(...args: unknown[]) {
    return catchIf(this, args.slice(0, -1), giving(args.at(-1)));
  },
  catchThrow(...args: unknown[]) {
    return catchIf(this, args.slice(0, -1), throwing(args.at(-1)));
  },
  tapCatch(...args: unknown[]) {
    return catchIf(this, args.slice(0, -1), beforeError(this, args.at(-1), 1));
  },
  tap(handler: unknown) {
    return this.then(beforeValue(this, handler, 1));
  },
  finally(handler: unknown) {
    return lastly(this, handler);
  },
  done(...handlers: Parameters<Chain['then']>) {
    this.then(...handlers)._then(undefined, throwOutside);
  },
  progressed(handler: unknown) {
    return this.then(undefined, undefined, handler);
  },
  return(value: unknown) {
    return this.then(giving(value));
  },
  throw(reason: unknown) {
    return this.then(throwing(reason));
  },
  get(key: PropertyKey) {
    return this.then((value: Record<PropertyKey, unknown> & { length: number }) => {
      const isFromEnd = typeof key === 'number' && key < 0;
      return value[isFromEnd ? Math.max(0, value.length + key) : key];
    });
  },
  call(name: PropertyKey, ...args: unknown[]) {
    return this.then((value?: Record<PropertyKey, unknown>): unknown => {
      const method = value?.[name];
      if (typeof method === 'function') return Reflect.apply(method, value, args) as unknown;
      throw new TypeError(`Object ${tagOf(value)} has no method '${String(name)}'`);
    });
  },
};
