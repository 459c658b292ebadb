import {
  addMembers,
  attempt,
  createContext,
  follow,
  GRACE_TICKS,
  Link,
  linkOf,
  linksBetween,
  onAbort,
  reasonOf,
  runThrough,
  startPasses,
  takePasses,
  untilGraceEnds,
  unwrap,
  type AbortSource,
  type Context,
  type Limiter,
  type Task,
} from '@erelong/core';
import { watchKeyWaits } from './key-waits.js';
import type { Scheduler } from './scheduler.js';
import { runOptionsOf, type Call, type Ticket, type TicketState } from './ticket.js';
import { timed } from './timed.js';
import type { PerKey } from './types.js';

/** A task's one call of its key's limiter. It finds a slot for each attempt that the limiter makes. */
export class KeyCall {
  readonly #scheduler: Scheduler;
  readonly #ticket: Ticket;
  readonly #link: Link;
  readonly #clearBefore: Scheduler['lastClear'];
  /** Set while an attempt waits for a slot. It wakes those that were made meanwhile, as by hedging. */
  #behind: (() => void)[] | undefined;
  /** Attempts that have a slot, and no outcome yet. */
  #undecided = 0;
  /** What is known of the last of them. It is `retried` once another is sure to follow. */
  #last: 'succeeded' | 'failed' | 'retried' = 'retried';
  #lastSignal: AbortSource | undefined;
  #isAnswered = false;
  /** The slots of attempts that have ended a moment ago. */
  #spentSlots = 0;
  /** Counts the calls of `#settleUp`, and of `#settleUpSoon`, which each supersedes. */
  #moment = 0;

  constructor(scheduler: Scheduler, ticket: Ticket) {
    this.#scheduler = scheduler;
    this.#ticket = ticket;
    this.#link = ticket.keyCall = new Link(ticket.signal);
    this.#clearBefore = scheduler.lastClear;
  }

  run(perKey: PerKey): Promise<unknown> {
    const [scheduler, ticket, link] = [this.#scheduler, this.#ticket, this.#link];
    const limiter: Limiter = { run: (task, options) => perKey.run(ticket.key, task, options) };
    scheduler.backlog.move(ticket, 'at key');
    scheduler.keyCalls++;

    const way = watchKeyWaits(scheduler, ticket, link, () => this.#onRetry());
    const task = (context: Context) => {
      way.admitted();
      return this.#attempt(context);
    };
    const outcome = attempt(() => runThrough(limiter, task, link, runOptionsOf(ticket)));
    way.handedOver(perKey.get(ticket.key), outcome);
    const onAnswer = () => {
      this.#isAnswered = true;
      this.#settleUp();
    };
    outcome.then(onAnswer, onAnswer);
    // If it has to wait, the slot is someone else's.
    scheduler.advance();
    return follow(link, outcome, () => {
      scheduler.keyCalls--;
      this.#settleUp();
    });
  }

  /** Takes over the start and a last deadline from the key's limiter, so that neither counts the wait for a slot. */
  #attempt(context: Context): Promise<unknown> {
    const [ticket, granted] = [this.#ticket, unwrap(context)];
    const links = linksBetween(granted.signal, this.#link);
    const passes = takePasses(links);
    const deadlines = links.flatMap((link) => link.takeDeadline?.() ?? []);
    const { task } = ticket;

    const start: Task<unknown> = (inner) => {
      const data = addMembers({ ...granted }, unwrap(inner));
      ticket.cancelTimer?.();
      if (ticket.terms) ticket.terms.giveUpAt = Infinity;
      const link = linkOf(data.signal)!;
      for (const between of linksBetween(link, granted.signal)) between.blame();
      return startPasses(passes, link, () => task(createContext(data)));
    };
    return this.#seekSlot(
      { task: deadlines.reduce(timed, start), signal: granted.signal, passes },
      links,
    );
  }

  /** `links` are those of the key's limiter. */
  #seekSlot(call: Call, links: Link[]): Promise<unknown> {
    const [scheduler, ticket, signal] = [this.#scheduler, this.#ticket, call.signal!];
    if (this.#behind) {
      const turn = new Promise<void>((resolve) => this.#behind!.push(resolve));
      return turn.then(() => this.#seekSlot(call, links));
    }
    if (this.#isCleared) scheduler.dropCleared(ticket);
    if (signal.aborted) throw reasonOf(signal);

    const behind: (() => void)[] = (this.#behind = []);
    const stopSeeking = () => {
      unsubscribe();
      this.#behind = undefined;
      for (const wake of behind) wake();
    };
    const unsubscribe = onAbort(signal, () => {
      stopSeeking();
      ticket.wake?.(ticket);
      this.#last = 'retried';
      this.#settleUp();
    })!;
    let hasSlot = false;
    call.onSlot = () => {
      stopSeeking();
      hasSlot = true;
      this.#lastSignal = signal;
      this.#undecided++;
      scheduler.backlog.move(ticket, 'in attempt');
    };
    call.onEnd = untilGraceEnds(links, () => {
      if (hasSlot) this.#spentSlots++;
      void this.#settleUpSoon();
    });
    const onOutcome = (hasSucceeded: boolean) => {
      if (!hasSlot) return;
      this.#undecided--;
      this.#last = hasSucceeded ? 'succeeded' : 'failed';
      void this.#settleUpSoon();
    };

    scheduler.backlog.move(ticket, 'admitted');
    scheduler.moveUp();
    const outcome = attempt(scheduler.resume, ticket, call);
    outcome.then(
      () => onOutcome(true),
      () => onOutcome(false),
    );
    return outcome;
  }

  #onRetry(): void {
    // A retry aborts the attempt that it gives up. Any other is a stage's own, as of a commit.
    if (!this.#lastSignal?.aborted) return;
    this.#last = 'retried';
    void this.#settleUpSoon();
  }

  get #isCleared(): boolean {
    return this.#scheduler.lastClear !== this.#clearBefore;
  }

  /** Where the ticket stands while no attempt waits for a slot. */
  get #restingState(): TicketState {
    if (this.#isAnswered) return 'left';
    if (this.#undecided > 0) return 'in attempt';
    // After a failure, someone else's stage may be rolling back or about to retry. A clear that came
    // while the attempt ran must not replace its error.
    const goesOn = this.#last === 'retried' || (this.#last === 'failed' && !this.#isCleared);
    return goesOn ? 'at key' : 'at exit';
  }

  /** Lets an outcome reach the key's limiter first, which may answer, open a breaker or pause a rate. */
  async #settleUpSoon(): Promise<void> {
    const moment = ++this.#moment;
    for (let tick = 0; tick < GRACE_TICKS && !this.#isAnswered; tick++) {
      await Promise.resolve();
      if (moment !== this.#moment) return;
    }
    this.#settleUp();
  }

  /** Brings the ticket and the slots up to date. */
  #settleUp(): void {
    const [scheduler, ticket, state] = [this.#scheduler, this.#ticket, this.#restingState];
    this.#moment++;
    if (!this.#behind && ticket.state !== state && ticket.state !== 'dropped') {
      if (state === 'left') scheduler.remove(ticket, state);
      else if (state === 'at key' && this.#isCleared) scheduler.dropCleared(ticket);
      else scheduler.backlog.move(ticket, state);
    }
    scheduler.running -= this.#spentSlots;
    this.#spentSlots = 0;
    scheduler.advance();
  }
}
