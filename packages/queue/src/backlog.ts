import { Line } from '@erelong/core';
import type { Ticket } from './ticket.js';
import { Turns } from './turns.js';

/** The tasks that have not started, in the order in which they will. */
export class Backlog {
  /** How many have been accepted. */
  size = 0;
  /** How many of those have been called. */
  called = 0;
  /** Pushed tasks that wait for room. */
  readonly door = new Line<Ticket>();
  /** Those at their key's limiter. */
  readonly #away = new Line<Ticket>();
  readonly #turns = new Turns();
  /** Nobody overtakes these, even if a pause keeps them from starting. */
  readonly #front = new Line<Ticket>();
  readonly #hasKeyLimits: boolean;

  constructor(hasKeyLimits: boolean) {
    this.#hasKeyLimits = hasKeyLimits;
  }

  /** The called task that starts next. */
  get first(): Ticket | undefined {
    return this.#front.first;
  }

  /** Some task or other, for as long as there is one. Those at the door come first, or they would be let in. */
  any(): Ticket | undefined {
    if (!this.#away.first && !this.#front.first) this.callNext();
    return this.door.first ?? this.#away.first ?? this.#front.first;
  }

  accept(ticket: Ticket): void {
    ticket.state = 'in line';
    this.#turns.push(ticket);
    this.size++;
  }

  /** Moves the task whose turn it is to the front, and tells whether there was one. */
  callNext(): boolean {
    const ticket = this.#turns.next(this.#hasKeyLimits);
    if (ticket) this.#call(ticket);
    return !!ticket;
  }

  /** Puts an attempt that its key's limiter has admitted straight at the front. */
  admit(attempt: Ticket): void {
    if (!attempt.standsFor) this.size++;
    this.#call(attempt);
  }

  /** Takes a called task off the front while it waits for its key's limiter. */
  sendToKey(ticket: Ticket): void {
    this.#front.remove(ticket);
    this.called--;
    ticket.state = 'at key';
    this.#away.push(ticket);
  }

  remove(ticket: Ticket): void {
    const { state, key } = ticket;
    if (state === 'at door') return this.door.remove(ticket);
    if (!ticket.standsFor) this.size--;
    if (state === 'in line') return this.#turns.remove(ticket);
    if (state === 'at key') this.#away.remove(ticket);
    else {
      this.#front.remove(ticket);
      this.called--;
    }
    if (key !== undefined && this.#hasKeyLimits) this.#turns.letGo(key);
  }

  #call(ticket: Ticket): void {
    ticket.state = 'called';
    this.#front.push(ticket);
    this.called++;
  }
}
