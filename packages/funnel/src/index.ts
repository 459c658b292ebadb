import {
  attempt,
  checkCount,
  checkFunction,
  checkOptions,
  createWaiter,
  PriorityLine,
  Throttle,
  type Waiter,
} from '@erelong/core';

/** The barrier: `false` lets this run through, and `true` means it must `return retry()`. */
export type FunnelShouldRetry = () => boolean;

/** Waits for a turn, then runs the callback again from the top. */
export type FunnelRetry<T> = () => Promise<T>;

/** Gives up the turn before the callback has finished, so that the next caller can have it. */
export type FunnelShortcut = () => void;

/** The callback given to a {@link Funnel}. */
export type FunnelFunction<T> = (
  shouldRetry: FunnelShouldRetry,
  retry: FunnelRetry<T>,
  shortcut: FunnelShortcut,
) => T | PromiseLike<T>;

/** Runs a callback at once, and settles as its last run does. Made by {@link funnel}. */
export type Funnel<T> = (fn: FunnelFunction<T>) => Promise<T>;

/** The options of {@link funnel}. */
export interface FunnelOptions {
  /** How many callbacks may be past the barrier at once. Default: 1. */
  concurrency?: number | undefined;
  /** Called each time a callback ends, or takes its shortcut, with nobody waiting. */
  onEmpty?: (() => void) | undefined;
}

/**
 * Makes a barrier inside a function. Any number of callers run the part before `shouldRetry()`, and
 * only one the part after it. The others wait, then start over, and may find that the work is done.
 *
 * @example
 * const connecting = funnel<Connection>();
 * const connection = await connecting(async (shouldRetry, retry) => {
 *   if (pool.length > 0) return pool[0];
 *   if (shouldRetry()) return retry();
 *   pool.push(await connect());
 *   return pool[0];
 * });
 */
export function funnel<T>(options?: FunnelOptions | null): Funnel<T> {
  const { concurrency = 1, onEmpty } = checkOptions('funnel', options ?? undefined);
  const throttle = new Throttle(
    checkCount('funnel', 'concurrency', concurrency),
    new PriorityLine<Waiter>(),
  );
  if (onEmpty != null) checkFunction('funnel', 'onEmpty', onEmpty);

  // Waiters resume in the order that they were called in, whoever reached the barrier first.
  let calls = 0;

  function run(fn: FunnelFunction<T>, priority: number, hasTurn: boolean): Promise<T> {
    let asked = false;
    let left = false;

    function shouldRetry(): boolean {
      if (left) return false;
      if (asked) throw new Error('funnel: shouldRetry() can be called only once in a run');
      asked = true;
      hasTurn ||= throttle.tryAcquire(1);
      return !hasTurn;
    }

    function retry(): Promise<T> {
      if (!asked) throw new Error('funnel: retry() can be called only after shouldRetry()');
      leave();
      return throttle.enqueue({ ...createWaiter(() => run(fn, priority, true), 1), priority });
    }

    function leave(): void {
      if (hasTurn && !left) throttle.release();
      left = true;
    }

    function shortcut(): unknown {
      if (left) return;
      const isLast = !throttle.waiting;
      leave();
      if (isLast) return onEmpty?.();
    }

    return attempt(fn, shouldRetry, retry, shortcut).finally(shortcut);
  }

  return (fn) => {
    checkFunction('funnel', 'fn', fn);
    calls++;
    return run(fn, -calls, false);
  };
}
