import { SILENCE_MS } from '../streams/iteration.js';
import { startTimer } from '../time/timer.js';
import type { Cancel } from '../types/shared.js';
import type { Control, Job } from './job.js';

/**
 * Items that wait in a limiter's stage let the source be read on, and its failure would abort them
 * all. So if it `isAhead` of any, the failure comes last. Not if they stall: a task may wait for its signal.
 */
export function holdSourceFailure<T, R>(
  job: Job<T, R, unknown>,
  run: Control,
  isAhead: () => boolean,
): void {
  const { after, end, onStop } = job;
  let held: { error: unknown } | undefined;
  let cancelTimer: Cancel | undefined;

  function hold(failure: typeof held): void {
    held = failure;
    cancelTimer?.();
    if (failure) cancelTimer = startTimer(SILENCE_MS, () => run.fail(failure.error));
  }

  job.excuseSource = (error) => (isAhead() ? hold({ error }) : run.fail(error));
  job.after = (index, fulfilled, outcome) => {
    hold(held);
    return after?.(index, fulfilled, outcome);
  };
  job.onStop = () => {
    hold(undefined);
    onStop?.();
  };
  job.end = () => {
    cancelTimer?.();
    if (held) throw held.error;
    return end();
  };
}
