import { startTimer } from '../time/timer.js';
import type { Cancel } from '../types/shared.js';

// Where there is no `requestIdleCallback`, this leaves time to draw about every frame.
const IDLE_FALLBACK_MS = 15;

/** Divides a run into slices of time. */
export interface Slicer {
  /** Asked before each item. When the slice is over, it arranges for the next one. */
  hasTime(): boolean;
  /** Calls off the next slice. */
  cancel: Cancel | undefined;
}

/** Makes a {@link Slicer} that calls `resume` as each further slice begins. */
export function createSlicer(chunk: number | 'idle', resume: () => void): Slicer {
  const whenIdle = chunk === 'idle' && typeof requestIdleCallback === 'function';
  const sliceMs = chunk === 'idle' ? IDLE_FALLBACK_MS : chunk;
  // The first slice does not wait for idle time, which on a busy page may never come.
  let sliceEnd = performance.now() + sliceMs;
  // However short it is, a slice does one item.
  let isFresh = false;

  function startSlice(idle?: IdleDeadline): void {
    sliceEnd = performance.now() + (idle?.timeRemaining() ?? sliceMs);
    isFresh = true;
    slicer.cancel = undefined;
    resume();
  }

  function requestSlice(): Cancel {
    if (!whenIdle) return startTimer(0, startSlice);
    const request = requestIdleCallback(startSlice);
    return () => globalThis.cancelIdleCallback?.(request);
  }

  const slicer: Slicer = {
    cancel: undefined,
    hasTime() {
      if (!isFresh && performance.now() >= sliceEnd) slicer.cancel ??= requestSlice();
      isFresh = false;
      return !slicer.cancel;
    },
  };
  return slicer;
}
