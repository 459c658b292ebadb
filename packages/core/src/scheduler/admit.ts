import { onAbort, reasonOf, reportLine, type AbortSource } from '../abort/abort.js';
import { attempt } from '../promises/thenable.js';
import { startTimer } from '../time/timer.js';
import type { Cancel } from '../types/shared.js';
import { createWaiter, type Gate, type Waiter } from './throttle.js';

/** Takes a waiter out of the line and rejects its call. One that has been woken is left alone. Follow it with `dispatch`. */
export function dismiss<W>(gate: Gate<W>, waiter: Waiter<unknown, W>, reason: unknown): void {
  if (!waiter.wake) return;
  gate.line.remove(waiter);
  gate.waiting--;
  waiter.wake(Promise.reject(reason));
  waiter.wake = undefined;
}

/**
 * Calls `start` once `gate` has room for it, unless `signal` aborts first, or `maxWait` runs out and
 * it rejects with `tooLong()`. From then on the room is for `start` to release.
 */
export function admit<R, W>(
  gate: Gate<W>,
  start: () => R | PromiseLike<R>,
  weight: W,
  signal: AbortSource | undefined,
  maxWait = Infinity,
  tooLong?: () => unknown,
): Promise<R> {
  if (signal?.aborted) return Promise.reject(reasonOf(signal));
  if (gate.tryAcquire(weight)) return attempt(start);
  if (!signal && maxWait === Infinity) return gate.enqueue(createWaiter(start, weight));
  return waitUntilCalledOff(gate, start, weight, signal, maxWait, tooLong);
}

function waitUntilCalledOff<R, W>(
  gate: Gate<W>,
  start: () => R | PromiseLike<R>,
  weight: W,
  signal: AbortSource | undefined,
  maxWait: number,
  tooLong: (() => unknown) | undefined,
): Promise<R> {
  let reportLeaving: Cancel | undefined;
  let cancelTimer: Cancel | undefined;
  const stopWaiting = () => {
    unsubscribe?.();
    cancelTimer?.();
    reportLeaving?.();
    reportLeaving = undefined;
  };
  const leave = (reason: unknown) => {
    dismiss(gate, waiter, reason);
    // Whoever stood behind may fit where this one did not.
    gate.dispatch();
  };
  const expire = () => {
    // Room that comes at this very moment is in time.
    gate.dispatch();
    if (waiter.wake) leave(tooLong!());
  };
  const startUnlessAborted = () => {
    try {
      if (!signal?.aborted) return start();
      // The abort came between being woken and starting.
      gate.release(weight);
      throw reasonOf(signal);
    } finally {
      // By now it may stand in the next line, or have started.
      stopWaiting();
    }
  };

  const waiter = createWaiter(startUnlessAborted, weight);
  const unsubscribe = onAbort(signal, leave);
  const outcome = gate.enqueue(waiter);
  reportLeaving = reportLine(signal);
  if (maxWait <= 0) expire();
  else if (maxWait < Infinity && waiter.wake) cancelTimer = startTimer(maxWait, expire);
  return outcome.catch((error: unknown) => {
    stopWaiting();
    throw error;
  });
}
