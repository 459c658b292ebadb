import { startTimer } from '../time/timer.js';
import type { Cancel } from '../types/shared.js';

// A rate lets a few through without a wait in each window, which does not show that its line is gone.
const PASSES_FOR_A_PLACE = 4;
const STAGES_REMEMBERED = 32;

/**
 * How many items may be in a stage at once, beside the one that holds the next back. Too few leave
 * the limit behind it idle, and too many pile up in its line, where priorities no longer count.
 */
export class Places {
  taken = 0;
  #count = Infinity;
  /** A moving average of the time in the stage. */
  #stageMs: number | undefined;

  get hasFree(): boolean {
    return this.taken + 1 <= this.#count;
  }

  /** An item has left the stage after `ms`. */
  noteStage(ms: number): void {
    const usual = this.#stageMs ?? ms;
    this.#stageMs = usual + (ms - usual) / STAGES_REMEMBERED;
  }

  /** It has then met no line, or a short one. */
  widen(): void {
    this.#count += 1 / PASSES_FOR_A_PLACE;
  }

  /** It has then joined a line. That costs a place, unless the result is called within the stage's average time. */
  timeLine(): Cancel {
    let isLong = false;
    const cancelTimer = startTimer(this.#stageMs!, () => {
      isLong = true;
      this.#count = Math.max(0, Math.min(this.#count - 1, this.taken));
    });
    return () => {
      cancelTimer();
      if (!isLong) this.widen();
    };
  }
}
