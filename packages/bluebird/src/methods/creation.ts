// The ways to start a chain.
import { isThenable } from '@erelong/core';
import { cast, Chain, create, rejected, tried, type Library } from '../chain.js';
import { expectFunction } from '../errors.js';
import type { AnyFunction } from '../types/shared.js';

function bind(this: Chain, thisArg: unknown): Chain {
  const binding = { thisArg };
  let bound: Chain;
  if (isThenable(thisArg)) {
    const ready = cast(this._library, thisArg)._then((value: unknown) => {
      binding.thisArg = value;
    });
    bound = ready._then(() => this);
    this._watch({ settled: () => this._state === 'cancelled' && bound._settleCancelled() });
  } else if (this._state === 'pending') bound = this._then();
  else {
    bound = create(this._library);
    bound._resolve(this);
  }
  bound._binding = binding;
  return bound;
}

export const creationMembers = { bind };

/** A promise together with the functions that decide it. */
export function createResolver(library: Library) {
  let settlers!: { resolve: (value?: unknown) => void; reject: (reason?: unknown) => void };
  const promise = new library((resolve, reject) => (settlers = { resolve, reject }));
  const { resolve, reject } = settlers;
  return {
    promise,
    resolve,
    reject,
    fulfill: resolve,
    progress: (note: unknown) => promise._progress(note),
    callback: (error: unknown, ...results: unknown[]) =>
      error ? reject(error) : resolve(results.length > 1 ? results : results[0]),
  };
}

export const creationStatics = (library: Library) => ({
  resolve: (value?: unknown) => cast(library, value),
  reject: (reason?: unknown) => rejected(library, reason, true),
  is: Chain._is,
  bind: (thisArg: unknown, value?: unknown) => bind.call(cast(library, value), thisArg),
  defer: () => createResolver(library),

  try(fn: AnyFunction, ...rest: unknown[]) {
    const [args, context] = rest;
    return tried(library, () => {
      expectFunction(fn);
      return Reflect.apply(fn, context, Array.isArray(args) ? args : rest.slice(0, 1));
    });
  },

  method(fn: AnyFunction) {
    expectFunction(fn);
    return function (this: unknown, ...args: unknown[]) {
      return tried(library, () => Reflect.apply(fn, this, args));
    };
  },
});
