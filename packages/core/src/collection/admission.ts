import { reasonOf, unwrap } from '../abort/abort.js';
import type { Link } from '../abort/link.js';
import { makeupOf } from '../limiters/limit.js';
import { runThrough } from '../limiters/through.js';
import type { Context, Limiter, Task } from '../types/shared.js';

// Enough for a failure to come out through a few async functions.
const GRACE_TICKS = 16;

/** Takes the items of one call through its limiter. */
export class Admission {
  /** The index of the one item that is on its way to the limiter, or waits at it. */
  waiting: number | undefined;
  /**
   * A limiter may let the next item in before it passes a task's failure on. So for a moment after a
   * failure this is set, and no callback begins.
   */
  #suspense: Promise<void> | undefined;
  readonly #limiter: Limiter;
  readonly #onChange: () => void;

  constructor(limiter: Limiter, onChange: () => void) {
    this.#limiter = limiter;
    this.#onChange = onChange;
  }

  /** Whether the next item must not be read yet. */
  get isBusy(): boolean {
    return this.waiting !== undefined || !!this.#suspense;
  }

  /** Runs the callback of the item that is waiting, under its link, and settles as the limiter does. */
  run<R>(callback: Task<R>, link: Link): Promise<R> {
    const index = this.waiting;
    link.patient = true;

    // The limiter calls back in an async context of its own, in which the next item must not start.
    let onAdmitted: (value: void) => void;
    void new Promise((resolve) => (onAdmitted = resolve)).then(this.#onChange);

    const suspend = () => {
      const suspense = this.#outwait(() => outcome).then(() => {
        if (this.#suspense === suspense) this.#suspense = undefined;
        this.#onChange();
      });
      this.#suspense = suspense;
    };

    const task = (context: Context): Promise<R> => {
      const { signal } = unwrap(context);
      if (signal.aborted) throw reasonOf(signal);
      if (this.#suspense) return this.#suspense.then(() => task(context));
      if (this.waiting === index) this.waiting = undefined;
      onAdmitted();
      try {
        const work = Promise.resolve(callback(context));
        work.catch(suspend);
        return work;
      } catch (error) {
        suspend();
        throw error;
      }
    };
    const outcome = runThrough(this.#limiter, task, link);
    return outcome;
  }

  /** Our own limits always pass a failure on. Anything else may be about to try again, after a wait. */
  async #outwait(outcome: () => Promise<unknown>): Promise<void> {
    for (let tick = 0; tick < GRACE_TICKS; tick++) await Promise.resolve();
    if (makeupOf(this.#limiter)?.limits) await Promise.allSettled([outcome()]);
  }
}
