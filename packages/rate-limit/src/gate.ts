import { Gate, now, startTimer, type Demand } from '@erelong/core';
import { Alarm } from './alarm.js';
import { Ledger } from './ledger.js';
import { RateLine, Total, type RateWaiter, type Request } from './line.js';

// There, a timer ends with the request that set it, and a request with no timer of its own is taken for hung.
const timersDieWithRequests = () => globalThis.navigator?.userAgent === 'Cloudflare-Workers';
const LONGEST_POLL_MS = 1000;

/** A gate whose room comes back with time. */
export class RateGate extends Gate<Request> {
  declare readonly line: RateLine;
  readonly ledger = new Ledger();
  /** What has been let through. It enters the ledger only at its real start, which can come much later. */
  readonly setAside = new Total();
  /** Likewise, but for calls that wait for a permit, whose holders may be waiting for this very room. */
  readonly lendable: Total;
  /** Counts the calls that were let through without regard to that. */
  loans = 0;
  /** Calls that have been let through, and have not really ended. */
  running = 0;
  /** Once the rates have been changed: when it was last used. */
  usedAt: number | undefined;
  readonly #alarm = new Alarm(() => this.dispatch());
  #nextChance = Infinity;

  constructor() {
    const lendable = new Total();
    super(new RateLine(lendable));
    this.lendable = lendable;
  }

  take(demand: Request): boolean {
    const time = now();
    const taken = demand.isLender ? [this.setAside, this.lendable] : [this.setAside];
    this.#nextChance = this.ledger.nextChance([...taken, demand], time);
    if (this.#nextChance > time) return false;
    if (!demand.isLender && this.lendable.weight > 0) this.loans++;
    this.setAside.add(demand, 1);
    return true;
  }

  release(demand: Demand): void {
    this.setAside.add(demand, -1);
    this.dispatch();
  }

  /** The fewest milliseconds that a newcomer would wait, if nobody ahead of it leaves or is refunded. */
  waitFor(demand: Request): number {
    if (demand.isRecalled) return this.#timeFor([demand]);
    if (demand.isLender) return this.waitBehindAll(demand);
    return this.#timeFor([this.setAside, this.line.borrowers.total, demand]);
  }

  /** Likewise, if it borrows nothing. */
  waitBehindAll(demand: Demand): number {
    const { lenders, borrowers } = this.line;
    return this.#timeFor([this.setAside, this.lendable, lenders.total, borrowers.total, demand]);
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

  #timeFor(demands: Demand[]): number {
    const time = now();
    return this.ledger.forecast(demands, time) - time;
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
