import type { Link } from '../abort/link.js';
import { GRACE_TICKS, ticks } from '../promises/thenable.js';
import type { Limiter } from '../types/shared.js';
import { limitOf } from './limit.js';

// A rate lets a few through without a wait in each window, which does not show that its line is gone.
const CLEAR_PASSES = 32;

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
  handedOver(): void;
  started(): void;
}

/** Learns where the items that are handed to one limiter wait, and so whether each should hold back the next. */
export class Waits {
  /** Someone else's limiter may have a line that we cannot see, until it keeps an item waiting that is alone. */
  #hasUnseenLine: boolean;
  /** Once a stage has led to a line: how many must pass without one, before more go through it at once. */
  #probation = 0;

  constructor(limiter?: Limiter) {
    this.#hasUnseenLine = !!limiter && !limitOf(limiter);
  }

  /** Whether to take a wait that no line of ours has reported for one in line. */
  isInUnseenLine(isAlone: boolean): boolean {
    return (this.#hasUnseenLine &&= !isAlone);
  }

  /** Follows `holder`, whose call of the limiter is under `call`. */
  watch(call: Link, holder: Holder): Way {
    // The handing over counts as a line.
    let lines = 1;
    let place: 'stage' | 'line' | 'retry' | undefined;
    const isElsewhere = () => lines === 0 && holder.mayLetGo();

    const look = () => {
      if (!isElsewhere()) return;
      place ??= 'stage';
      if (place === 'retry') holder.letGo(true);
      else if (!this.isInUnseenLine(holder.isAlone()) && this.#probation === 0) holder.letGo(false);
    };

    const onWait = (change: 1 | 0 | -1) => {
      lines += change;
      if (change === 0) place = 'retry';
      if (change === 1 && place === 'stage') {
        place = 'line';
        this.#probation = CLEAR_PASSES;
      }
      holder.onWait?.(change);
      // A stage that only wraps a limit may take a few ticks to get there.
      if (isElsewhere()) void ticks(GRACE_TICKS).then(look);
    };

    call.onWait = onWait;
    return {
      handedOver: () => onWait(-1),
      started: () => {
        if (place === 'stage' && this.#probation > 0) this.#probation--;
        place = 'line';
      },
    };
  }
}
