// A task with a free slot starts inside the call that queues it. A chain of them, through any number
// of queues, must not fill the stack.
import { reasonOf, unwrap, type Task } from '@erelong/core';
import type { Ticket } from './ticket.js';

// Under a key's policy of five stages, Node's stack holds about 60.
const DEEPEST = 24;

let depth = 0;
/** Tasks that have their slot, and are about to be called. Later ones must not begin before them. */
let putOff = 0;

/** Calls `start`, which may start the task of `ticket` at once. */
export function nest<R>(ticket: Ticket, start: (ticket: Ticket) => R): R {
  if (depth >= DEEPEST || putOff > 0) ticket.task = offTheStack(ticket.task);
  depth++;
  try {
    return start(ticket);
  } finally {
    depth--;
  }
}

function offTheStack(task: Task<unknown>): Task<unknown> {
  return (context) => {
    // It has had to wait for its slot.
    if (depth === 0) return task(context);
    putOff++;
    return Promise.resolve().then(() => {
      putOff--;
      const { signal } = unwrap(context);
      if (signal.aborted) throw reasonOf(signal);
      return task(context);
    });
  };
}
