import { Gate, now, startTimer, type Demand } from '@erelong/core';
import { Alarm } from './alarm.js';
import { Heaviest } from './heaviest.js';
import { Ledger, NOTHING } from './ledger.js';
import { RateLine, Total, type RateWaiter, type Request } from './line.js';

// There, a timer ends with the request that set it, and a request with no timer of its own is taken for hung.
const timersDieWithRequests = () => globalThis.navigator?.userAgent === 'Cloudflare-Workers';
const LONGEST_POLL_MS = 1000;

/** A gate whose room comes back with time. */
export class RateGate extends Gate<Request> {
  declare readonly line: RateLine;
  /** What has been let through. It enters the ledger only at its real start, which can come much later. */
  readonly setAside = new Total();
  readonly heaviest = new Heaviest();
  /** Calls that have been let through, and have not really ended. */
  running = 0;
  /** Once the rates have been changed: when it was last used. */
  usedAt: number | undefined;
  readonly #alarm = new Alarm(() => this.dispatch());
  #nextChance = Infinity;

  constructor(readonly ledger = new Ledger()) {
    super(new RateLine(ledger));
  }

  take(demand: Request): boolean {
    const time = now();
    const lendable = this.line.lanes.get(demand.route)?.lendable ?? NOTHING;
    const demands = [this.setAside, lendable, demand];
    this.#nextChance = this.ledger.nextChance(demands, time);
    if (this.#nextChance > time) return false;
    demand.revision = this.ledger.revision;
    this.setAside.add(demand, 1);
    return true;
  }

  release(demand: Demand): void {
    this.setAside.add(demand, -1);
    this.dispatch();
  }

  /**
   * The fewest milliseconds that a newcomer would wait, if nobody ahead of it leaves or is refunded.
   * It may get by the calls of other routes that need permits.
   */
  shortestWait(demand: Request): number {
    const { lanes } = this.line;
    const [own, permitless] = [lanes.get(demand.route), lanes.get(undefined)];
    const ahead = own ? [own.waiting, own.lendable] : [];
    if (permitless && permitless !== own) ahead.push(permitless.waiting);
    return this.#waitBehind(ahead, demand);
  }

  /** Likewise, if it gets by nobody. */
  waitBehindAll(demand: Request): number {
    return this.#waitBehind([this.line.waiting, this.line.lendable], demand);
  }

  #waitBehind(ahead: Demand[], demand: Request): number {
    const time = now();
    const demands = demand.recall ? [demand] : [this.setAside, ...ahead, demand];
    return this.ledger.forecast(demands, time) - time;
  }

  override enqueue<R>(waiter: RateWaiter<R>): Promise<R> {
    this.heaviest.add(waiter.weight);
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
