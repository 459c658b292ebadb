import { checkOptions } from '../arguments/options.js';
import { checkRunOptions } from '../arguments/run-options.js';
import { checkCount, refuse } from '../arguments/validate.js';
import { noop } from '../promises/thenable.js';
import { admit, dismissWhere } from '../scheduler/admit.js';
import { createWaiter, Throttle } from '../scheduler/throttle.js';
import type { Limiter, LimiterCounts, RunOptions } from '../types/shared.js';
import { noLongerFits, waitTooLong } from './error.js';
import type { Limit } from './limit.js';
import { runUnder, type Passage } from './passage.js';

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
  let running = 0;

  function giveBack(weight: number): void {
    running--;
    throttle.release(weight);
  }
  const giveOneBack = () => giveBack(1);

  /** For a call that has just been given its permits: the way to give them back. */
  function hold(weight: number): () => void {
    running++;
    return weight === 1 ? giveOneBack : () => giveBack(weight);
  }

  // Nobody can start beside the holder of the only permit, so it is answered as it is woken. That
  // saves the step by which `admit` keeps simultaneous starts in order.
  function takeTheOnlyOne(resolve: (release: Release) => void): void {
    const waiter = createWaiter(noop, 1);
    waiter.wake = () => {
      throttle.waiting--;
      resolve(createRelease(hold(1)));
    };
    throttle.waiting++;
    throttle.line.push(waiter);
    throttle.dispatch();
  }

  function proceed<R>(this: Passage<R>): Promise<R> {
    return this.proceed({ leave: hold(this.options.weight ?? 1) });
  }

  const limit: Limit = {
    kind: 'concurrency',
    check: (options) => checkRunOptions(helper, options, throttle.limit),
    enter<R>(passage: Passage<R>) {
      const { weight = 1 } = passage.options;
      if (weight > throttle.limit) return Promise.reject(noLongerFits(helper));
      const start = (proceed<R>).bind(passage);
      return admit(throttle, start, weight, passage.signal, passage.patience(helper));
    },
  };

  return {
    run: runUnder(helper, [limit]),
    acquire(options) {
      if (options === undefined && throttle.limit === 1) return new Promise(takeTheOnlyOne);
      const checked = checkOptions(helper, options);
      const weight = checkRunOptions(helper, checked, throttle.limit);
      const { signal, maxWait: ms } = checked;
      const patience = ms === undefined ? undefined : { ms, error: () => waitTooLong(helper) };
      return admit(throttle, () => createRelease(hold(weight)), weight, signal, patience);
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
      dismissWhere(throttle, (weight) => (weight > count ? noLongerFits(helper) : undefined));
    },
  };
}
