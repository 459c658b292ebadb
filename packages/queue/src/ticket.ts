import { now } from '@erelong/core';
import type { AbortSource, Cancel, Link, Linked, RunOptions, Task } from '@erelong/core';

/**
 * Where a task stands.
 * - `at door`: it was pushed, and waits for room.
 * - `in line`: it has been accepted, and waits for its turn.
 * - `called`: its turn has come, and it is about to start.
 * - `at key`: it has been called, and waits for its key's limiter without a slot.
 * - `at limiter`: it has been called, and waits for the queue's limiter.
 * - `left`: it has started, or a limiter has settled it.
 * - `dropped`: it was aborted, cleared, shut out or kept waiting too long.
 */
export type TicketState =
  'at door' | 'in line' | 'called' | 'at key' | 'at limiter' | 'left' | 'dropped';

/** A task, from when it is given to the queue until it starts. What few tasks have is optional, to keep a backlog small. */
export interface Ticket extends Linked<Ticket> {
  state: TicketState;
  readonly task: Task<unknown>;
  readonly priority: number;
  readonly signal: AbortSource | undefined;
  /** Resumes it in its caller's async context, to see where it stands. */
  wake: ((self: Ticket) => void) | undefined;
  /** What its caller was given. */
  answer: Promise<unknown> | undefined;
  /** What the limiters are told, and when `maxWait` runs out. */
  terms?: Pick<RunOptions, 'weight' | 'cost'> & { giveUpAt: number };
  key?: unknown;
  unsubscribe?: Cancel | undefined;
  cancelTimer?: Cancel;
  /** For a pushed task, until it is called. */
  onAccept?: (() => void) | undefined;
  /** Why it was dropped. */
  reason?: unknown;

  // Each call that a key's limiter makes of a task is an attempt, with a ticket of its own.
  /** The call of the key's limiter, on the task's ticket and on those of its attempts. */
  keyCall?: Link;
  /** On the first attempt: the task's ticket, which counts as waiting in its place. */
  standsFor?: Ticket | undefined;
  /** On an attempt: whether its key's limiter has been paused since it let it through. */
  isHeldBack?: () => boolean;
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
  const maxWait = giveUpAt < Infinity ? Math.max(0, giveUpAt - now()) : undefined;
  return { weight, cost, maxWait };
}
