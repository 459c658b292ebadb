import { PriorityLine, type Linked } from '@erelong/core';
import type { Ticket } from './ticket.js';

/** The tasks of one key. It stands in line for them, with the priority of the first. */
interface Party extends Linked<Member> {
  key: unknown;
  tickets: PriorityLine<Ticket>;
  priority: number;
  isInLine: boolean;
  /** One of its tasks is on its way through the key's limiter, and the rest wait for that. */
  isHeld: boolean;
}

type Member = (Ticket | Party) & Linked<Member>;

/** Serves higher priorities first. Within one, keys take turns, and a task without a key has a turn of its own. */
export class Turns {
  readonly #line = new PriorityLine<Member>();
  readonly #parties = new Map<unknown, Party>();

  push(ticket: Ticket): void {
    if (ticket.key === undefined) return this.#line.push(ticket);
    const party = this.#partyOf(ticket.key);
    party.tickets.push(ticket);
    this.#update(party);
  }

  remove(ticket: Ticket): void {
    if (ticket.key === undefined) return this.#line.remove(ticket);
    const party = this.#parties.get(ticket.key)!;
    party.tickets.remove(ticket);
    this.#update(party);
  }

  /** Takes out the task whose turn it is. With `hold`, its key has no further turn until `letGo`. */
  next(hold: boolean): Ticket | undefined {
    const member = this.#line.first;
    if (!member) return;
    this.#line.remove(member);
    if (!('tickets' in member)) return member;

    const ticket = member.tickets.first!;
    member.tickets.remove(ticket);
    member.isInLine = false;
    member.isHeld = hold;
    this.#update(member);
    return ticket;
  }

  letGo(key: unknown): void {
    const party = this.#parties.get(key)!;
    party.isHeld = false;
    this.#update(party);
  }

  #partyOf(key: unknown): Party {
    let party = this.#parties.get(key);
    if (!party) {
      const tickets = new PriorityLine<Ticket>();
      const links = { ahead: undefined, behind: undefined };
      party = { key, tickets, priority: 0, isInLine: false, isHeld: false, ...links };
      this.#parties.set(key, party);
    }
    return party;
  }

  /** Puts `party` where it now belongs, which may be nowhere. */
  #update(party: Party): void {
    const { first } = party.tickets;
    const belongs = !!first && !party.isHeld;
    if (party.isInLine && belongs && party.priority === first.priority) return;
    if (party.isInLine) this.#line.remove(party);
    party.isInLine = belongs;
    if (belongs) {
      party.priority = first.priority;
      this.#line.push(party);
    } else if (!first && !party.isHeld) this.#parties.delete(party.key);
  }
}
