import { startTimer } from '../time/timer.js';
import type { Cancel } from '../types/shared.js';

// Where there is no `requestIdleCallback`, this leaves time to draw about every frame.
const IDLE_FALLBACK_MS = 15;

/**
 * Divides a run into slices of time. The function returned is asked before each item. When the slice
 * is over, it arranges for `resume` to be called in the next one, and gives a way to cancel that.
 */
export function createSlicer(chunk: number | 'idle', resume: () => void): () => Cancel | undefined {
  const whenIdle = chunk === 'idle' && typeof requestIdleCallback === 'function';
  const sliceMs = chunk === 'idle' ? IDLE_FALLBACK_MS : chunk;
  let sliceEnd = whenIdle ? -1 : performance.now() + sliceMs;

  const startSlice = (idle?: IdleDeadline) => {
    sliceEnd = performance.now() + (idle?.timeRemaining() ?? sliceMs);
    resume();
  };

  return () => {
    if (performance.now() < sliceEnd) return;
    if (!whenIdle) return startTimer(0, startSlice);
    const request = requestIdleCallback(startSlice);
    return () => globalThis.cancelIdleCallback?.(request);
  };
}
