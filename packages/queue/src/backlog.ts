import { Line, PriorityLine } from '@erelong/core';
import type { Ticket } from './ticket.js';

/** The tasks that have not started, in the order in which they will. */
export class Backlog {
  /** How many have been accepted. */
  size = 0;
  /** How many of those have been called. */
  called = 0;
  /** Pushed tasks that wait for room. */
  readonly door = new Line<Ticket>();
  readonly #line = new PriorityLine<Ticket>();
  /** Nobody overtakes these, even if a pause keeps them from starting. */
  readonly #front = new Line<Ticket>();

  /** The called task that starts next. */
  get first(): Ticket | undefined {
    return this.#front.first;
  }

  /** Any task, the earliest first. */
  get any(): Ticket | undefined {
    return this.#front.first ?? this.#line.first ?? this.door.first;
  }

  accept(ticket: Ticket): void {
    ticket.state = 'in line';
    this.#line.push(ticket);
    this.size++;
  }

  /** Moves the task whose turn it is to the front, and tells whether there was one. */
  callNext(): boolean {
    const ticket = this.#line.first;
    if (!ticket) return false;
    this.#line.remove(ticket);
    ticket.state = 'called';
    this.#front.push(ticket);
    this.called++;
    return true;
  }

  remove(ticket: Ticket): void {
    if (ticket.state === 'at door') return this.door.remove(ticket);
    this.size--;
    if (ticket.state === 'in line') return this.#line.remove(ticket);
    this.called--;
    this.#front.remove(ticket);
  }
}
