import {
  attempt,
  bounded,
  follow,
  Link,
  linkBehind,
  linksBetween,
  onAbort,
  reasonOf,
  reviewPasses,
  runThrough,
  takePasses,
  type Context,
  type Limiter,
} from '@erelong/core';
import type { Scheduler } from './scheduler.js';
import { runOptionsOf, type Call, type Ticket } from './ticket.js';

/** Runs `call`, whose turn has come, through the queue's limiter. */
export function runAtLimiter(
  scheduler: Scheduler,
  limiter: Limiter,
  ticket: Ticket,
  call: Call,
): Promise<unknown> {
  const { backlog } = scheduler;
  const link = (ticket.limiterCall = new Link(call.signal));
  backlog.move(ticket, 'at limiter');

  // If it is called off, a stage may have to roll back. But someone else's may also ignore its signal.
  let onLeft: (() => void) | undefined;
  const unsubscribe = onAbort(link, () => {
    scheduler.leaving++;
    void bounded(new Promise<void>((resolve) => (onLeft = resolve))).then(() => {
      scheduler.leaving--;
      scheduler.advance();
    });
  })!;

  // The slot that was kept is taken when the limiter first calls the task, or answers without having done so.
  let hasSlot = false;
  function takeSlot(): void {
    if (hasSlot || link.aborted) return;
    hasSlot = true;
    unsubscribe();
    ticket.limiterCall = undefined;
    scheduler.takeSlot(ticket, call);
  }

  function start(context: Context): unknown {
    const granted = linkBehind(context);
    if (call.passes && !hasSlot) reviewPasses(call.passes);
    if (link.aborted) {
      // Its key's limits have called it back, so this is no start for the limiter's either.
      takePasses(linksBetween(granted, link));
      throw reasonOf(link);
    }
    granted.onWait = undefined;
    way.started();
    takeSlot();
    return call.task(context);
  }

  const way = scheduler.waits.watch(link, {
    mayLetGo: () =>
      scheduler.concurrency < Infinity && backlog.holder === ticket && ticket.limiterCall === link,
    isAlone: () => scheduler.running === 0,
    letGo() {
      backlog.holder = undefined;
      scheduler.advance();
    },
  });
  const outcome = attempt(() => runThrough(limiter, start, link, runOptionsOf(ticket)));
  way.handedOver(outcome);
  outcome.then(takeSlot, takeSlot);

  const freeSlot = call.onEnd ?? scheduler.freeSlot;
  return follow(link, outcome, () => (hasSlot ? freeSlot() : onLeft?.())).catch(
    (error: unknown) => {
      if (hasSlot) throw error;
      // It has been dropped or called back, and goes on from where it now stands.
      return scheduler.resume(ticket, call);
    },
  );
}
