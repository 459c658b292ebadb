import { checkOptions } from '../arguments/options.js';
import { checkWeight } from '../arguments/weight.js';
import { noop } from '../promises/thenable.js';
import { admit } from '../scheduler/admit.js';
import { createWaiter, Throttle } from '../scheduler/throttle.js';
import type { Limiter, RunOptions } from '../types/shared.js';
import type { Limit } from './limit.js';
import { runUnder } from './passage.js';

// `Disposable`, in a project whose libraries know of it.
type Usable<T> = typeof Symbol extends { dispose: infer Key extends symbol }
  ? T & Record<Key, () => void>
  : T;

/** Gives permits back. Only the first call counts. It can be declared with `using`. */
export type Release = Usable<() => void>;

/** A limit on how many tasks run at once, served first in first out. */
export interface Semaphore extends Limiter {
  /** Waits for permits, and resolves to the function that gives them back. */
  acquire(options?: RunOptions): Promise<Release>;
  /** Takes permits if that needs no wait, and otherwise gives `undefined`. */
  tryAcquire(options?: Pick<RunOptions, 'weight'>): Release | undefined;
  /** Permits that are free. */
  readonly available: number;
  /** Calls that wait for permits. */
  readonly waiting: number;
}

/** Makes a {@link Semaphore} whose errors name `helper`. */
export function createSemaphore(helper: string, permits: number): Semaphore {
  const throttle = new Throttle(permits);
  // Where there is no `Symbol.dispose`, compilers of `using` look for this one.
  const dispose = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for('Symbol.dispose');

  function createRelease(weight: number): Release {
    let isHeld = true;
    const release = (() => {
      if (!isHeld) return;
      isHeld = false;
      throttle.release(weight);
    }) as Release & Record<symbol, unknown>;
    release[dispose] = release;
    return release;
  }

  // Nobody can start beside a call that takes every permit, so it is answered as it is woken. That
  // saves the step by which `admit` keeps simultaneous starts in order.
  function takeAll(resolve: (release: Release) => void): void {
    const waiter = createWaiter(noop, permits);
    waiter.wake = () => {
      throttle.waiting--;
      resolve(createRelease(permits));
    };
    throttle.waiting++;
    throttle.line.push(waiter);
    throttle.dispatch();
  }

  const limit: Limit = {
    kind: 'concurrency',
    check: (options) => checkWeight(helper, options, permits),
    enter(passage) {
      const { weight = 1 } = passage.options;
      const proceed = () => passage.proceed({ leave: () => throttle.release(weight) });
      return admit(throttle, proceed, weight, passage.signal);
    },
  };

  return {
    run: runUnder(helper, [limit]),
    acquire(options) {
      if (options === undefined && permits === 1) return new Promise(takeAll);
      const checked = checkOptions(helper, options);
      const weight = checkWeight(helper, checked, permits);
      return admit(throttle, () => createRelease(weight), weight, checked.signal);
    },
    tryAcquire(options) {
      const weight = checkWeight(helper, checkOptions(helper, options), permits);
      return !throttle.line.first && throttle.take(weight) ? createRelease(weight) : undefined;
    },
    get available() {
      return permits - throttle.used;
    },
    get waiting() {
      return throttle.waiting;
    },
  };
}
