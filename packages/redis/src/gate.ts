import { abortable, momentIn, now, startTimer, waitTooLong } from '@erelong/core';
import type { AbortSource, Cancel, Demand, Quota } from '@erelong/core';
import { unitName, type Rules } from './rules.js';
import { BATCH, LOST } from './scripts/constants.js';
import { EXCHANGE } from './scripts/exchange.js';
import { toMicroseconds, type Store } from './store.js';
import { Wakeups } from './wakeups.js';

/** An admission. */
export interface Grant {
  id: string;
  token: number;
  /** A moment before the server began to count it. */
  askedAt: number;
  /** Set if another process handed it over: it then lasts only this many milliseconds, unless renewed. */
  provisional?: number;
}

interface Waiter {
  demand: Demand;
  /** When its `maxWait` runs out. */
  giveUpAt: number;
  /** Its name on the server, once it has been sent. */
  id: string | undefined;
  /** Whether the server has said that it must wait. The trip there is no wait for room. */
  isInLine: boolean;
  cancelTimer?: Cancel;
  resolve: (grant: Grant | Promise<never>) => void;
}

/** Told whether what its caller left for the next exchange has reached the server. */
type Receipt = (error?: Error) => void;

/** A call's name, the place of a meter from 1, and what the call was and is to be charged there. */
export type Charge = [id: string, meter: number, before: number, after: number];

// Without wake-ups a process asks often, and less so the longer that nothing comes of it.
const deafPollMs = (fruitless: number) => Math.min(2 + fruitless / 4, 50);

/**
 * One process's side of a line in Redis. It has one exchange under way at most, and each carries
 * all that has happened since the last, so a burst of calls costs the server little.
 */
export class Gate {
  readonly store: Store;
  readonly rules: Rules;
  readonly #wakeups: Wakeups;
  readonly #arrivals = new Set<Waiter>();
  readonly #sent = new Map<string, Waiter>();
  #departures: string[] = [];
  #charges: Charge[] = [];
  #syncs: { quota: Quota; at: number }[] = [];
  #receipts: Receipt[] = [];
  #pausedUntil = -Infinity;
  #owner: string;
  #ids = 0;
  /** Counts the exchanges since this owner joined the line, and is 0 while it is not in it. */
  #turn = 0;
  /** When the last exchange that has been answered was sent. The owner is alive for its patience from then. */
  #seenAt = 0;
  /** Exchanges since a call was last decided. */
  #fruitless = 0;
  #isDue = false;
  #isBusy = false;
  #cancelPoll: Cancel | undefined;
  #stopListening: Cancel | undefined;

  constructor(store: Store, rules: Rules) {
    this.store = store;
    this.rules = rules;
    this.#wakeups = Wakeups.of(store.client, store.driver);
    this.#owner = this.#wakeups.createOwner();
  }

  /** Waits to be admitted, for `maxWait` milliseconds at most. */
  enter(demand: Demand, signal: AbortSource | undefined, maxWait = Infinity): Promise<Grant> {
    let waiter: Waiter;
    return abortable<Grant>(
      signal,
      (resolve) => {
        const giveUpAt = momentIn(maxWait);
        waiter = { demand, giveUpAt, id: undefined, isInLine: false, resolve };
        this.#arrivals.add(waiter);
        this.#request();
      },
      () => this.#withdraw(waiter),
    );
  }

  /** Gives up a place or an admission. It never rejects: what cannot be given back runs out. */
  leave(id: string): Promise<unknown> {
    this.#departures.push(id);
    return this.#deliver();
  }

  /** Holds everyone back for `ms`. If Redis cannot be told now, the next exchange tells it. */
  pause(ms: number): Promise<void> {
    this.#pausedUntil = Math.max(this.#pausedUntil, now() + ms);
    return this.#deliverOrFail();
  }

  sync(quota: Quota): Promise<void> {
    this.#syncs.push({ quota, at: now() });
    return this.#deliverOrFail();
  }

  /** It never rejects: a charge that cannot be delivered leaves the estimate. */
  charge(charges: Charge[]): Promise<unknown> {
    this.#charges.push(...charges);
    return this.#deliver();
  }

  /** What is spent of the meter at `place`, from 1, and how many calls wait in all processes. */
  async inspect(place: number): Promise<{ held: number; waiting: number }> {
    const more = JSON.stringify({ meters: this.rules.meters, inspect: place });
    const args = [...this.rules.head, '0', this.#owner, '0', '0', '0', more];
    const [held, waiting] = await this.store.run<string[]>(EXCHANGE, args);
    return { held: Number(held), waiting: Number(waiting) };
  }

  #withdraw(waiter: Waiter): void {
    waiter.cancelTimer?.();
    if (this.#arrivals.delete(waiter)) return;
    this.#sent.delete(waiter.id!);
    void this.leave(waiter.id!);
  }

  #deliver(): Promise<Error | undefined> {
    return new Promise((receipt) => {
      this.#receipts.push(receipt);
      this.#request();
    });
  }

  async #deliverOrFail(): Promise<void> {
    const error = await this.#deliver();
    if (error) throw error;
  }

  readonly #request = (): void => {
    this.#isDue = true;
    if (!this.#isBusy) this.#exchange();
  };

  #exchange(): void {
    this.#isBusy = true;
    this.#cancelPoll?.();
    const [oldest] = this.#sent.keys();
    const departures = this.#departures.splice(0, BATCH);
    const receipts = this.#departures.length > 0 ? [] : this.#receipts.splice(0);
    const arrivals: Waiter[] = [];
    for (const waiter of this.#arrivals) {
      waiter.id = `${this.#owner}:${++this.#ids}:${this.rules.termsOf(waiter.demand)}`;
      this.#arrivals.delete(waiter);
      this.#sent.set(waiter.id, waiter);
      if (arrivals.push(waiter) === BATCH) break;
    }
    this.#isDue = this.#arrivals.size + this.#departures.length > 0;

    const askedAt = now();
    const args = this.#argumentsFor(departures, arrivals, askedAt, oldest);
    this.store.run<(number | string)[]>(EXCHANGE, args).then(
      (reply) => {
        for (const receipt of receipts) receipt();
        this.#receive(reply, arrivals, askedAt);
      },
      (error: Error) => {
        for (const receipt of [...receipts, ...this.#receipts.splice(0)]) receipt(error);
        this.#fail(error, departures);
      },
    );
  }

  #argumentsFor(departures: string[], arrivals: Waiter[], time: number, oldest?: string): string[] {
    const pause = toMicroseconds(Math.max(0, this.#pausedUntil - time));
    const counts = [this.#turn, this.#sent.size, departures.length].map(String);
    const more = this.#takeExtras(arrivals, time, oldest);
    const names = arrivals.map(({ id }) => id!);
    return [...this.rules.head, pause, this.#owner, ...counts, more, ...departures, ...names];
  }

  /** What only some exchanges carry, as JSON, or an empty string for nothing. */
  #takeExtras(arrivals: Waiter[], time: number, oldest: string | undefined): string {
    const { meters } = this.rules;
    const hurried = arrivals.filter(({ giveUpAt }) => giveUpAt < Infinity);
    if (!meters && !oldest && hurried.length + this.#syncs.length === 0) return '';
    const waitLeft = ({ id, giveUpAt }: Waiter) => [id, Math.max(0, Math.round(giveUpAt - time))];
    const syncs = this.#syncs
      .splice(0)
      .map(({ quota, at }) => [
        unitName(quota.unit),
        Math.min(quota.remaining, Number.MAX_SAFE_INTEGER),
        Math.ceil((at + quota.resetIn - time) * 1000),
      ]);
    return JSON.stringify({
      meters,
      oldest,
      syncs,
      charges: this.#charges.splice(0),
      hurried:
        hurried.length > 0 ? (Object.fromEntries(hurried.map(waitLeft)) as object) : undefined,
    });
  }

  #receive(reply: (number | string)[], arrivals: Waiter[], askedAt: number): void {
    const [wait, waiting] = [Number(reply[0]), Number(reply[1])];
    for (let at = 2; at < reply.length; at += 2) {
      this.#decide(String(reply[at]), String(reply[at + 1]), askedAt);
    }
    this.#seenAt = askedAt;
    this.#fruitless = reply.length > 2 ? 0 : this.#fruitless + 1;
    this.#turn = waiting > 0 ? this.#turn + 1 : 0;
    if (wait === LOST) {
      this.#departures = this.#departures.concat([...this.#sent.keys()]);
      for (const waiter of this.#startOver()) this.#arrivals.add(waiter);
      this.#isDue = true;
    } else for (const waiter of arrivals) this.#limitWait(waiter);

    this.#isBusy = false;
    if (this.#sent.size > 0) this.#stopListening ??= this.#wakeups.listen(this.#owner, this.#hear);
    else this.#fallSilent();
    if (this.#isDue) this.#exchange();
    else if (this.#sent.size > 0) {
      const longest = this.#wakeups.isDeaf ? deafPollMs(this.#fruitless) : this.rules.patience / 3;
      this.#cancelPoll = startTimer(wait < 0 ? longest : Math.min(wait, longest), this.#request);
    }
  }

  /** Settles the call `id` by the server's `word`. One that has been aborted meanwhile is gone, and its departure is due. */
  #decide(id: string, word: string, askedAt: number): void {
    const waiter = this.#sent.get(id);
    if (!waiter) return;
    this.#sent.delete(id);
    waiter.cancelTimer?.();
    const [verdict, number] = word.split(' ');
    if (verdict === 'refused') {
      waiter.resolve(Promise.reject(waitTooLong(this.store.helper, Number(number) || undefined)));
    } else if (verdict === 'handed') {
      const provisional = this.rules.patience;
      waiter.resolve({ id, token: Number(number), askedAt: this.#seenAt, provisional });
    } else waiter.resolve({ id, token: Number(verdict), askedAt });
  }

  #limitWait(waiter: Waiter): void {
    if (waiter.giveUpAt === Infinity || waiter.isInLine || !this.#sent.has(waiter.id!)) return;
    waiter.isInLine = true;
    waiter.cancelTimer = startTimer(waiter.giveUpAt - now(), () => {
      this.#withdraw(waiter);
      waiter.resolve(Promise.reject(waitTooLong(this.store.helper)));
    });
  }

  /** A wake-up is a prompt to ask, or else a call's name and token. */
  readonly #hear = (id?: string, token?: string): void => {
    if (!id) return this.#request();
    this.#decide(id, `handed ${token}`, this.#seenAt);
    if (this.#sent.size > 0 || this.#isBusy) return;
    this.#cancelPoll?.();
    this.#fallSilent();
  };

  #fail(error: Error, departures: string[]): void {
    // The failed exchange may yet run, from the client's queue. These follow it and undo it, and by
    // a turn that cannot be the right one, they have the server forget this owner.
    departures = departures.concat(this.#departures.splice(0), [...this.#sent.keys()]);
    this.#turn += 2;
    do {
      this.store.post(EXCHANGE, this.#argumentsFor(departures.splice(0, BATCH), [], now()));
    } while (departures.length > 0);
    for (const waiter of this.#startOver()) {
      waiter.cancelTimer?.();
      waiter.resolve(Promise.reject(error));
    }
    this.#isBusy = false;
  }

  /** Takes a new name, and returns those who were waiting, in order. */
  #startOver(): Waiter[] {
    const waiters = [...this.#sent.values(), ...this.#arrivals];
    this.#sent.clear();
    this.#arrivals.clear();
    this.#fallSilent();
    this.#owner = this.#wakeups.createOwner();
    this.#turn = 0;
    return waiters;
  }

  #fallSilent(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }
}
