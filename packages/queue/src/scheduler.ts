import {
  attempt,
  createContext,
  follow,
  Link,
  noop,
  onAbort,
  reasonOf,
  runThrough,
  type Context,
  type Limiter,
} from '@erelong/core';
import { Backlog } from './backlog.js';
import type { Ticket } from './ticket.js';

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
  readonly #backlog = new Backlog();
  readonly #capacity: number;
  readonly #limiter: Limiter | undefined;
  readonly #onAdvance: () => void;
  /** The call of the one task that waits at the limiter. */
  #callAtLimiter: Link | undefined;

  constructor(capacity: number, limiter: Limiter | undefined, onAdvance: () => void) {
    this.#capacity = capacity;
    this.#limiter = limiter;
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

  get #hasRoom(): boolean {
    const free = this.#free;
    // A task that finds a free slot needs no room. But under a limiter it may have to wait all the
    // same, and so would all behind it.
    const room = this.#limiter
      ? Math.max(this.#capacity, Math.min(free, 1))
      : this.#capacity + free;
    return this.waiting + 1 <= room;
  }

  /** Takes a task in, at the door if there is no room, and settles as it does. */
  submit(ticket: Ticket): Promise<unknown> {
    const backlog = this.#backlog;
    if (this.isOpen) this.#accept(ticket);
    else backlog.door.push(ticket);
    if (ticket.signal) {
      ticket.unsubscribe = onAbort(ticket.signal, (reason) => {
        this.#drop(ticket, reason);
        this.advance();
      });
    }
    this.#moveUp();
    return this.#resume(ticket);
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
    // One at a time goes to a limiter. The rest stay in line, where priorities count.
    const mostCalled = this.#limiter ? Math.min(this.#free, 1) : this.#free;
    for (;;) {
      if (backlog.called < mostCalled && backlog.callNext()) continue;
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
    for (let next = backlog.any; next; next = backlog.any) {
      // Whoever clears knows of it, so a call that is ignored does not report it.
      next.answer?.catch(noop);
      this.#drop(next, reason);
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
    ticket.state = state;
  }

  #drop(ticket: Ticket, reason: unknown): void {
    const call = ticket.state === 'at limiter' ? this.#callAtLimiter : undefined;
    this.#remove(ticket, 'dropped');
    ticket.reason = reason;
    ticket.wake?.(ticket);
    call?.abort(reason);
  }

  /** Starts the task, rejects it, or has it wait to be woken. It runs in the async context of the task's caller. */
  readonly #resume = (ticket: Ticket): Promise<unknown> => {
    if (ticket.state === 'dropped') throw ticket.reason;
    if (ticket === this.#backlog.first && this.#free > 0) {
      return this.#limiter ? this.#runThrough(this.#limiter, ticket) : this.#run(ticket);
    }
    const woken = new Promise<Ticket>((wake) => (ticket.wake = wake));
    this.advance();
    return woken.then(this.#resume);
  };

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

    const outcome = attempt(() => runThrough(limiter, start, call));
    outcome.then(takeSlot, takeSlot);
    return follow(call, outcome, () => hasSlot && this.#freeSlot()).catch((error: unknown) => {
      if (hasSlot) throw error;
      // It was dropped, or called back by a pause.
      return this.#resume(ticket);
    });
  }

  #takeSlot(ticket: Ticket): void {
    this.#remove(ticket, 'left');
    this.running++;
    this.advance();
  }

  readonly #freeSlot = (): void => {
    this.running--;
    this.advance();
  };
}
