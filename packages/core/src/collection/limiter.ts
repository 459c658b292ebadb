import { linkOf, reasonOf, unwrap } from '../abort/abort.js';
import { isGuard, limitOf } from '../limiters/limit.js';
import { runThrough } from '../limiters/through.js';
import { unseenLineOf, watchWaits } from '../limiters/waits.js';
import { GRACE_TICKS, inThisContext, ticks } from '../promises/thenable.js';
import { SILENCE_MS } from '../streams/iteration.js';
import { startTimer } from '../time/timer.js';
import type { Cancel, Context, Limiter } from '../types/shared.js';
import type { Control, Job } from './job.js';
import type { Settings } from './settings.js';

/** A guard always passes a failure on. Anything else may be about to try again, after a wait. */
async function outwait(limiter: Limiter, outcome: () => Promise<unknown>): Promise<void> {
  await ticks(GRACE_TICKS);
  const limit = limitOf(limiter);
  if (limit && isGuard(limit)) await Promise.allSettled([outcome()]);
}

const valueOf = (option: unknown, item: unknown, index: number): unknown =>
  typeof option === 'function' ? (option as (...args: unknown[]) => unknown)(item, index) : option;

/**
 * Items that wait in a stage let the source be read on, and its failure would abort them all. So if
 * it `isAhead`, the failure waits until the run `isIdle`. Not for ever: a task may wait for its signal.
 */
function holdSourceFailure<T, R>(
  job: Job<T, R, unknown>,
  run: Control,
  isAhead: () => boolean,
  isIdle: () => boolean,
): void {
  const { after } = job;
  let held: { fail: () => void; cancelTimer: Cancel } | undefined;
  job.excuseSource = (error) => {
    const fail = () => run.fail(error);
    if (isAhead()) held = { fail, cancelTimer: startTimer(SILENCE_MS, fail) };
    else fail();
  };
  job.after = (...outcome) => {
    const chore = after?.(...outcome);
    if (isIdle()) held?.fail();
    return chore;
  };
  job.onStop = () => {
    held?.cancelTimer();
    held = undefined;
  };
}

/** Has each item run by `limiter`, in whose lines one at a time waits. */
export function addLimiter<T, R>(
  job: Job<T, R, unknown>,
  limiter: Limiter,
  { concurrency, cost, weight }: Settings,
  run: Control,
): void {
  const { mayRead, after } = job;
  // The limiter calls back in an async context of its own, in which the next item must not start.
  const readOn = inThisContext(() => run.pump());
  /** How many items no longer hold the next one back. */
  let passed = 0;
  let finished = 0;
  const isInUnseenLine = unseenLineOf(limiter);
  /**
   * A limiter may let the next item in before it passes a task's failure on. So for a moment after a
   * failure this is set, and no callback begins.
   */
  let suspense: Promise<void> | undefined;

  const unstarted = new Set<number>();

  job.mayRead = (index) => index === passed && !suspense && (mayRead?.(index) ?? true);

  job.after = (index, ...outcome) => {
    finished++;
    if (index === passed) passed++;
    unstarted.delete(index);
    return after?.(index, ...outcome);
  };

  if (!job.excuseSource)
    holdSourceFailure(
      job,
      run,
      () => unstarted.size > 0,
      () => finished === passed && unstarted.size === 0,
    );

  job.admit = (callback, link, item, index) => {
    function letGo(): void {
      if (index === passed) passed++;
      readOn();
    }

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
      linkOf(signal)!.onWait = undefined;
      unstarted.delete(index);
      letGo();
      try {
        const work = Promise.resolve(callback(context));
        work.catch(suspend);
        return work;
      } catch (error) {
        suspend();
        throw error;
      }
    }

    const terms =
      (cost ?? weight) === undefined
        ? undefined
        : {
            cost: valueOf(cost, item, index),
            weight: valueOf(weight, item, index),
          };
    // Without slots to fill, nothing would stop a lazy input from being read to its end.
    const handedOver = watchWaits(
      link,
      () => concurrency < Infinity && index === passed,
      () => isInUnseenLine(finished === index) || letGo(),
    );
    unstarted.add(index);
    const outcome = runThrough(limiter, task, link, terms);
    handedOver();
    return outcome;
  };
}
