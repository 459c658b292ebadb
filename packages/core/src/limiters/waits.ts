import type { Link } from '../abort/link.js';
import { GRACE_TICKS, ticks } from '../promises/thenable.js';
import { now } from '../time/clock.js';
import type { Cancel, Limiter } from '../types/shared.js';
import { limitOf } from './limit.js';
import { Places } from './places.js';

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
  readonly #places = new Places();
  /** That of the item that found no place. */
  #lookAgain: (() => void) | undefined;

  constructor(limiter?: Limiter) {
    this.#hasUnseenLine = !!limiter && !limitOf(limiter);
  }

  /** Whether to take a wait that no line of ours has reported for one in line. */
  isInUnseenLine(isAlone: boolean): boolean {
    return (this.#hasUnseenLine &&= !isAlone);
  }

  /** Follows `holder`, whose call of the limiter is under `call`. */
  watch(call: Link, holder: Holder): Way {
    const places = this.#places;
    // The handing over counts as a line.
    let lines = 1;
    /** In a stage it is `holding` the next item back, or has stepped `aside`. It is `retrying` once it has started over. */
    let state: 'holding' | 'aside' | 'retrying' | undefined;
    let inStageSince = 0;
    /** Set while it stands in a line that a stage has led to. */
    let leaveLine: Cancel | undefined;
    const isElsewhere = () => lines === 0 && holder.mayLetGo();
    const isInStage = () => state === 'holding' || state === 'aside';

    const look = () => {
      if (!isElsewhere() || state === 'aside') return;
      if (state === 'retrying') return holder.letGo(true);
      if (!state) inStageSince = now();
      state = 'holding';
      if (this.isInUnseenLine(holder.isAlone())) return;
      if (!places.hasFree) return void (this.#lookAgain = look);
      state = 'aside';
      places.taken++;
      holder.letGo(false);
    };

    const moveOn = (next?: 'retrying') => {
      if (isInStage()) places.noteStage(now() - inStageSince);
      if (state === 'aside') places.taken--;
      state = next;
      if (this.#lookAgain) void ticks(GRACE_TICKS).then(this.#lookAgain);
      this.#lookAgain = undefined;
    };

    const onWait = (change: 1 | 0 | -1) => {
      lines += change;
      if (change === 0) moveOn('retrying');
      if (change === 1 && isInStage()) {
        moveOn();
        leaveLine = places.timeLine();
      } else if (lines === 0) {
        leaveLine?.();
        leaveLine = undefined;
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
        if (isInStage()) places.widen();
        moveOn();
      },
    };
  }
}
