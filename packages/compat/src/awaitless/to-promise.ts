import { resultOf } from '../common/callbacks.js';
import type { AnyFunction, CallbackStyle } from '../common/types.js';

/** Turns a function that takes a callback into one that returns a promise. It needs every argument that `fn` declares. */
export function toPromise<Args extends unknown[], R>(
  fn: CallbackStyle<Args, R>,
  thisArg?: unknown,
): (...args: Args) => Promise<R>;
/** The same, for a call that names only the type of the result. */
export function toPromise<R>(
  fn: AnyFunction,
  thisArg?: unknown,
): (...args: unknown[]) => Promise<R>;
export function toPromise<R>(
  fn: AnyFunction,
  thisArg?: unknown,
): (...args: unknown[]) => Promise<R> {
  return async (...args) => {
    const needed = fn.length - 1;
    if (args.length === needed) return resultOf<R>(fn, thisArg, args);
    throw `Function ${fn.name} as promise requires ${needed} arguments. Received ${args.length}`;
  };
}
