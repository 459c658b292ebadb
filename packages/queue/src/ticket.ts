import type { AbortSource, Cancel, Linked, Task } from '@erelong/core';

/**
 * Where a task stands.
 * - `at door`: it was pushed, and waits for room.
 * - `in line`: it has been accepted, and waits for its turn.
 * - `called`: its turn has come, and it is about to start.
 * - `at limiter`: it has been called, and waits to be admitted.
 * - `left`: it has started, or the limiter has settled it.
 * - `dropped`: it was aborted, cleared or shut out before it started.
 */
export type TicketState = 'at door' | 'in line' | 'called' | 'at limiter' | 'left' | 'dropped';

/** A task, from when it is given to the queue until it starts. */
export interface Ticket extends Linked<Ticket> {
  state: TicketState;
  readonly task: Task<unknown>;
  readonly priority: number;
  readonly signal: AbortSource | undefined;
  /** Resumes it in its caller's async context, to see where it stands. */
  wake: ((self: Ticket) => void) | undefined;
  /** What its caller was given. */
  answer: Promise<unknown> | undefined;
  unsubscribe?: Cancel | undefined;
  /** For a pushed task, until it is called. */
  onAccept?: (() => void) | undefined;
  /** Why it was dropped. */
  reason?: unknown;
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
