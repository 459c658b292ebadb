import { onAbort } from '../abort/abort.js';
import { attempt } from '../promises/thenable.js';
import { createWaiter, type Throttle, type Waiter } from './throttle.js';
import type { RunOptions } from '../types/shared.js';
import { checkOptions, refuse } from '../arguments/validate.js';

/** Takes a waiter out of the line and rejects its call. One that has been woken is left alone. */
export function dismiss(throttle: Throttle, waiter: Waiter, reason: unknown): void {
  if (!waiter.wake) return;
  throttle.line.remove(waiter);
  throttle.waiting--;
  waiter.wake(Promise.reject(reason));
  waiter.wake = undefined;
  waiter.onDismiss?.();
}

/**
 * Calls `start` once `throttle` has room for it, unless `signal` aborts first. From then on the
 * room is for `start` to release.
 */
export function admit<R>(
  throttle: Throttle,
  start: () => R | PromiseLike<R>,
  weight: number,
  signal: AbortSignal | undefined,
  priority = 0,
): Promise<R> {
  if (signal?.aborted) return Promise.reject(signal.reason);
  if (throttle.tryAcquire(weight)) return attempt(start);
  if (!signal) return throttle.enqueue(createWaiter(start, weight, priority));

  const startUnlessAborted = () => {
    waiter.onDismiss!();
    if (!signal.aborted) return start();
    // The abort came between being woken and starting.
    throttle.release(weight);
    throw signal.reason;
  };
  const waiter: Waiter<R> = createWaiter(startUnlessAborted, weight, priority);
  waiter.onDismiss = onAbort(signal, (reason) => {
    dismiss(throttle, waiter, reason);
    // Whoever stood behind may fit where this one did not.
    throttle.dispatch();
  });
  return throttle.enqueue(waiter);
}

/** Checks the options of a limiter's call, and gives its weight. One that could never fit is refused. */
export function readWeight(helper: string, options: RunOptions | undefined, most: number): number {
  if (options === undefined) return 1;
  const { weight = 1 } = checkOptions(helper, options);
  // Fractions would not add up to exactly what is taken off again.
  if (!Number.isInteger(weight) || weight < 1 || weight > most) {
    const Kind = typeof weight === 'number' ? RangeError : TypeError;
    refuse(helper, 'weight', `a whole number from 1 to ${most}`, weight, Kind);
  }
  return weight;
}
