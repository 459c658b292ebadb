import { Gate, Line, now, startTimer, type Demand, type Waiter } from '@erelong/core';
import { Alarm } from './alarm.js';
import { Ledger } from './ledger.js';

/** What a call waits for. One that has been let through before goes ahead of those that have not. */
export interface Request extends Demand {
  isRecalled?: boolean;
}

type RateWaiter<R = unknown> = Waiter<R, Request>;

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

class CountedLine {
  readonly total = new Total();
  readonly #recalled = new Line<RateWaiter>();
  readonly #others = new Line<RateWaiter>();

  get first(): RateWaiter | undefined {
    return this.#recalled.first ?? this.#others.first;
  }

  push(waiter: RateWaiter): void {
    this.#lineOf(waiter).push(waiter);
    this.total.add(waiter.weight, 1);
  }

  remove(waiter: RateWaiter): void {
    this.#lineOf(waiter).remove(waiter);
    this.total.add(waiter.weight, -1);
  }

  #lineOf({ weight }: RateWaiter): Line<RateWaiter> {
    return weight.isRecalled ? this.#recalled : this.#others;
  }
}

/** A gate whose room comes back with time. */
export class RateGate extends Gate<Request> {
  declare readonly line: CountedLine;
  readonly ledger = new Ledger();
  /** What has been let through. It enters the ledger only at its real start, which can come much later. */
  readonly setAside = new Total();
  /** Calls that have been let through, and have not really ended. */
  running = 0;
  /** Once the rates have been changed: when it was last used. */
  usedAt: number | undefined;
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
  waitFor(demand: Request): number {
    const [time, ahead] = [now(), demand.isRecalled ? [] : [this.setAside, this.line.total]];
    return this.ledger.forecast([...ahead, demand], time) - time;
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
