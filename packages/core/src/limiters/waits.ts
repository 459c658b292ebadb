import type { Link } from '../abort/link.js';
import { GRACE_TICKS, ticks } from '../promises/thenable.js';
import { startTimer } from '../time/timer.js';
import type { Cancel, Limiter } from '../types/shared.js';
import { limitOf } from './limit.js';

// A rate lets a few through without a wait in each window, which does not show that its line is gone.
const PASSES_FOR_A_PLACE = 4;
const STAGES_REMEMBERED = 32;

/** An item that is being handed to a limiter, and holds back the next. */
interface Holder {
  /** Whether it still does, and slots would bound those that follow. */
  mayLetGo(): boolean;
  /** Whether the limiter has no other item. */
  isAlone(): boolean;
  /** It waits elsewhere than in a line: in a stage, or for a retry. */
  letGo(isRetrying: boolean): void;
  /** Hears what {@link Link.onWait} does. */
  onWait?(change: 1 | 0 | -1): void;
}

/** How to tell {@link Waits} of an item's way. */
interface Way {
  handedOver(outcome: Promise<unknown>): void;
  started(): void;
}

/** Learns where the items that are handed to one limiter wait, and so whether each should hold back the next. */
export class Waits {
  /** Someone else's limiter may have a line that we cannot see, until it keeps an item waiting that is alone. */
  #hasUnseenLine: boolean;
  /** How many are in a stage, and have let the next one go. */
  #aside = 0;
  /** How many may be. An item that goes on to wait longer than that in a line takes a place away, and the others add places. */
  #places = Infinity;
  /** A moving average of the time that items spend in a stage. */
  #stageMs: number | undefined;
  /** That of the item that found no place. */
  #lookAgain: (() => void) | undefined;

  constructor(limiter?: Limiter) {
    this.#hasUnseenLine = !!limiter && !limitOf(limiter);
  }

  /** Whether to take a wait that no line of ours has reported for one in line. */
  isInUnseenLine(isAlone: boolean): boolean {
    return (this.#hasUnseenLine &&= !isAlone);
  }

  #noteStage(ms: number): void {
    const usual = this.#stageMs ?? ms;
    this.#stageMs = usual + (ms - usual) / STAGES_REMEMBERED;
  }

  /** Follows `holder`, whose call of the limiter is under `call`. */
  watch(call: Link, holder: Holder): Way {
    // The handing over counts as a line.
    let lines = 1;
    /** Set while it waits in a stage, or once it has started over. */
    let state: 'holding' | 'aside' | 'retrying' | undefined;
    let inStageSince = 0;
    /** Set while it has stood in a line after a stage, for less than the average time in that. */
    let cancelTimer: Cancel | undefined;
    const isElsewhere = () => lines === 0 && holder.mayLetGo();
    const isInStage = () => state === 'holding' || state === 'aside';

    const look = () => {
      if (!isElsewhere() || state === 'aside') return;
      if (state === 'retrying') return holder.letGo(true);
      if (!state) inStageSince = performance.now();
      state = 'holding';
      if (this.isInUnseenLine(holder.isAlone())) return;
      if (this.#aside + 1 > this.#places) return void (this.#lookAgain = look);
      state = 'aside';
      this.#aside++;
      holder.letGo(false);
    };

    const moveOn = (next?: 'retrying') => {
      if (isInStage()) this.#noteStage(performance.now() - inStageSince);
      if (state === 'aside') this.#aside--;
      state = next;
      if (this.#lookAgain) void ticks(GRACE_TICKS).then(this.#lookAgain);
      this.#lookAgain = undefined;
    };

    const onWait = (change: 1 | 0 | -1) => {
      lines += change;
      if (change === 0) moveOn('retrying');
      if (change === 1 && isInStage()) {
        moveOn();
        cancelTimer = startTimer(this.#stageMs!, () => {
          cancelTimer = undefined;
          this.#places = Math.max(0, Math.min(this.#places - 1, this.#aside));
        });
      } else if (lines === 0 && cancelTimer) {
        cancelTimer();
        cancelTimer = undefined;
        this.#places += 1 / PASSES_FOR_A_PLACE;
      }
      holder.onWait?.(change);
      // A stage that only wraps a limit may take a few ticks to get there.
      if (isElsewhere()) void ticks(GRACE_TICKS).then(look);
    };

    call.onWait = onWait;
    return {
      handedOver(outcome) {
        const leave = () => moveOn();
        outcome.then(leave, leave);
        onWait(-1);
      },
      started: () => {
        if (isInStage()) this.#places += 1 / PASSES_FOR_A_PLACE;
        moveOn();
      },
    };
  }
}
