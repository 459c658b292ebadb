import { linkOf, reasonOf, unwrap } from '../abort/abort.js';
import { isGuard, limitOf } from '../limiters/limit.js';
import { runThrough } from '../limiters/through.js';
import { Waits } from '../limiters/waits.js';
import { GRACE_TICKS, inThisContext, ticks } from '../promises/thenable.js';
import { Line, type Linked } from '../scheduler/line.js';
import type { Context, Limiter } from '../types/shared.js';
import type { Control, Job } from './job.js';
import type { Settings } from './settings.js';

interface Suspended extends Linked<Suspended> {
  wake: () => void;
}

/** A guard always passes a failure on. Anything else may be about to try again, after a wait. */
async function outwait(limiter: Limiter, outcome: () => Promise<unknown>): Promise<void> {
  await ticks(GRACE_TICKS);
  const limit = limitOf(limiter);
  if (limit && isGuard(limit)) await Promise.allSettled([outcome()]);
}

function termsOf({ cost, weight }: Settings, item: unknown, index: number): object | undefined {
  if ((cost ?? weight) === undefined) return;
  return {
    cost: typeof cost === 'function' ? cost(item, index) : cost,
    weight: typeof weight === 'function' ? weight(item, index) : weight,
  };
}

/** Has each item run by `limiter`, in whose lines one at a time waits. Gives a way to ask whether any has yet to begin. */
export function addLimiter<T, R>(
  job: Job<T, R, unknown>,
  limiter: Limiter,
  settings: Settings,
  run: Control,
): () => boolean {
  const { mayRead, after } = job;
  const waits = new Waits(limiter);
  /** Whether an item has stood in a line, so that others may want the limit too. */
  let isContended = false;
  /** They then get a turn between two items. */
  let givesWay = false;
  // The limiter calls back in an async context of its own, in which the next item must not start.
  const readOn = inThisContext(() => {
    givesWay = false;
    run.pump();
  });
  /** How many items no longer hold the next one back. */
  let passed = 0;
  let finished = 0;
  /** The items whose callback has not begun. */
  const unstarted = new Set<number>();
  /**
   * A limiter may let the next item in before it passes a task's failure on. So for a moment after a
   * failure this is set, and no callback begins.
   */
  let suspense: Promise<void> | undefined;
  const suspended = new Line<Suspended>();

  /** One at a time, since each may fail too. */
  function wakeNext(): void {
    const next = suspended.first;
    if (!next || suspense) return;
    suspended.remove(next);
    next.wake();
  }

  job.mayRead = (index) => index === passed && !suspense && !givesWay && (mayRead?.(index) ?? true);

  job.after = (index, ...outcome) => {
    finished++;
    if (index === passed) passed++;
    unstarted.delete(index);
    return after?.(index, ...outcome);
  };

  job.admit = (callback, link, item, index) => {
    function letGo(): void {
      if (index === passed) passed++;
      givesWay = isContended;
      readOn();
    }

    function suspend(): void {
      const own = outwait(limiter, () => outcome).then(() => {
        if (suspense === own) suspense = undefined;
        wakeNext();
        readOn();
      });
      suspense = own;
    }

    async function afterSuspense(context: Context): Promise<R> {
      await new Promise<void>((wake) =>
        suspended.push({ wake, ahead: undefined, behind: undefined }),
      );
      try {
        return task(context);
      } finally {
        wakeNext();
      }
    }

    function task(context: Context): Promise<R> {
      const { signal } = unwrap(context);
      if (signal.aborted) throw reasonOf(signal);
      if (suspense) return afterSuspense(context);
      linkOf(signal)!.onWait = undefined;
      unstarted.delete(index);
      way.started();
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

    const way = waits.watch(link, {
      // Without slots to fill, nothing would stop a lazy input from being read to its end.
      mayLetGo: () => settings.concurrency < Infinity && index === passed,
      isAlone: () => finished === index,
      letGo,
      onWait: (change) => (isContended ||= change === 1),
    });
    unstarted.add(index);
    const outcome = runThrough(limiter, task, link, termsOf(settings, item, index));
    way.handedOver(outcome);
    return outcome;
  };

  return () => unstarted.size > 0;
}
