import { amountOf, Line, type Linked, type Rate } from '@erelong/core';
import type { Meter, Spending } from './meter.js';

interface Entry extends Linked<Entry> {
  spending: Spending;
}

/** The starts of the last `interval` milliseconds. */
export class SlidingWindow implements Meter {
  readonly unit: string | undefined;
  emptyAt = -Infinity;
  readonly #limit: number;
  readonly #interval: number;
  readonly #entries = new Line<Entry>();
  #spent = 0;

  constructor({ limit, interval, unit }: Rate) {
    this.unit = unit;
    this.#limit = limit;
    this.#interval = interval;
  }

  /** The starts that it holds, oldest first. */
  *history(): Generator<Spending> {
    for (let entry = this.#entries.first; entry; entry = entry.behind) yield entry.spending;
  }

  record(spending: Spending): void {
    this.#forgetBefore(spending.time);
    this.emptyAt = spending.time + this.#interval;
    this.#spent += amountOf(spending, this.unit);
    this.#entries.push({ spending, ahead: undefined, behind: undefined });
  }

  adjust({ serial }: Spending, change: number): void {
    if (serial >= (this.#entries.first?.spending.serial ?? Infinity)) this.#spent += change;
  }

  nextChance(amount: number, time: number): number {
    this.#forgetBefore(time);
    if (this.#spent + amount <= this.#limit) return time;
    return (this.#entries.first?.spending.time ?? Infinity) + this.#interval;
  }

  forecast(amount: number, time: number): number {
    this.#forgetBefore(time);
    // Each whole `limit` ahead of the rest takes one more interval.
    const rounds = Math.max(0, Math.ceil(amount / this.#limit) - 1);
    let excess = this.#spent + amount - (rounds + 1) * this.#limit;
    for (let entry = this.#entries.first; entry && excess > 0; entry = entry.behind) {
      excess -= amountOf(entry.spending, this.unit);
      time = entry.spending.time + this.#interval;
    }
    return rounds > 0 ? time + rounds * this.#interval : time;
  }

  #forgetBefore(time: number): void {
    const entries = this.#entries;
    for (
      let old = entries.first;
      old && old.spending.time + this.#interval <= time;
      old = entries.first
    ) {
      entries.remove(old);
      this.#spent -= amountOf(old.spending, this.unit);
    }
  }
}
