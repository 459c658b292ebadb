import { reasonOf, unwrap, type Task } from '@erelong/core';
import type { Ticket } from './ticket.js';

// Under a key's policy of five stages, Node's stack holds about 60.
const DEEPEST = 24;

/** How many tasks, of any queue, are being started inside one another. */
let depth = 0;

/** A task with a free slot starts inside the call that queues it. This keeps a chain of them from filling the stack. */
export class Nesting {
  /** Tasks that have their slot, and are about to be called. The queue's later ones must not begin before them. */
  #putOff = 0;

  /** Calls `start`, which may start the task of `ticket` at once. */
  enter<R>(ticket: Ticket, start: (ticket: Ticket) => R): R {
    if (depth >= DEEPEST || this.#putOff > 0) ticket.task = this.#offTheStack(ticket.task);
    depth++;
    try {
      return start(ticket);
    } finally {
      depth--;
    }
  }

  #offTheStack(task: Task<unknown>): Task<unknown> {
    return (context) => {
      // It has had to wait for its slot.
      if (depth === 0) return task(context);
      this.#putOff++;
      return Promise.resolve().then(() => {
        this.#putOff--;
        const { signal } = unwrap(context);
        if (signal.aborted) throw reasonOf(signal);
        return task(context);
      });
    };
  }
}
