import { reasonOf, unwrap } from '../abort/abort.js';
import { makeupOf } from '../limiters/limit.js';
import { runThrough } from '../limiters/through.js';
import { GRACE_TICKS, inThisContext, ticks } from '../promises/thenable.js';
import type { Context, Limiter } from '../types/shared.js';
import type { Control, Job } from './job.js';

/** Our own limits always pass a failure on. Anything else may be about to try again, after a wait. */
async function outwait(limiter: Limiter, outcome: () => Promise<unknown>): Promise<void> {
  await ticks(GRACE_TICKS);
  if (makeupOf(limiter)?.limits) await Promise.allSettled([outcome()]);
}

/** Has each item run by `limiter`, at which one at a time waits. */
export function addLimiter<T, R>(job: Job<T, R, unknown>, limiter: Limiter, run: Control): void {
  const { mayRead, after } = job;
  // The limiter calls back in an async context of its own, in which the next item must not start.
  const readOn = inThisContext(() => run.pump());
  /** How many items have got past the limiter, or have ended without that. */
  let passed = 0;
  /**
   * A limiter may let the next item in before it passes a task's failure on. So for a moment after a
   * failure this is set, and no callback begins.
   */
  let suspense: Promise<void> | undefined;

  job.mayRead = (index) => index === passed && !suspense && (mayRead?.(index) ?? true);

  job.after = (index, ...outcome) => {
    if (index === passed) passed++;
    return after?.(index, ...outcome);
  };

  job.admit = (callback, link, index) => {
    function suspend(): void {
      const own = outwait(limiter, () => outcome).then(() => {
        if (suspense === own) suspense = undefined;
        readOn();
      });
      suspense = own;
    }

    function task(context: Context): Promise<R> {
      const { signal } = unwrap(context);
      if (signal.aborted) throw reasonOf(signal);
      if (suspense) return suspense.then(() => task(context));
      if (index === passed) passed++;
      readOn();
      try {
        const work = Promise.resolve(callback(context));
        work.catch(suspend);
        return work;
      } catch (error) {
        suspend();
        throw error;
      }
    }

    link.patient = true;
    const outcome = runThrough(limiter, task, link);
    return outcome;
  };
}
