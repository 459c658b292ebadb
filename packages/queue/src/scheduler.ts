import {
  attempt,
  createContext,
  follow,
  Link,
  noop,
  now,
  onAbort,
  reasonOf,
  runThrough,
  startTimer,
  waitTooLong,
  type Context,
  type Limiter,
} from '@erelong/core';
import { Backlog } from './backlog.js';
import { HELD_BACK, runUnderKey } from './keys.js';
import { runOptionsOf, type Ticket } from './ticket.js';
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
 * A task that waits starts as a continuation of a promise that its caller made, for the sake of its
 * async context. So being woken is only a prompt: it keeps its place until it has found, on resuming,
 * that it is still first and that a slot is still free.
 */
export class Scheduler {
  /** Tasks that have started and not really ended. */
  running = 0;
  /** How many may run at present: 0 while the queue is paused. */
  slots = 0;
  /** Calls of a key's limiter that have not really ended. Between attempts they neither run nor wait here. */
  keyCalls = 0;
  readonly #backlog: Backlog;
  readonly #limits: Limits;
  readonly #onAdvance: () => void;
  /** The call of the one task that waits at the limiter. */
  #callAtLimiter: Link | undefined;

  constructor(limits: Limits, onAdvance: () => void) {
    this.#backlog = new Backlog(!!limits.perKey);
    this.#limits = limits;
    this.#onAdvance = onAdvance;
  }

  /** Tasks that have been accepted and have not started. */
  get waiting(): number {
    return this.#backlog.size;
  }

  /** Whether a newcomer would be accepted at once. */
  get isOpen(): boolean {
    return !this.#backlog.door.first && this.#hasRoom;
  }

  get #free(): number {
    return Math.max(0, this.slots - this.running);
  }

  /** How many tasks can be called at once. Under a limiter it is one: the rest stay in line, where priorities count. */
  get #callable(): number {
    const { limiter, perKey } = this.#limits;
    return limiter || perKey ? Math.min(this.#free, 1) : this.#free;
  }

  get #hasRoom(): boolean {
    const { capacity, limiter, perKey } = this.#limits;
    // A task that finds a free slot needs no room. But under a limiter it may have to wait all the same.
    const room = limiter || perKey ? Math.max(capacity, this.#callable) : capacity + this.#callable;
    return this.waiting + 1 <= room;
  }

  /** Takes a task in, at the door if there is no room, and settles as it does. */
  submit(ticket: Ticket): Promise<unknown> {
    if (this.isOpen) this.#accept(ticket);
    else this.#backlog.door.push(ticket);
    this.#listen(ticket);
    this.#moveUp();
    if (ticket.terms) this.#limitWait(ticket, ticket.terms.giveUpAt - now());
    return ticket.state === 'dropped' ? Promise.reject(ticket.reason) : this.#resume(ticket);
  }

  #listen(ticket: Ticket): void {
    if (ticket.signal)
      ticket.unsubscribe = onAbort(ticket.signal, (reason) => this.#callOff(ticket, reason));
  }

  #limitWait(ticket: Ticket, ms: number): void {
    const expire = () => this.#callOff(ticket, waitTooLong('queue'));
    if (ms <= 0 && ticket.state !== 'called') expire();
    else if (ms < Infinity) ticket.cancelTimer = startTimer(ms, expire);
  }

  #callOff(ticket: Ticket, reason: unknown): void {
    this.#drop(ticket, reason);
    this.advance();
  }

  /** Moves up every task that can move, and prompts the first if it can have a slot. */
  advance(): void {
    this.#moveUp();
    const { first } = this.#backlog;
    const hasSlot = this.#free > 0;
    if (first?.state === 'called' && hasSlot) first.wake?.(first);
    if (first?.state === 'at limiter' && !hasSlot) {
      // It must not get a permit that it cannot use.
      first.state = 'called';
      this.#callAtLimiter!.abort();
    }
    this.#onAdvance();
  }

  #moveUp(): void {
    const backlog = this.#backlog;
    for (;;) {
      if (backlog.called < this.#callable && backlog.callNext()) continue;
      const pushed = backlog.door.first;
      if (!pushed || !this.#hasRoom) return;
      // One abort can be meant for many, of whom this one has not heard yet.
      if (pushed.signal?.aborted) this.#drop(pushed, reasonOf(pushed.signal));
      else {
        backlog.door.remove(pushed);
        this.#accept(pushed);
      }
    }
  }

  /** Rejects the pushes that wait for room. */
  shutDoor(reason: unknown): void {
    const { door } = this.#backlog;
    while (door.first) this.#drop(door.first, reason);
  }

  /** Rejects every task that has not started. */
  clear(reason: unknown): void {
    const backlog = this.#backlog;
    for (let next = backlog.any(); next; next = backlog.any()) {
      // Whoever clears knows of it, so a call that is ignored does not report it.
      next.answer?.catch(noop);
      this.#drop(next, reason);
      // Or the key's limiter would take this for a failure, and try again.
      next.keyCall?.abort(reason);
    }
    this.advance();
  }

  #accept(ticket: Ticket): void {
    this.#backlog.accept(ticket);
    if (!ticket.onAccept) return;
    ticket.onAccept();
    ticket.onAccept = undefined;
  }

  #remove(ticket: Ticket, state: 'left' | 'dropped'): void {
    this.#backlog.remove(ticket);
    if (ticket.state === 'at limiter') this.#callAtLimiter = undefined;
    ticket.unsubscribe?.();
    ticket.cancelTimer?.();
    ticket.state = state;
  }

  #drop(ticket: Ticket, reason: unknown): void {
    const { state } = ticket;
    const call =
      state === 'at limiter'
        ? this.#callAtLimiter
        : state === 'at key'
          ? ticket.keyCall
          : undefined;
    this.#remove(ticket, 'dropped');
    ticket.reason = reason;
    ticket.wake?.(ticket);
    call?.abort(reason);
  }

  /** Starts the task, rejects it, or has it wait to be woken. It runs in the async context of the task's caller. */
  readonly #resume = (ticket: Ticket): Promise<unknown> => {
    if (ticket.state === 'dropped') throw ticket.reason;
    if (ticket === this.#backlog.first && this.#free > 0) return this.#takeTurn(ticket);
    const woken = new Promise<Ticket>((wake) => (ticket.wake = wake));
    this.advance();
    return woken.then(this.#resume);
  };

  #takeTurn(ticket: Ticket): Promise<unknown> {
    const { limiter, perKey } = this.#limits;
    if (perKey && ticket.key !== undefined) return this.#runUnderKey(perKey, ticket);
    if (!ticket.isHeldBack?.())
      return limiter ? this.#runThrough(limiter, ticket) : this.#run(ticket);
    this.#remove(ticket, 'left');
    this.advance();
    return Promise.resolve(HELD_BACK);
  }

  #runUnderKey(perKey: PerKey, ticket: Ticket): Promise<unknown> {
    const call = new Link(ticket.signal);
    call.patient = true;
    ticket.keyCall = call;
    this.#backlog.sendToKey(ticket);
    this.keyCalls++;

    const submit = (one: Ticket) => {
      this.#backlog.admit(one);
      this.#listen(one);
      return this.#resume(one);
    };
    const leave = () => {
      if (ticket.state !== 'at key') return;
      this.#remove(ticket, 'left');
      this.advance();
    };
    const outcome = attempt(runUnderKey, perKey, ticket, call, submit);
    outcome.then(leave, leave);
    // If it has to wait, the slot is someone else's.
    this.advance();
    return follow(call, outcome, () => {
      this.keyCalls--;
      this.advance();
    });
  }

  #run(ticket: Ticket): Promise<unknown> {
    const link = new Link(ticket.signal);
    this.#takeSlot(ticket);
    return follow(link, attempt(ticket.task, createContext({ signal: link })), this.#freeSlot);
  }

  #runThrough(limiter: Limiter, ticket: Ticket): Promise<unknown> {
    const call = new Link(ticket.signal);
    call.patient = true;
    this.#callAtLimiter = call;
    ticket.state = 'at limiter';

    // The slot is taken when the limiter first calls the task, or answers without having done so.
    let hasSlot = false;
    const takeSlot = () => {
      if (hasSlot || call.aborted) return;
      hasSlot = true;
      this.#takeSlot(ticket);
    };
    const { task } = ticket;
    const start = (context: Context) => {
      takeSlot();
      return task(context);
    };

    const outcome = attempt(() => runThrough(limiter, start, call, runOptionsOf(ticket)));
    outcome.then(takeSlot, takeSlot);
    return follow(call, outcome, () => hasSlot && this.#freeSlot()).catch((error: unknown) => {
      if (hasSlot) throw error;
      // It was dropped, or called back by a pause.
      return this.#resume(ticket);
    });
  }

  #takeSlot(ticket: Ticket): void {
    this.#remove(ticket, 'left');
    if (ticket.standsFor?.state === 'at key') this.#remove(ticket.standsFor, 'left');
    this.running++;
    this.advance();
  }

  readonly #freeSlot = (): void => {
    this.running--;
    this.advance();
  };
}
