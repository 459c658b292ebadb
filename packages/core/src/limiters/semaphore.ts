import { admit, readWeight } from '../scheduler/admit.js';
import { TaskContext } from '../abort/context.js';
import { runTask } from '../abort/task.js';
import { attempt, noop } from '../promises/thenable.js';
import { createWaiter, Throttle } from '../scheduler/throttle.js';
import type { Context, Limiter, RunOptions, Task } from '../types/shared.js';
import { checkFunction } from '../arguments/validate.js';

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
    const release = (() => {
      throttle.release(weight);
      weight = 0;
    }) as Release & Record<symbol, unknown>;
    release[dispose] = release;
    return release;
  }

  // Nobody can start beside a call that takes every permit, so it is answered as it is woken. That
  // saves the step by which `admit` keeps simultaneous starts in order.
  function takeAll(resolve: (release: Release) => void): void {
    const waiter = createWaiter(noop, permits, 0);
    waiter.wake = () => {
      throttle.waiting--;
      resolve(createRelease(permits));
    };
    throttle.waiting++;
    throttle.line.push(waiter);
    throttle.dispatch();
  }

  return {
    run<R>(task: Task<R>, options?: RunOptions) {
      checkFunction(helper, 'task', task);
      const weight = readWeight(helper, options, permits);
      const signal = options?.signal;
      const hold = (context: Context) =>
        attempt(task, context).then(
          (value) => {
            throttle.release(weight);
            return value;
          },
          (error: unknown) => {
            throttle.release(weight);
            throw error;
          },
        );
      return admit(throttle, () => runTask(hold, new TaskContext(), signal), weight, signal);
    },
    acquire(options) {
      const weight = readWeight(helper, options, permits);
      const signal = options?.signal;
      if (weight === permits && !signal) return new Promise(takeAll);
      return admit(throttle, () => createRelease(weight), weight, signal);
    },
    tryAcquire(options) {
      const weight = readWeight(helper, options, permits);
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
