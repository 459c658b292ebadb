import { resultOf } from '../common/callbacks.js';
import type { CallbackStyle } from '../common/types.js';

/** Turns a function that takes a callback into one that returns a promise. It needs every argument that `fn` declares. */
export function toPromise<Args extends unknown[], R>(
  fn: CallbackStyle<Args, R>,
  thisArg?: unknown,
): (...args: Args) => Promise<R> {
  return async (...args) => {
    const needed = fn.length - 1;
    if (args.length === needed) return resultOf<R>(fn, thisArg, args);
    throw `Function ${fn.name} as promise requires ${needed} arguments. Received ${args.length}`;
  };
}
