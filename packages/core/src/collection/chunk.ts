import { startTimer } from '../time/timer.js';
import type { Cancel } from '../types/shared.js';
import type { Control, Job } from './job.js';

// Where there is no `requestIdleCallback`, this leaves time to draw about every frame.
const IDLE_FALLBACK_MS = 15;

/** Has the job work in slices of time, and give the event loop a turn between them. */
export function addChunk<T, R>(
  job: Job<T, R, unknown>,
  chunk: number | 'idle',
  run: Control,
): void {
  const { mayRead } = job;
  const whenIdle = chunk === 'idle' && typeof requestIdleCallback === 'function';
  const sliceMs = chunk === 'idle' ? IDLE_FALLBACK_MS : chunk;
  // The first slice does not wait for idle time, which on a busy page may never come.
  let sliceEnd = performance.now() + sliceMs;
  // However short it is, a slice does one item.
  let isFresh = false;
  /** Set while it waits for the next slice. */
  let cancel: Cancel | undefined;

  function startSlice(idle?: IdleDeadline): void {
    sliceEnd = performance.now() + (idle?.timeRemaining() ?? sliceMs);
    isFresh = true;
    cancel = undefined;
    run.pump();
  }

  function requestSlice(): Cancel {
    if (!whenIdle) return startTimer(0, startSlice);
    const request = requestIdleCallback(startSlice);
    return () => globalThis.cancelIdleCallback?.(request);
  }

  job.onStop = () => cancel?.();
  job.mayRead = (index) => {
    if (mayRead && !mayRead(index)) return false;
    if (!isFresh && performance.now() >= sliceEnd) cancel ??= requestSlice();
    isFresh = false;
    return !cancel;
  };
}
