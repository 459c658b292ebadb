// A call that lent its room at once each time might never start. One that has been recalled keeps
// the room for a while first, which holds up any task that needs it to end, so it must be no longer
// than it has to be.
import { now } from '@erelong/core';

const LONGEST_FIRST_HOLD_MS = 5000;

/** The last time that a call was sent back into line. */
export interface Recall {
  at: number;
  /** How many calls of its lane had started by then. */
  starts: number;
  /** How often it had been recalled before with none starting in between. */
  streak: number;
}

export function nextRecall(last: Recall | undefined, starts: number): Recall {
  return { at: now(), starts, streak: last?.starts === starts ? last.streak + 1 : 0 };
}

/**
 * For how many ms a call that is let through again keeps its room. That goes by its wait for the
 * room. Its wait for the permit would include the holds of others, and so grow without end.
 */
export function holdAfter({ at, streak }: Recall): number {
  return Math.min(Math.max(now() - at, 1), LONGEST_FIRST_HOLD_MS) * 2 ** streak;
}
