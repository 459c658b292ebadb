import { limitOf, Waits, type Limiter, type Link } from '@erelong/core';
import type { Scheduler } from './scheduler.js';
import type { Ticket } from './ticket.js';

/** What is known of a key's limiter that is someone else's. */
interface Stranger {
  /** The calls that it has not answered. */
  calls: number;
  waits: Waits;
}

/** How to tell of a ticket's way through its key's limiter. */
interface KeyWay {
  handedOver(limiter: unknown, outcome: Promise<unknown>): void;
  admitted(): void;
}

const strangers = /* @__PURE__ */ new WeakMap<Limiter, Stranger>();

function strangerOf(kept: unknown): Stranger | undefined {
  const limiter = kept as Limiter;
  if (!(kept as Partial<Limiter> | undefined)?.run || limitOf(limiter)) return;
  if (!strangers.has(limiter)) strangers.set(limiter, { calls: 0, waits: new Waits(limiter) });
  return strangers.get(limiter);
}

/**
 * For a ticket that is being handed to its key's limiter under `call`: lets the key's next task go if
 * this one waits in no line, and tells `onRetry` of each retry's wait.
 */
export function watchKeyWaits(
  scheduler: Scheduler,
  ticket: Ticket,
  call: Link,
  onRetry: () => void,
): KeyWay {
  const { turns } = scheduler.backlog;
  let stranger: Stranger | undefined;

  const way = turns.waitsOf(ticket).watch(call, {
    mayLetGo: () => scheduler.concurrency < Infinity && turns.isHolder(ticket),
    isAlone: () => true,
    letGo(isRetrying) {
      const isAlone = stranger?.calls === 1 || scheduler.running === 0;
      if (isRetrying) turns.letGoAmong(scheduler.concurrency, ticket);
      else if (!stranger?.waits.isInUnseenLine(isAlone))
        turns.offerToStepAside(scheduler.concurrency, ticket);
      scheduler.advance();
    },
    onWait(change) {
      if (change === 0) onRetry();
      if (change === -1 || !ticket.way) return;
      turns.park(ticket);
      scheduler.advance();
    },
  });

  return {
    handedOver(limiter, outcome) {
      const known = (stranger = strangerOf(limiter));
      way.handedOver(outcome);
      if (!known) return;
      known.calls++;
      const onAnswer = () => known.calls--;
      outcome.then(onAnswer, onAnswer);
    },
    admitted: () => way.started(),
  };
}
