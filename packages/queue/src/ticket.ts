import { timeUntil } from '@erelong/core';
import type { AbortSource, Cancel, Link, Linked, Pass, RunOptions, Task } from '@erelong/core';

/**
 * Where a task stands. One without a limiter for its key goes from `in line` through `called` and
 * `at limiter` to `left`. One that has such a limiter is called to go there, and then once for each attempt.
 *
 * - `at door`: it was pushed, and waits for room.
 * - `in line`: it has been accepted, and waits for its turn.
 * - `called`: its turn has come, and it is about to go on.
 * - `at key`: it waits for its key's limiter, before or between attempts, without a slot.
 * - `admitted`: that has let it through, and it waits for a slot.
 * - `at limiter`: a slot is kept for it, and it waits for the queue's limiter.
 * - `in attempt`: an attempt that its key's limiter made is running.
 * - `at exit`: that has ended and no other is known to follow, but its key's limiter has yet to answer.
 * - `left`: it will not wait again.
 * - `dropped`: it was aborted, cleared, shut out or kept waiting too long.
 */
export type TicketState =
  | 'at door'
  | 'in line'
  | 'called'
  | 'at key'
  | 'admitted'
  | 'at limiter'
  | 'in attempt'
  | 'at exit'
  | 'left'
  | 'dropped';

/** A call of a task, which needs a slot: the ticket itself, or an attempt that its key's limiter makes. */
export interface Call {
  task: Task<unknown>;
  readonly signal: AbortSource | undefined;
  /** Those of its key's limits. */
  readonly passes?: readonly Pass[];
  /** It has taken its slot. */
  onSlot?: () => void;
  /** It has really ended, and this must see to the freeing of its slot. */
  onEnd?: () => void;
}

/** A task, for as long as the queue has it. What few tasks have is optional, to keep a backlog small. */
export interface Ticket extends Call, Linked<Ticket> {
  state: TicketState;
  readonly priority: number;
  /** Resumes it in its caller's async context, to see where it stands. */
  wake: ((self: Ticket) => void) | undefined;
  /** What its caller was given. */
  answer: Promise<unknown> | undefined;
  /** What the limiters are told, and when `maxWait` runs out. */
  terms?: Pick<RunOptions, 'weight' | 'cost'> & { giveUpAt: number };
  key?: unknown;
  unsubscribe?: Cancel | undefined;
  cancelTimer?: Cancel;
  /** For a pushed task, until it is accepted. */
  onAccept?: (() => void) | undefined;
  /** Why it was dropped. */
  reason?: unknown;
  /** Set from when it is called to go to its key's limiter until it has a slot. It is `aside` once it has let the next one go there, and `parked` if it then meets a line or a retry. */
  way?: 'sent' | 'aside' | 'parked' | undefined;
  /** The call of its key's limiter, once that has been made. */
  keyCall?: Link;
  /** The call of the queue's limiter, while it waits there. */
  limiterCall?: Link | undefined;
}

/** Makes the {@link Ticket} of a task that has just arrived. */
export function createTicket(
  task: Task<unknown>,
  priority: number,
  signal: AbortSource | undefined,
): Ticket {
  const state = 'at door';
  return {
    state,
    task,
    priority,
    signal,
    wake: undefined,
    answer: undefined,
    ahead: undefined,
    behind: undefined,
  };
}

/** The options for a limiter that is to run `ticket`. */
export function runOptionsOf({ terms }: Ticket): RunOptions | undefined {
  if (!terms) return;
  const { weight, cost, giveUpAt } = terms;
  return { weight, cost, maxWait: timeUntil(giveUpAt) };
}
