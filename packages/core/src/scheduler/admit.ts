import { onAbort, reasonOf, type AbortSource } from '../abort/abort.js';
import { attempt } from '../promises/thenable.js';
import { createWaiter, type Throttle, type Waiter } from './throttle.js';

/** Takes a waiter out of the line and rejects its call. One that has been woken is left alone. */
function dismiss(throttle: Throttle, waiter: Waiter, reason: unknown): void {
  if (!waiter.wake) return;
  throttle.line.remove(waiter);
  throttle.waiting--;
  waiter.wake(Promise.reject(reason));
  waiter.wake = undefined;
}

/**
 * Calls `start` once `throttle` has room for it, unless `signal` aborts first. From then on the
 * room is for `start` to release.
 */
export function admit<R>(
  throttle: Throttle,
  start: () => R | PromiseLike<R>,
  weight: number,
  signal: AbortSource | undefined,
): Promise<R> {
  if (signal?.aborted) return Promise.reject(reasonOf(signal));
  if (throttle.tryAcquire(weight)) return attempt(start);
  if (!signal) return throttle.enqueue(createWaiter(start, weight));

  const startUnlessAborted = () => {
    unsubscribe?.();
    if (!signal.aborted) return start();
    // The abort came between being woken and starting.
    throttle.release(weight);
    throw reasonOf(signal);
  };
  const waiter = createWaiter(startUnlessAborted, weight);
  const unsubscribe = onAbort(signal, (reason) => {
    dismiss(throttle, waiter, reason);
    // Whoever stood behind may fit where this one did not.
    throttle.dispatch();
  });
  return throttle.enqueue(waiter);
}
