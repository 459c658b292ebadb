import { checkFunction } from '@erelong/core';
import { share } from './share.js';

/** Calls `fn(...args)` the first time that it is given `fn`, and repeats the outcome after that. */
export type OnceRunner = <A extends unknown[], R>(fn: (...args: A) => R, ...args: A) => R;

type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Makes a runner that calls each function given to it only once.
 *
 * @example
 * const runOnce = once();
 * await runOnce(connect);
 */
export function once(): OnceRunner;
/**
 * Wraps `fn` so that only the first call runs it, with that call's `this` and arguments. Later calls
 * return, or throw, what that one did.
 *
 * @example
 * const getDatabase = once(() => connect());
 */
export function once<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
): unknown extends This ? (...args: A) => R : (this: This, ...args: A) => R;
/** The same, for a call that names the result type: `once<R>(fn)`. */
export function once<R>(fn: () => R): () => R;
/** The same, for a call that names the argument and result types: `once<T, R>(fn)`. */
export function once<T, R>(fn: (value: T) => R): (value: T) => R;
export function once(...given: [AnyFunction?]): unknown {
  if (given.length) return wrap(given[0]);

  const wrappers = new WeakMap<AnyFunction, AnyFunction>();
  return (fn: AnyFunction, ...args: unknown[]) => {
    const wrapper = wrappers.get(fn) ?? wrap(fn);
    wrappers.set(fn, wrapper);
    return wrapper(...args);
  };
}

function wrap(fn: AnyFunction | undefined): AnyFunction {
  checkFunction('once', 'fn', fn);
  let threw = false;
  let outcome: unknown;
  return function (...args) {
    if (fn) {
      // Let go of first, so that `fn` cannot run again by calling its own wrapper.
      const first = fn;
      fn = undefined;
      try {
        outcome = share(first.apply(this, args));
      } catch (error) {
        threw = true;
        outcome = error;
      }
    }
    if (threw) throw outcome;
    return outcome;
  };
}
