import { Gate, Line, now, startTimer, type Demand, type Waiter } from '@erelong/core';
import { Alarm } from './alarm.js';
import { Ledger } from './ledger.js';

type RateWaiter<R = unknown> = Waiter<R, Demand>;

// There, a timer ends with the request that set it, and a request with no timer of its own is taken for hung.
const timersDieWithRequests = () => globalThis.navigator?.userAgent === 'Cloudflare-Workers';
const LONGEST_POLL_MS = 1000;

/** A running total of demands. */
export class Total implements Demand {
  weight = 0;
  readonly cost = Object.create(null) as Record<string, number>;

  add({ weight, cost }: Demand, sign: 1 | -1): void {
    this.weight += sign * weight;
    for (const unit in cost) {
      const sum = (this.cost[unit] ?? 0) + sign * cost[unit]!;
      if (sum === 0) delete this.cost[unit];
      else this.cost[unit] = sum;
    }
  }
}

class CountedLine extends Line<RateWaiter> {
  readonly total = new Total();

  override push(waiter: RateWaiter): void {
    super.push(waiter);
    this.total.add(waiter.weight, 1);
  }

  override remove(waiter: RateWaiter): void {
    super.remove(waiter);
    this.total.add(waiter.weight, -1);
  }
}

/** A gate whose room comes back with time. */
export class RateGate extends Gate<Demand> {
  declare readonly line: CountedLine;
  readonly ledger = new Ledger();
  /** What has been let through. It enters the ledger only at its real start, which can come much later. */
  readonly setAside = new Total();
  readonly #alarm = new Alarm(() => this.dispatch());
  #nextChance = Infinity;

  constructor() {
    super(new CountedLine());
  }

  take(demand: Demand): boolean {
    const time = now();
    this.#nextChance = this.ledger.nextChance(demand, this.setAside, time);
    if (this.#nextChance > time) return false;
    this.setAside.add(demand, 1);
    return true;
  }

  release(demand: Demand): void {
    this.setAside.add(demand, -1);
    this.dispatch();
  }

  /** The fewest milliseconds that a newcomer would wait, if nobody ahead of it leaves or is refunded. */
  waitFor(demand: Demand): number {
    const time = now();
    return this.ledger.forecast([this.setAside, this.line.total, demand], time) - time;
  }

  override enqueue<R>(waiter: RateWaiter<R>): Promise<R> {
    const outcome = super.enqueue(waiter);
    if (timersDieWithRequests()) this.#keepAsking(waiter);
    return outcome;
  }

  /** Also keeps one timer for the front of the line, and none while nobody waits. */
  override dispatch(): void {
    super.dispatch();
    if (!timersDieWithRequests()) this.#alarm.set(this.line.first ? this.#nextChance : Infinity);
  }

  /** Has the waiter's own request look at the clock, for as long as it is in line. */
  #keepAsking(waiter: RateWaiter): void {
    if (!waiter.wake) return;
    const ms = Math.ceil(this.#nextChance - now());
    startTimer(Math.min(Math.max(ms, 1), LONGEST_POLL_MS), () => {
      this.dispatch();
      this.#keepAsking(waiter);
    });
  }
}
