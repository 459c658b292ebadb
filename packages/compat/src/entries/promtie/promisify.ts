import { resultOf } from '../../common/callbacks.js';
import type { CallbackStyle } from '../../common/types.js';

/** Turns a function that takes a callback into one that returns a promise. `context` is its `this`. */
export default function promisify<Args extends unknown[], R>(
  fn: CallbackStyle<Args, R>,
  context?: unknown,
): (...args: Args) => Promise<R> {
  return (...args) => resultOf(fn, context ?? fn, args);
}
