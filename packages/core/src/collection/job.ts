import type { Context, Items } from '../types.js';

/** What makes one collection helper differ from the next. The engine does all the rest. */
export interface Job<T, R, Output> {
  /** Does the work for one item. */
  call: (value: T, index: number, context: Context) => R | PromiseLike<R>;
  /** Receives each result, in order of completion. Throwing fails the call. */
  keep?: (result: R, index: number, value: T) => void;
  /** Whether the item at `index` must not be read yet. Call `wake` when that may have changed. */
  holds?: (index: number) => boolean;
  /** Gives the call's result once every item that is still wanted has succeeded. */
  end: () => Output | PromiseLike<Output>;
}

/**
 * Makes the {@link Job} for one call, once its input is at hand.
 *
 * @param total The size of the input, unless it is lazy.
 * @param stop Reads no more, and aborts the items from `index` on. Outside `keep`, follow with `wake`.
 * @param wake Has the engine look again for something to start, or to settle.
 */
export type JobFactory<T, R, Output> = (
  input: Items<T>,
  total: number | undefined,
  stop: (index: number) => void,
  wake: () => void,
) => Job<T, R, Output>;
