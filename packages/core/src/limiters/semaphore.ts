import { Link } from '../abort/link.js';
import { runLinked } from '../abort/task.js';
import { checkOptions, type Checked } from '../arguments/options.js';
import { checkRunOptions } from '../arguments/run-options.js';
import { checkCount, refuse } from '../arguments/validate.js';
import { admit, dismiss } from '../scheduler/admit.js';
import { membersOf } from '../scheduler/line.js';
import { Throttle } from '../scheduler/throttle.js';
import { MEMORY_MS, now } from '../time/clock.js';
import type { Limiter, LimiterCounts, RunOptions } from '../types/shared.js';
import { noLongerFits, waitTooLong } from './error.js';
import { runOf } from './limit.js';

// `Disposable`, in a project whose libraries know of it.
type Usable<T> = typeof Symbol extends { dispose: infer Key extends symbol }
  ? T & Record<Key, () => void>
  : T;

/** Gives permits back. Only the first call counts. It can be declared with `using`. */
export type Release = Usable<() => void>;

/** A limit on how many tasks run at once, served first in first out. */
export interface Semaphore extends Limiter, LimiterCounts {
  /** Waits for permits, and resolves to the function that gives them back. */
  acquire(options?: RunOptions): Promise<Release>;
  /** Takes permits if that needs no wait, and otherwise gives `undefined`. */
  tryAcquire(options?: Pick<RunOptions, 'weight'>): Release | undefined;
  /** Permits that are free. */
  readonly available: number;
  /**
   * How many there are. Lowering it lets holders finish, and rejects with a `LimitError` any waiter
   * that needs more. That of a mutex cannot be changed.
   */
  permits: number;
}

/** Makes a {@link Release} that calls `release` once. */
export function createRelease(release: () => unknown): Release {
  let isHeld = true;
  let outcome: unknown;
  const once = (() => {
    if (!isHeld) return outcome;
    isHeld = false;
    return (outcome = release());
  }) as Release & Record<symbol, unknown>;
  // Where there is no `Symbol.dispose`, compilers of `using` look for this one.
  once[(Symbol as { dispose?: symbol }).dispose ?? DISPOSE] = once;
  return once;
}

const DISPOSE = /* @__PURE__ */ Symbol.for('Symbol.dispose');

/** Makes a {@link Semaphore} whose errors name `helper`, and whose permits cannot be set past `most`. */
export function createSemaphore(helper: string, permits: number, most = Infinity): Semaphore {
  const throttle = new Throttle(permits);
  const tooLong = () => waitTooLong(helper);
  let running = 0;
  /** No waiter weighs more. */
  let heaviest = 1;
  /** When it was last used, if `permits` has been changed. */
  let usedAt: number | undefined;

  function giveBack(weight: number): void {
    running--;
    if (usedAt !== undefined) usedAt = now();
    throttle.release(weight);
  }
  const giveOneBack = () => giveBack(1);

  /** For a call that has just been given its permits: the way to give them back. */
  function hold(weight: number): () => void {
    running++;
    return weight === 1 ? giveOneBack : () => giveBack(weight);
  }

  function wait<R>(start: () => R | Promise<R>, options: Checked<RunOptions>): Promise<R> {
    const { weight = 1, signal, maxWait } = options;
    // In a policy, the permits may have been lowered since the call was checked.
    if (weight > throttle.limit) return Promise.reject(noLongerFits(helper));
    heaviest = Math.max(heaviest, weight);
    return admit(throttle, start, weight, signal, maxWait, tooLong);
  }

  function dismissTooHeavy(): void {
    heaviest = 1;
    for (const waiter of membersOf(throttle.line)) {
      if (waiter.weight > throttle.limit) dismiss(throttle, waiter, noLongerFits(helper));
      else heaviest = Math.max(heaviest, waiter.weight);
    }
  }

  return {
    run: runOf(helper, {
      kind: 'semaphore',
      permits: () => throttle.limit,
      check: (options) => checkRunOptions(helper, options, throttle.limit),
      enter: (task, options) =>
        wait(
          () => runLinked(task, { signal: new Link(options.signal) }, hold(options.weight ?? 1)),
          options,
        ),
    }),
    acquire(options) {
      const checked = checkOptions(helper, options);
      const weight = checkRunOptions(helper, checked, throttle.limit);
      return wait(() => createRelease(hold(weight)), checked);
    },
    tryAcquire(options) {
      const weight = checkRunOptions(helper, checkOptions(helper, options), throttle.limit);
      return !throttle.line.first && throttle.take(weight)
        ? createRelease(hold(weight))
        : undefined;
    },
    get available() {
      return Math.max(0, throttle.limit - throttle.used);
    },
    get running() {
      return running;
    },
    get waiting() {
      return throttle.waiting;
    },
    get permits() {
      return throttle.limit;
    },
    set permits(value) {
      const count = checkCount(helper, 'permits', value);
      if (count > most) refuse(helper, 'permits', String(most), value, RangeError);
      throttle.limit = count;
      usedAt = count === permits ? undefined : now();
      if (count < heaviest) dismissTooHeavy();
      throttle.dispatch();
    },
    forgetsIn: () => (usedAt === undefined ? 0 : Math.max(0, usedAt + MEMORY_MS - now())),
  };
}
