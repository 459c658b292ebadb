import { amountOf, type Rate } from '@erelong/core';
import type { Meter, Spending } from './meter.js';

/** Holds `burst`, and gains `limit` each `interval`, evenly. */
export class TokenBucket implements Meter {
  readonly unit: string | undefined;
  readonly #limit: number;
  readonly #interval: number;
  readonly #burst: number;
  /** What it lacked at `#asOf`, times the interval, so that whole numbers stay whole. */
  #lack = 0;
  #asOf = -Infinity;

  constructor({ limit, interval, unit, burst }: Rate) {
    this.unit = unit;
    this.#limit = limit;
    // An endless interval would make every product NaN, and this one is as good.
    this.#interval = Math.min(interval, Number.MAX_SAFE_INTEGER);
    this.#burst = burst!;
  }

  get emptyAt(): number {
    return this.#asOf + this.#lack / this.#limit;
  }

  /** How much it lacks of being full. */
  spentAt(time: number): number {
    return this.#lackAt(time) / this.#interval;
  }

  /** Takes `amount` out, or puts it back if it is negative. */
  spend(amount: number, time: number): void {
    this.#lack = Math.max(0, this.#lackAt(time) + amount * this.#interval);
    this.#asOf = time;
  }

  record(spending: Spending): void {
    this.spend(amountOf(spending, this.unit), spending.time);
  }

  adjust(_spending: Spending, change: number, time: number): void {
    this.spend(change, time);
  }

  nextChance(amount: number, time: number): number {
    // Only with what is set aside for others can it be this much, and their start will ask again.
    return amount > this.#burst ? Infinity : this.forecast(amount, time);
  }

  forecast(amount: number, time: number): number {
    const shortfall = this.#lackAt(time) + (amount - this.#burst) * this.#interval;
    return shortfall > 0 ? time + shortfall / this.#limit : time;
  }

  #lackAt(time: number): number {
    const gained = time > this.#asOf ? (time - this.#asOf) * this.#limit : 0;
    return Math.max(0, this.#lack - gained);
  }
}
