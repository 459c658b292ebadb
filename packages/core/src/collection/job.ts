import type { Link } from '../abort/link.js';
import type { Context, Items, Task } from '../types/shared.js';

/** What makes one collection helper differ from the next. Its run does all the rest. */
export interface Job<T, R, Output> {
  /** Does the work for one item. */
  call: (value: T, index: number, context: Context) => R | PromiseLike<R>;
  /** Receives each result, in order of completion. Throwing fails the call. */
  keep?: (result: R, index: number, value: T) => void;
  /** Receives each failure, which then does not fail the call. */
  excuse?: (error: unknown, index: number) => void;
  /** Receives the failure of the source, which then only ends the input. */
  excuseSource?: (error: unknown) => void;
  /** Has a promised item taken for its own result, or if this says so, passed to `call` as it is. */
  raw?: (item: PromiseLike<unknown>) => boolean;
  /** Has a promised item fail the call as soon as it rejects, rather than in its turn. */
  failsEarly?: boolean;
  /** Whether the item at `index` may be read yet. Call `pump` when that may have changed. */
  mayRead?: (index: number) => boolean;
  /** Decides when the `callback` of an item begins, and gives the item's outcome. */
  admit?: (callback: Task<R>, link: Link, value: T, index: number) => Promise<R>;
  /** Hears of each outcome last. The call waits for what this gives, and fails with it. */
  after?: (index: number, fulfilled: boolean, outcome: unknown) => unknown;
  /** Nothing more will be read. */
  onStop?: () => void;
  /** Gives the call's result once every item that is still wanted has succeeded. */
  end: () => Output;
}

/** How a {@link Job} steers its run. */
export interface Control {
  /**
   * Reads no more, and aborts and ignores the items from `cutoff` on. A cutoff of 0 ends the call.
   * Outside `keep`, follow it with `pump`.
   */
  stop(cutoff: number): unknown;
  /** Ends the call with `error`, unless it has failed already. */
  fail(error: unknown): void;
  /** Starts what the limits allow, and settles the call if nothing is left to wait for. */
  pump(): void;
}

/**
 * Makes the {@link Job} for one call, once its input is at hand. `copy` is the run's copy of an
 * array or Set. An item's place in it is the job's once the item has started: keeping results there
 * saves a second large array, which is much of the cost of a quick `map`.
 */
export type JobFactory<T, R, Output> = (
  input: Items<T>,
  copy: unknown[] | undefined,
  control: Control,
) => Job<T, R, Output>;

/** The job that resolves to every result of `call`, in input order. */
export function inOrder<T, R>(
  copy: unknown[] | undefined,
  call: Job<T, R, unknown>['call'],
): Job<T, R, R[]> {
  const results = (copy ?? []) as R[];
  return { call, keep: (result, index) => (results[index] = result), end: () => results };
}
