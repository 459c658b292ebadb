import { Line, membersOf } from '@erelong/core';
import type { Ticket, TicketState } from './ticket.js';
import { Turns } from './turns.js';
import type { PerKey } from './types.js';

/** A line that knows its length. */
class Stop extends Line<Ticket> {
  size = 0;

  override push(ticket: Ticket): void {
    super.push(ticket);
    this.size++;
  }

  override remove(ticket: Ticket): void {
    super.remove(ticket);
    this.size--;
  }
}

/** The tasks that are not running, each in the line of its state. */
export class Backlog {
  /** How many have been accepted. */
  size = 0;
  /** Pushed tasks that wait for room. */
  readonly door = new Stop();
  readonly turns: Turns;
  /** Nobody overtakes these, even if a pause keeps them from going on. */
  readonly called = new Stop();
  readonly atKey = new Stop();
  readonly atLimiter = new Stop();
  /** The one that stands in a line of the queue's limiter. No other goes there, so that priorities count. */
  holder: Ticket | undefined;
  readonly #atExit = new Stop();

  constructor(perKey: PerKey | undefined) {
    this.turns = new Turns(perKey);
  }

  /** Some task that `clear` drops, for as long as there is one. Those at the door come first, or they would be let in. */
  any(): Ticket | undefined {
    const first = this.door.first ?? this.atLimiter.first ?? this.called.first ?? this.atKey.first;
    return first ?? this.callNext();
  }

  move(ticket: Ticket, state: TicketState): void {
    this.#leave(ticket);
    this.enter(ticket, state);
  }

  /** Adds a task that stands in no line. */
  enter(ticket: Ticket, state: TicketState): void {
    ticket.state = state;
    const line = this.#lineOf(state);
    if (line && line !== this.door) this.size++;
    line?.push(ticket);
    if (state === 'at limiter') this.holder = ticket;
    else if (state === 'admitted') this.turns.letGo(ticket);
    else if (!line) this.turns.arrive(ticket);
  }

  /** Calls the task whose turn it is, if there is one. */
  callNext(): Ticket | undefined {
    const ticket = this.turns.next();
    if (!ticket) return;
    ticket.state = 'called';
    this.called.push(ticket);
    return ticket;
  }

  /** Puts those at the limiter back at the very front, and gives them. */
  recall(): Ticket[] {
    const recalled = membersOf(this.atLimiter);
    for (const ticket of [...recalled, ...membersOf(this.called)]) this.move(ticket, 'called');
    return recalled;
  }

  #leave(ticket: Ticket): void {
    const line = this.#lineOf(ticket.state);
    if (line && line !== this.door) this.size--;
    line?.remove(ticket);
    if (this.holder === ticket) this.holder = undefined;
  }

  #lineOf(state: TicketState): Stop | Turns | undefined {
    switch (state) {
      case 'at door':
        return this.door;
      case 'in line':
      case 'admitted':
        return this.turns;
      case 'called':
        return this.called;
      case 'at key':
        return this.atKey;
      case 'at limiter':
        return this.atLimiter;
      case 'at exit':
        return this.#atExit;
    }
  }
}
