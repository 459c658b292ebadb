import type { AbortSource } from '../abort/abort.js';
import { sleep } from './timer.js';

const SLICE_MS = 10;
// Under fake timers the clock stands still, so rounds are counted as well.
const SLICE_ROUNDS = 4096;

/**
 * Makes the wait between the rounds of one loop. A wait of 0 usually costs no timer, but now and
 * then takes one, since a loop of promises alone would starve the timer that is meant to end it.
 */
export function createPause(
  signal?: AbortSource,
  ref = true,
): (ms: number) => Promise<void> | undefined {
  let rounds = 0;
  let sliceEnd = 0;
  return (ms) => {
    if (rounds === 0) sliceEnd = performance.now() + SLICE_MS;
    rounds++;
    if (ms <= 0 && rounds < SLICE_ROUNDS && performance.now() < sliceEnd) return;
    rounds = 0;
    // A loop that only gives way to timers is still at work, and must not let the process end.
    return sleep(ms, signal, ref || ms <= 0);
  };
}
