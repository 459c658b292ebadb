import {
  abortError,
  attempt,
  checkFunction,
  checkNumber,
  checkOptions,
  noop,
  now,
  startTimer,
  type Cancel,
} from '@erelong/core';
import { defer, type Deferred } from '@erelong/defer';

/** The options of {@link debounce}. */
export interface DebounceOptions {
  /** The longest that further calls can put off a run, in milliseconds. Default: `Infinity`. */
  maxWait?: number | undefined;
  /** Also runs the first call after a quiet spell, at once. Default: `false`. */
  leading?: boolean | undefined;
}

/** A function made by {@link debounce}. */
export interface Debounced<A extends unknown[], R> {
  /** Settles as the run that stands for this call does. */
  (...args: A): Promise<R>;
  /** Ends the wait now. Settles as the last run does, or resolves to `undefined` if there is none. */
  flush(): Promise<R | undefined>;
  /** Rejects the calls that wait for a run, by default with an `AbortError`. A run under way goes on. */
  cancel(reason?: unknown): void;
}

/** The calls that one run will stand for. */
interface Burst<R> {
  outcome: Deferred<R>;
  /** When `maxWait` runs out. */
  latest: number;
  due: boolean;
  /** Runs the last call. */
  start?: () => void;
}

/**
 * Wraps `fn` so that a burst of calls leads to one run, with the last call's arguments, once there
 * has been no call for `ms` milliseconds. Runs never overlap, and a call during one gets a later run.
 *
 * @example
 * const save = debounce((text: string) => writeFile(path, text), 500, { maxWait: 5000 });
 */
export function debounce<A extends unknown[], R>(
  fn: (...args: A) => R | PromiseLike<R>,
  ms: number,
  options?: DebounceOptions,
): Debounced<A, R> {
  checkFunction('debounce', 'fn', fn);
  checkNumber('debounce', 'ms', ms);
  const { maxWait = Infinity, leading } = checkOptions('debounce', options);
  checkNumber('debounce', 'maxWait', maxWait);

  let burst: Burst<R> | undefined;
  let running: Promise<R> | undefined;
  let cancelTimer: Cancel | undefined;
  let quietAt = -Infinity;

  function launch(outcome: Deferred<R>, start: () => Promise<R>): void {
    running = outcome.promise;
    const end = (settle: (outcome: R) => void) => (result: unknown) => {
      running = undefined;
      settle(result as R);
      startIfDue();
    };
    start().then(end(outcome.resolve), end(outcome.reject));
  }

  function startIfDue(): void {
    if (!burst?.due || running) return;
    const { start } = burst;
    burst = undefined;
    start!();
  }

  function endWait(): void {
    cancelTimer?.();
    if (burst) burst.due = true;
    startIfDue();
  }

  function debounced(this: unknown, ...args: A): Promise<R> {
    const call = () => fn.apply(this, args);
    const time = now();
    const leads = leading && time >= quietAt && !burst;
    quietAt = time + ms;
    if (leads && !running) {
      const outcome = defer<R>();
      launch(outcome, () => attempt(call));
      return outcome.promise;
    }

    const own = (burst ??= {
      outcome: defer<R>(),
      latest: leads ? time : time + maxWait,
      due: false,
    });
    // Started as a continuation made here, the run has the async context of the call that it is for.
    const turn = defer<void>();
    const work = turn.promise.then(call);
    own.start = () =>
      launch(own.outcome, () => {
        turn.resolve();
        return work;
      });

    cancelTimer?.();
    if (time >= own.latest) endWait();
    else if (!own.due) cancelTimer = startTimer(Math.min(ms, own.latest - time), endWait);
    return own.outcome.promise;
  }

  return Object.assign(debounced, {
    flush() {
      const last = burst?.outcome.promise ?? running;
      endWait();
      return last ?? Promise.resolve(undefined);
    },
    cancel(reason: unknown = abortError('debounce: the call was cancelled')) {
      cancelTimer?.();
      // Whoever cancels knows of it, so a call that is ignored does not report it.
      burst?.outcome.promise.catch(noop);
      burst?.outcome.reject(reason);
      burst = undefined;
      quietAt = -Infinity;
    },
  });
}
