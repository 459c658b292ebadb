import {
  abortError,
  Link,
  noop,
  onAbort,
  reasonOf,
  reportLine,
  reviewPasses,
  runLinked,
  startTimer,
  timeUntil,
  Waits,
  waitTooLong,
  type AbortSource,
  type Cancel,
  type Limiter,
} from '@erelong/core';
import { Backlog } from './backlog.js';
import { KeyCall } from './keys.js';
import { runAtLimiter } from './limiter.js';
import { Nesting } from './nesting.js';
import type { Call, Ticket } from './ticket.js';
import type { PerKey } from './types.js';

/** What of a queue's options the scheduler needs. */
export interface Limits {
  capacity: number;
  limiter: Limiter | undefined;
  perKey: PerKey | undefined;
}

/**
 * Decides when the tasks of a queue are accepted and started. Every event ends in `advance`.
 *
 * A task that waits goes on as a continuation of a promise that its caller made, for the sake of its
 * async context. So being woken is only a prompt: it keeps its place until it has found, on resuming,
 * that it is still first and that a slot is still free.
 */
export class Scheduler {
  /** Calls that have a slot, and have not really ended. */
  running = 0;
  /** Calls of a key's limiter that have not really ended. */
  keyCalls = 0;
  /** Calls of the queue's limiter that were called off, and keep their slot until they have left it. */
  leaving = 0;
  /** Set by each `clear`. A key's limiter that was called before it gets no further attempt. */
  lastClear: { reason: unknown } | undefined;
  readonly backlog: Backlog;
  /** If it is infinite, nothing would bound the tasks that are on their way through a limiter. */
  concurrency = Infinity;
  /** Those at the queue's limiter. */
  readonly waits: Waits;
  /** How many may run at present: 0 while the queue is paused. */
  #slots = 0;
  readonly #nesting = new Nesting();
  readonly #limits: Limits;
  readonly #isLimited: boolean;
  readonly #onAdvance: () => void;

  constructor(limits: Limits, onAdvance: () => void) {
    this.backlog = new Backlog(limits.perKey);
    this.#limits = limits;
    this.waits = new Waits(limits.limiter);
    this.#isLimited = !!(limits.limiter ?? limits.perKey);
    this.#onAdvance = onAdvance;
  }

  /** Whether a newcomer would be accepted at once. */
  get isOpen(): boolean {
    return !this.backlog.door.first && this.#hasRoom;
  }

  /** How many tasks can be called at once. Under a limiter it is one: the rest stay in line, where priorities count. */
  get #callable(): number {
    const { atLimiter, holder } = this.backlog;
    const free = Math.max(0, this.#slots - this.running - this.leaving - atLimiter.size);
    return holder ? 0 : this.#isLimited ? Math.min(free, 1) : free;
  }

  get #hasRoom(): boolean {
    const [{ capacity }, { size, atLimiter }] = [this.#limits, this.backlog];
    // A task that finds a free slot needs no room. But under a limiter it may have to wait all the same.
    if (!this.#isLimited) return size + 1 <= capacity + this.#callable;
    const forOne = Math.max(this.#callable, Math.min(this.leaving, 1));
    return size + 1 <= Math.max(capacity, atLimiter.size + forOne);
  }

  setConcurrency(concurrency: number, isPaused: boolean): void {
    const { backlog } = this;
    this.#slots = isPaused ? 0 : concurrency;
    this.concurrency = concurrency;
    // They must not get permits that they cannot use, which others may need.
    if (this.running + backlog.atLimiter.size > this.#slots) {
      const calls = backlog.recall().map(({ limiterCall }) => limiterCall!);
      for (const call of calls) call.abort(abortError('queue: the task has to wait again'));
    }
    this.advance();
  }

  /** Takes a task in, at the door if there is no room, and settles as it does. */
  submit(ticket: Ticket): Promise<unknown> {
    const { signal, terms } = ticket;
    this.backlog.enter(ticket, this.isOpen ? 'in line' : 'at door');
    if (ticket.state === 'in line') accept(ticket);
    if (signal) ticket.unsubscribe = this.#listen(ticket, signal);
    this.moveUp();
    if (terms) this.#limitWait(ticket, timeUntil(terms.giveUpAt));
    if (ticket.state === 'dropped') return Promise.reject(ticket.reason);
    return this.#nesting.enter(ticket, this.resume);
  }

  #listen(ticket: Ticket, signal: AbortSource): Cancel {
    const unsubscribe = onAbort(signal, (reason) => this.#callOff(ticket, reason))!;
    // This queue may be the limiter of a collection, or of another queue.
    const reportLeaving = reportLine(signal);
    if (!reportLeaving) return unsubscribe;
    return () => {
      unsubscribe();
      reportLeaving();
    };
  }

  #limitWait(ticket: Ticket, ms = Infinity): void {
    const expire = () => this.#callOff(ticket, waitTooLong('queue'));
    if (ms <= 0 && ticket.state !== 'called') expire();
    else if (ms < Infinity) ticket.cancelTimer = startTimer(ms, expire);
  }

  #callOff(ticket: Ticket, reason: unknown): void {
    this.#drop(ticket, reason);
    this.advance();
  }

  /** Moves up every task that can move, and prompts the first if it can go on. */
  advance(): void {
    this.moveUp();
    const { first } = this.backlog.called;
    if (first && this.#callable > 0) first.wake?.(first);
    this.#onAdvance();
  }

  /** Calls and accepts the tasks that there is room for. */
  moveUp(): void {
    const { backlog } = this;
    const { turns } = backlog;
    for (;;) {
      if (backlog.called.size < this.#callable && backlog.callNext()) continue;
      // One that steps aside keeps no slot from other keys, but there must be one for it and the next.
      if (this.running + turns.aside + 2 <= this.#slots && turns.stepAside()) continue;
      const pushed = backlog.door.first;
      if (!pushed || !this.#hasRoom) return;
      // One abort can be meant for many, of whom this one has not heard yet.
      if (pushed.signal?.aborted) this.#drop(pushed, reasonOf(pushed.signal));
      else {
        backlog.move(pushed, 'in line');
        accept(pushed);
      }
    }
  }

  /** Rejects the pushes that wait for room. */
  shutDoor(reason: unknown): void {
    const { door } = this.backlog;
    while (door.first) this.#drop(door.first, reason);
  }

  /** Rejects every task that is waiting. */
  clear(reason: unknown): void {
    this.lastClear = { reason };
    for (let next = this.backlog.any(); next; next = this.backlog.any()) this.dropCleared(next);
    this.advance();
  }

  dropCleared(ticket: Ticket): void {
    // Whoever clears knows of it, so a call that is ignored does not report it.
    ticket.answer?.catch(noop);
    this.#drop(ticket, this.lastClear!.reason);
  }

  /** For a task that will not wait again. */
  remove(ticket: Ticket, state: 'left' | 'dropped'): void {
    this.backlog.move(ticket, state);
    ticket.unsubscribe?.();
    ticket.unsubscribe = undefined;
    ticket.cancelTimer?.();
  }

  #drop(ticket: Ticket, reason: unknown): void {
    this.remove(ticket, 'dropped');
    ticket.reason = reason;
    ticket.wake?.(ticket);
    (ticket.keyCall ?? ticket.limiterCall)?.abort(reason);
  }

  /** Has `call` go on, be rejected, or wait to be woken. It runs in the async context of whoever made the call. */
  readonly resume = (ticket: Ticket, call: Call = ticket): Promise<unknown> => {
    if (ticket.state === 'dropped') throw ticket.reason;
    if (call !== ticket && call.signal!.aborted) throw reasonOf(call.signal!);
    if (ticket === this.backlog.called.first && this.#callable > 0) return this.#goOn(ticket, call);
    const woken = new Promise<Ticket>((wake) => (ticket.wake = wake));
    this.advance();
    return woken.then(call === ticket ? this.resume : () => this.resume(ticket, call));
  };

  #goOn(ticket: Ticket, call: Call): Promise<unknown> {
    const { limiter, perKey } = this.#limits;
    if (perKey && ticket.way && call === ticket) return new KeyCall(this, ticket).run(perKey);
    if (call.passes) {
      reviewPasses(call.passes);
      if (call.signal!.aborted) throw reasonOf(call.signal!);
    }
    if (limiter) return runAtLimiter(this, limiter, ticket, call);
    const link = new Link(call.signal);
    link.onWait = undefined;
    this.takeSlot(ticket, call);
    return runLinked(call.task, { signal: link }, call.onEnd ?? this.freeSlot);
  }

  takeSlot(ticket: Ticket, call: Call): void {
    if (call.onSlot) call.onSlot();
    else this.remove(ticket, 'left');
    this.running++;
    this.advance();
  }

  readonly freeSlot = (): void => {
    this.running--;
    this.advance();
  };
}

function accept(ticket: Ticket): void {
  if (!ticket.onAccept) return;
  ticket.onAccept();
  ticket.onAccept = undefined;
}
