import type { Link } from '../abort/link.js';
import { GRACE_TICKS, ticks } from '../promises/thenable.js';
import type { Limiter } from '../types/shared.js';
import { limitOf } from './limit.js';

/**
 * For an item that is being handed to a limiter under `call`, and holds back the next. Calls `letGo`
 * if it turns out to wait elsewhere than in line at one of our limits, while it still `mayLetGo`.
 * Call the result once it has been handed over.
 */
export function watchWaits(call: Link, mayLetGo: () => boolean, letGo: () => void): () => void {
  // The handing over counts as one.
  let lines = 1;
  const isElsewhere = () => lines === 0 && mayLetGo();
  function onWait(change: number): void {
    lines += change;
    // A stage that only wraps a limit may take a few ticks to get there.
    if (isElsewhere()) void ticks(GRACE_TICKS).then(() => isElsewhere() && letGo());
  }
  call.onWait = onWait;
  return () => onWait(-1);
}

/**
 * Someone else's limiter may have a line that we cannot see. The result is asked about each wait
 * there, and takes it for one in line, until the limiter keeps an item waiting while it `isEmpty`.
 */
export function unseenLineOf(limiter: Limiter): (isEmpty: boolean) => boolean {
  let mayHaveLine = !limitOf(limiter);
  return (isEmpty) => (mayHaveLine &&= !isEmpty);
}
