import {
  addMembers,
  createContext,
  delayOf,
  putOffStarts,
  runThrough,
  sleep,
  startAll,
  unwrap,
  type Context,
  type Limiter,
  type Link,
  type Task,
} from '@erelong/core';
import { createTicket, runOptionsOf, type Ticket } from './ticket.js';
import type { PerKey } from './types.js';

/** What the scheduler answers for an attempt that is held back when its turn comes. */
export const HELD_BACK = {};

/**
 * Runs the task of `ticket` through its key's limiter, under `call`. Each time that calls the task,
 * `submit` is given an attempt to find a slot for.
 */
export function runUnderKey(
  perKey: PerKey,
  ticket: Ticket,
  call: Link,
  submit: (attempt: Ticket) => Promise<unknown>,
): Promise<unknown> {
  const { task, priority, key, terms } = ticket;
  const limiter: Limiter = { run: (start, options) => perKey.run(key, start, options) };

  async function makeAttempt(granted: Context): Promise<unknown> {
    const outer = unwrap(granted);
    const { signal } = outer;
    // The key's rate counts the real start, after the wait for a slot.
    const passed = putOffStarts([], signal, call);
    const start: Task<unknown> = (context) =>
      startAll(passed, () => task(createContext(addMembers({ ...outer }, unwrap(context)))));

    for (;;) {
      const attempt = createTicket(start, priority, signal);
      const isFirst = ticket.state === 'at key';
      if (terms) attempt.terms = isFirst ? terms : { ...terms, giveUpAt: Infinity };
      attempt.keyCall = call;
      attempt.standsFor = isFirst ? ticket : undefined;
      attempt.isHeldBack = () => delayOf(passed) > 0;
      const outcome = await submit(attempt);
      if (outcome !== HELD_BACK) return outcome;
      await sleep(delayOf(passed), signal);
    }
  }

  return runThrough(limiter, makeAttempt, call, runOptionsOf(ticket));
}
