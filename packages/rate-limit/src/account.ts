import { amountOf } from '@erelong/core';
import { addCap, type Cap } from './caps.js';
import type { Meter, Spending } from './meter.js';

/** How many charges are kept for the replies that are still to come. Past that, an estimate stands in. */
const MOST_CORRECTIONS = 1000;

/** What servers have said is left of one unit, and what has started since. */
export class Account implements Meter {
  /** The sum of the estimates of all starts. */
  total = 0;
  /** From the limiter's own `sync`. They all hold, since it is not known which is the newest. */
  readonly #caps: Cap[] = [];
  /** From the newest call that has been told anything. */
  #capsOfCall: Cap[] = [];
  #newest = -1;
  /** The charges of the calls after that one. */
  #corrections: { serial: number; change: number }[] = [];

  constructor(readonly unit: string | undefined) {}

  get emptyAt(): number {
    const ends = [this.#caps, this.#capsOfCall].map((caps) => caps.at(-1)?.until ?? -Infinity);
    return Math.max(...ends);
  }

  /** Allows `remaining` more until `until`. `since` is the serial of the next start. */
  cap(remaining: number, until: number, since: number, time: number): void {
    addCap(this.#caps, { ceiling: this.total + remaining, until, since }, time);
  }

  /** What the calls after `serial` take, given the total as that one started. It is `undefined` if one of them has been told anything. */
  spentAfter(serial: number, totalThen: number): number | undefined {
    if (serial < this.#newest) return;
    this.#corrections = this.#corrections.filter((correction) => correction.serial > serial);
    return this.#corrections.reduce((sum, { change }) => sum + change, this.total - totalThen);
  }

  /** Drops what older calls than `serial` were told. */
  heed(serial: number): void {
    if (serial > this.#newest) this.#capsOfCall = [];
    this.#newest = serial;
  }

  /** Like {@link cap}, for the call that is heeded. */
  capByCall(remaining: number, until: number, time: number): void {
    const cap = { ceiling: this.total + remaining, until, since: this.#newest + 1 };
    addCap(this.#capsOfCall, cap, time);
  }

  record(spending: Spending): void {
    this.total += amountOf(spending, this.unit);
  }

  adjust({ serial }: Spending, change: number): void {
    for (const cap of this.#caps) if (serial >= cap.since) cap.ceiling -= change;
    if (serial <= this.#newest) return;
    for (const cap of this.#capsOfCall) cap.ceiling -= change;
    if (this.#corrections.push({ serial, change }) > MOST_CORRECTIONS) this.#corrections.shift();
  }

  roomAt(time: number): number {
    const live = [...this.#caps, ...this.#capsOfCall].filter(({ until }) => until > time);
    return Math.min(...live.map(({ ceiling }) => ceiling)) - this.total;
  }

  nextChance(amount: number, time: number): number {
    if (amount === 0) return time;
    const total = this.total + amount;
    for (const cap of this.#caps) if (total > cap.ceiling) time = Math.max(time, cap.until);
    for (const cap of this.#capsOfCall) if (total > cap.ceiling) time = Math.max(time, cap.until);
    return time;
  }

  forecast(amount: number, time: number): number {
    return this.nextChance(amount, time);
  }
}
