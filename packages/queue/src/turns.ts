import { INSIDE, Line, PriorityLine, Waits, type Cancel, type Linked } from '@erelong/core';
import type { Ticket } from './ticket.js';
import type { PerKey } from './types.js';

/** The tasks of one key. It stands in line for them, with the priority of the most urgent. */
interface Party extends Linked<Member> {
  key: unknown;
  priority: number;
  /** The line that it stands in. */
  line: PriorityLine<Member> | undefined;
  /** Those that are `in line`. */
  fresh: PriorityLine<Ticket>;
  /** Those that are `admitted`. */
  admitted: PriorityLine<Ticket> | undefined;
  /** How many have been sent to the key's limiter, and have not had a slot. */
  sent: number;
  /** How many of those have gone on from a stage to a long wait. */
  parked: number;
  waits: Waits | undefined;
  /** The one that waits at the key's limiter. No other is sent, so that priorities count. */
  holder: Ticket | undefined;
  /** Set if that waits in no line, and would let the next one go. */
  offer: Offer | undefined;
  /** Lets `keyed` drop the key's limiter again. */
  forget: Cancel | undefined;
}

type Expect = (key: unknown) => Cancel;

/** A `perKey` that is our own `keyed` has this behind it. */
interface Keyed {
  get: { [INSIDE]?: Expect };
}

interface Offer extends Linked<Offer> {
  party: Party;
}

type Member = (Ticket | Party) & Linked<Member>;

const priorityOf = (ticket: Ticket | undefined) => ticket?.priority ?? -Infinity;

const sendableOf = ({ fresh, holder }: Party) => (holder ? undefined : fresh.first);

/** Serves higher priorities first. Within one, keys take turns, and a task without a key has a turn of its own. */
export class Turns {
  /** How many tasks are in a stage of their key's limiter, and have let the next one go. */
  aside = 0;
  readonly #offers = new Line<Offer>();
  readonly #line = new PriorityLine<Member>();
  /** Parties with a task that has used its turn to go to its key's limiter, and is back for the slot. */
  readonly #returning = new PriorityLine<Member>();
  readonly #parties = new Map<unknown, Party>();
  readonly #hasKeyLimits: boolean;
  /** Has `keyed` keep a key's limiter, and so its settings, however long its tasks wait for their turn. */
  readonly #expect: Expect | undefined;

  constructor(perKey: PerKey | undefined) {
    this.#hasKeyLimits = !!perKey;
    this.#expect = (perKey as Keyed | undefined)?.get[INSIDE];
  }

  /** Adds a task that is `in line` or `admitted`. */
  push(ticket: Ticket): void {
    if (ticket.key === undefined) return this.#line.push(ticket);
    const party = this.#partyOf(ticket.key);
    if (ticket.state === 'in line') party.fresh.push(ticket);
    else (party.admitted ??= new PriorityLine()).push(ticket);
    this.#update(party);
  }

  remove(ticket: Ticket): void {
    if (ticket.key === undefined) return this.#line.remove(ticket);
    const party = this.#parties.get(ticket.key)!;
    (ticket.state === 'in line' ? party.fresh : party.admitted!).remove(ticket);
    this.#update(party);
  }

  /** Takes out the task whose turn it is. */
  next(): Ticket | undefined {
    const [returning, other] = [this.#returning.first, this.#line.first];
    const member = returning && !(other && other.priority > returning.priority) ? returning : other;
    if (!member) return;
    if ('fresh' in member) return this.#nextOf(member);
    this.#line.remove(member);
    return member;
  }

  /** `ticket` no longer waits at its key's limiter, so the key's next task may be sent. */
  letGo(ticket: Ticket): void {
    const party = this.#parties.get(ticket.key)!;
    if (party.holder === ticket) this.#release(party);
  }

  /** What has been learnt of the waits at the limiter of `ticket`, which has been sent there. */
  waitsOf(ticket: Ticket): Waits {
    return (this.#parties.get(ticket.key)!.waits ??= new Waits());
  }

  /** `ticket`, a holder, waits in a stage. It holds on if `most` have gone from there to a long wait. */
  offerToStepAside(most: number, ticket: Ticket): void {
    const party = this.#parties.get(ticket.key)!;
    if (party.offer || party.parked >= most) return;
    this.#offers.push((party.offer = { party, ahead: undefined, behind: undefined }));
  }

  /** As `letGo`, unless `most` tasks of that key are on their way already. */
  letGoAmong(most: number, ticket: Ticket): void {
    if (this.#parties.get(ticket.key)!.sent < most) this.letGo(ticket);
  }

  /** `ticket`, which has been sent, waits in a line or for a retry. That may take long, and so must not count against other keys. */
  park(ticket: Ticket): void {
    const party = this.#parties.get(ticket.key)!;
    if (party.holder === ticket) this.#withdrawOffer(party);
    if (ticket.way !== 'aside') return;
    ticket.way = 'parked';
    party.parked++;
    this.aside--;
  }

  /** Takes up the oldest such offer, and tells whether there was one. */
  stepAside(): boolean {
    const party = this.#offers.first?.party;
    if (!party) return false;
    party.holder!.way = 'aside';
    this.aside++;
    this.#release(party);
    return true;
  }

  /** Whether `ticket` keeps its key's next task from being sent. */
  isHolder(ticket: Ticket): boolean {
    return this.#parties.get(ticket.key)?.holder === ticket;
  }

  /** `ticket` has had a slot, or will never need one. */
  arrive(ticket: Ticket): void {
    if (!ticket.way) return;
    const party = this.#parties.get(ticket.key)!;
    if (ticket.way === 'aside') this.aside--;
    if (ticket.way === 'parked') party.parked--;
    ticket.way = undefined;
    party.sent--;
    if (party.holder === ticket) this.#release(party);
    else this.#update(party);
  }

  #withdrawOffer(party: Party): void {
    if (party.offer) this.#offers.remove(party.offer);
    party.offer = undefined;
  }

  #release(party: Party): void {
    this.#withdrawOffer(party);
    party.holder = undefined;
    this.#update(party);
  }

  #nextOf(party: Party): Ticket {
    const [admitted, fresh] = [party.admitted?.first, sendableOf(party)];
    const ticket = admitted && !(fresh && fresh.priority > admitted.priority) ? admitted : fresh!;
    (ticket === fresh ? party.fresh : party.admitted!).remove(ticket);
    if (ticket === fresh && this.#hasKeyLimits) {
      ticket.way = 'sent';
      party.sent++;
      party.holder = ticket;
    }
    party.line!.remove(party);
    party.line = undefined;
    this.#update(party);
    return ticket;
  }

  #partyOf(key: unknown): Party {
    let party = this.#parties.get(key);
    if (!party) {
      party = {
        key,
        priority: 0,
        line: undefined,
        fresh: new PriorityLine(),
        admitted: undefined,
        sent: 0,
        parked: 0,
        waits: undefined,
        holder: undefined,
        offer: undefined,
        forget: this.#expect?.(key),
        ahead: undefined,
        behind: undefined,
      };
      this.#parties.set(key, party);
    }
    return party;
  }

  /** Puts `party` where it now belongs, which may be nowhere. */
  #update(party: Party): void {
    const [admitted, fresh] = [party.admitted?.first, party.fresh.first];
    const hasTurn = admitted ?? sendableOf(party);
    const line = hasTurn && (admitted?.way ? this.#returning : this.#line);
    // An urgent task may be waiting for a permit of its key, which one that was admitted holds.
    const priority = Math.max(priorityOf(admitted), priorityOf(fresh), priorityOf(party.holder));
    if (line !== party.line || priority !== party.priority) {
      party.line?.remove(party);
      party.line = line;
      party.priority = priority;
      line?.push(party);
    }
    if (admitted || fresh || party.sent > 0) return;
    this.#parties.delete(party.key);
    party.forget?.();
  }
}
