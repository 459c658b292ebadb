// The bridges to and from error-first callbacks.
import { create, type Chain, type Library } from '../chain.js';
import {
  expectFunction,
  hidden,
  markOperational,
  OperationalError,
  throwOutside,
} from '../errors.js';
import type { AnyFunction, PromisifyAllOptions, PromisifyOptions } from '../types/shared.js';
import { addPromisified } from './promisify-all.js';

/** How a callback's arguments become an outcome. */
export interface Reading {
  /** Makes the error that stands for a plain `Error`. */
  wrap: (cause: Error) => Error;
  /** Gives the value, if that is not just the first result. */
  pick?: ((results: unknown[]) => unknown) | undefined;
}

const toError = (reason: unknown): Error =>
  Object(reason) === reason ? (reason as Error) : new Error(String(reason));

function wrapOperational(cause: Error): Error {
  const wrapper = new OperationalError(cause.message);
  Object.defineProperty(wrapper, 'name', hidden(cause.name));
  return Object.assign(wrapper, { cause, isOperational: true, stack: cause.stack }, cause);
}

/** Marks an error from a callback for `error` to catch. */
function toOperational(error: Error, wrap: Reading['wrap']): Error {
  const prototype: unknown = Object.getPrototypeOf(error);
  // By its shape, the Error of any realm.
  const isPlain = Object.getOwnPropertyDescriptor(prototype ?? {}, 'name')?.value === 'Error';
  return isPlain ? wrap(error) : markOperational(error);
}

function callbackFor(promise: Chain, { wrap, pick }: Reading) {
  let isCalled = false;
  return (error: unknown, ...results: unknown[]) => {
    if (isCalled) return;
    isCalled = true;
    if (error) promise._reject(toOperational(toError(error), wrap), true);
    else promise._resolve(pick ? pick(results) : results[0]);
  };
}

/** Turns `fn`, which takes a callback, into a function that returns a promise of `library`. */
export function promisify(library: Library, fn: AnyFunction, context: unknown, reading: Reading) {
  expectFunction(fn);
  if ('__isPromisified__' in fn) return fn;
  function promisified(this: unknown, ...args: unknown[]): Chain {
    const promise = create(library);
    try {
      (fn as (...args: unknown[]) => unknown).call(
        context === undefined ? this : context,
        ...args,
        callbackFor(promise, reading),
      );
    } catch (error) {
      promise._reject(toError(error));
    }
    return promise;
  }
  return Object.defineProperty(Object.assign(promisified, fn), '__isPromisified__', {
    value: true,
  });
}

const readingFor = (options: Pick<PromisifyOptions, 'multiArgs'> | undefined): Reading => ({
  wrap: wrapOperational,
  pick: options?.multiArgs ? (results) => results : undefined,
});

export const callbackStatics = (library: Library) => ({
  fromCallback(fn: (callback: AnyFunction) => unknown, options?: PromisifyOptions) {
    const promise = create(library);
    try {
      fn(callbackFor(promise, readingFor(options)));
    } catch (error) {
      promise._reject(error);
    }
    return promise;
  },
  promisify: (fn: AnyFunction, options?: PromisifyOptions) =>
    promisify(library, fn, options?.context, readingFor(options)),
  promisifyAll: (target: object, options?: PromisifyAllOptions) =>
    addPromisified(target, (fn) => promisify(library, fn, undefined, readingFor(options)), options),
});

/** Calls `callback`, if it is a function, with the error of `promise`, or with `resultsOf` its value. */
export function callBack(
  promise: Chain,
  callback: unknown,
  resultsOf: (value: unknown) => unknown[],
): Chain {
  if (typeof callback !== 'function') return promise;
  const call = (thisArg: unknown, args: unknown[]) => {
    try {
      Reflect.apply(callback, thisArg, args);
    } catch (error) {
      throwOutside(error);
    }
  };
  promise.then(
    function (this: unknown, value: unknown) {
      call(this, [null, ...resultsOf(value)]);
    },
    function (this: unknown, reason: unknown) {
      call(this, [reason || Object.assign(new Error(String(reason)), { cause: reason })]);
    },
  );
  return promise;
}

export const callbackMembers = {
  asCallback(this: Chain, callback: unknown, options?: { spread?: boolean }) {
    return callBack(this, callback, (value): unknown[] => {
      if (options?.spread && Array.isArray(value)) return value;
      return value === undefined ? [] : [value];
    });
  },
};
