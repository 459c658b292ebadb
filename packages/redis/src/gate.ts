import { abortable, now, startTimer, type AbortSource, type Cancel } from '@erelong/core';
import { BATCH, EXCHANGE, HEARTBEAT } from './scripts.js';
import { toMicroseconds, type Store } from './store.js';
import { Wakeups } from './wakeups.js';

/** An admission. */
export interface Grant {
  id: string;
  token: number;
  /** When it was asked for, which is before the server began to count it. */
  askedAt: number;
}

interface Waiter {
  weight: number;
  /** Its name on the server, once it has been sent. */
  id: string | undefined;
  resolve: (grant: Grant | Promise<never>) => void;
}

/** Told whether what its caller left for the next exchange has reached the server. */
type Receipt = (error?: Error) => void;

const LOST = -2;

/**
 * One limiter's side of the line in Redis. It has one exchange under way at most, and each carries
 * all that has happened since the last, so a burst of calls costs the server little.
 */
export class Gate {
  readonly #store: Store;
  readonly #wakeups: Wakeups;
  /** The script's arguments that never change. */
  readonly #rules: string[];
  readonly #heartbeat: number;
  readonly #arrivals = new Set<Waiter>();
  readonly #sent = new Map<string, Waiter>();
  #departures: string[] = [];
  #receipts: Receipt[] = [];
  #pausedUntil = -Infinity;
  #owner: string;
  #ids = 0;
  /** Counts the exchanges since this owner joined the line, and is 0 while it is not in it. */
  #turn = 0;
  #isDue = false;
  #isBusy = false;
  #cancelPoll: Cancel | undefined;
  #stopListening: Cancel | undefined;

  /** Admits `limit` of weight, each for `hold` ms. A process that is silent for `patience` ms is passed over. */
  constructor(store: Store, limit: number, hold: number, patience = 3 * HEARTBEAT) {
    patience = Math.min(patience, 3 * HEARTBEAT);
    this.#store = store;
    this.#wakeups = Wakeups.of(store.client, store.driver);
    this.#rules = [String(limit), toMicroseconds(hold), toMicroseconds(patience)];
    this.#heartbeat = patience / 3;
    this.#owner = this.#wakeups.createOwner();
  }

  /** Waits to be admitted. */
  enter(weight: number, signal: AbortSource | undefined): Promise<Grant> {
    let waiter: Waiter;
    return abortable<Grant>(
      signal,
      (resolve) => {
        this.#arrivals.add((waiter = { weight, id: undefined, resolve }));
        this.#request();
      },
      () => {
        if (this.#arrivals.delete(waiter)) return;
        this.#sent.delete(waiter.id!);
        void this.leave(waiter.id!);
      },
    );
  }

  /** Gives up a place or an admission. It never rejects: what cannot be given back runs out. */
  leave(id: string): Promise<unknown> {
    this.#departures.push(id);
    return this.#deliver();
  }

  /** Holds everyone back for `ms`. If Redis cannot be told now, the next exchange tells it. */
  async pause(ms: number): Promise<void> {
    this.#pausedUntil = Math.max(this.#pausedUntil, now() + ms);
    const error = await this.#deliver();
    if (error) throw error;
  }

  #deliver(): Promise<Error | undefined> {
    return new Promise((receipt) => {
      this.#receipts.push(receipt);
      this.#request();
    });
  }

  readonly #request = (): void => {
    this.#isDue = true;
    if (!this.#isBusy) this.#exchange();
  };

  #exchange(): void {
    this.#isBusy = true;
    this.#cancelPoll?.();
    const departures = this.#departures.splice(0, BATCH);
    const receipts = this.#departures.length > 0 ? [] : this.#receipts.splice(0);
    const arrivals: string[] = [];
    for (const waiter of this.#arrivals) {
      waiter.id = `${this.#owner}:${++this.#ids}:${waiter.weight}`;
      this.#arrivals.delete(waiter);
      this.#sent.set(waiter.id, waiter);
      if (arrivals.push(waiter.id) === BATCH) break;
    }
    this.#isDue = this.#arrivals.size + this.#departures.length > 0;

    const askedAt = now();
    const waiting = this.#sent.size;
    this.#store
      .run<(number | string)[]>(EXCHANGE, this.#argumentsFor(departures, arrivals, askedAt))
      .then(
        (reply) => {
          for (const receipt of receipts) receipt();
          this.#receive(reply, waiting, askedAt);
        },
        (error: Error) => {
          for (const receipt of [...receipts, ...this.#receipts.splice(0)]) receipt(error);
          this.#fail(error, departures);
        },
      );
  }

  #argumentsFor(departures: string[], arrivals: string[], time: number): string[] {
    const pause = toMicroseconds(Math.max(0, this.#pausedUntil - time));
    const counts = [this.#turn, this.#sent.size, departures.length].map(String);
    return [...this.#rules, pause, this.#owner, ...counts, ...departures, ...arrivals];
  }

  #receive(reply: (number | string)[], waiting: number, askedAt: number): void {
    for (let at = 1; at < reply.length; at += 2) {
      const id = String(reply[at]);
      // One that has been aborted meanwhile is gone, and its departure is due.
      this.#sent.get(id)?.resolve({ id, token: Number(reply[at + 1]), askedAt });
      this.#sent.delete(id);
      waiting--;
    }
    this.#turn = waiting > 0 ? this.#turn + 1 : 0;
    const wait = Number(reply[0]);
    if (wait === LOST) {
      this.#departures = this.#departures.concat([...this.#sent.keys()]);
      for (const waiter of this.#startOver()) this.#arrivals.add(waiter);
      this.#isDue = true;
    }

    this.#isBusy = false;
    if (this.#sent.size > 0)
      this.#stopListening ??= this.#wakeups.listen(this.#owner, this.#request);
    else this.#fallSilent();
    if (this.#isDue) this.#exchange();
    else if (this.#sent.size > 0) {
      this.#cancelPoll = startTimer(
        wait < 0 ? this.#heartbeat : Math.min(wait, this.#heartbeat),
        this.#request,
      );
    }
  }

  #fail(error: Error, departures: string[]): void {
    // The failed exchange may yet run, from the client's queue. These follow it and undo it, and by
    // a turn that cannot be the right one, they have the server forget this owner.
    departures = departures.concat(this.#departures.splice(0), [...this.#sent.keys()]);
    this.#turn += 2;
    do {
      this.#store.post(EXCHANGE, this.#argumentsFor(departures.splice(0, BATCH), [], now()));
    } while (departures.length > 0);
    for (const waiter of this.#startOver()) waiter.resolve(Promise.reject(error));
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
