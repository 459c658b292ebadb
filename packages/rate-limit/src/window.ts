import { amountOf, Line, type Linked } from '@erelong/core';
import type { Meter, Spending } from './meter.js';

interface Entry extends Linked<Entry> {
  spending: Spending;
}

/** Where a search has ended, and the sum of the entries up to and with that one. */
interface Bookmark {
  entry: Entry | undefined;
  sum: number;
}

/** The starts of the last `interval` milliseconds. */
export class SlidingWindow implements Meter {
  limit = Infinity;
  emptyAt = -Infinity;
  readonly #entries = new Line<Entry>();
  // Each call of a backlog looks a little further than the last, while others look at the front.
  readonly #bookmarks: [Bookmark, Bookmark] = [
    { entry: undefined, sum: 0 },
    { entry: undefined, sum: 0 },
  ];
  #newest: Entry | undefined;
  #spent = 0;

  constructor(
    readonly unit: string | undefined,
    readonly interval: number,
  ) {}

  /** The starts after `time` that it holds, oldest first. */
  startsAfter(time: number): Spending[] {
    const starts = [];
    for (let entry = this.#newest; entry && entry.spending.time > time; entry = entry.ahead)
      starts.push(entry.spending);
    return starts.reverse();
  }

  record(spending: Spending): void {
    this.#forgetBefore(spending.time);
    this.emptyAt = spending.time + this.interval;
    this.#spent += amountOf(spending, this.unit);
    this.#entries.push((this.#newest = { spending, ahead: undefined, behind: undefined }));
  }

  adjust({ serial }: Spending, change: number): void {
    if (serial < (this.#entries.first?.spending.serial ?? Infinity)) return;
    this.#spent += change;
    for (const mark of this.#bookmarks) {
      if (mark.entry && serial <= mark.entry.spending.serial) mark.sum += change;
    }
  }

  roomAt(time: number): number {
    this.#forgetBefore(time);
    return this.limit - this.#spent;
  }

  nextChance(amount: number, time: number): number {
    if (amount <= this.roomAt(time)) return time;
    return (this.#entries.first?.spending.time ?? Infinity) + this.interval;
  }

  forecast(amount: number, time: number): number {
    // Each whole `limit` ahead of the rest takes one more interval.
    const rounds = Math.max(0, Math.ceil(amount / this.limit) - 1);
    const rest = rounds > 0 ? amount - rounds * this.limit : amount;
    const excess = rest - this.roomAt(time);
    const moment = excess > 0 ? this.#startThatReaches(excess) + this.interval : time;
    return rounds > 0 ? moment + rounds * this.interval : moment;
  }

  /** The time of the first entry by which `sum` has been spent. */
  #startThatReaches(sum: number): number {
    const [one, other] = this.#bookmarks;
    const mark = Math.abs(one.sum - sum) <= Math.abs(other.sum - sum) ? one : other;
    while (mark.entry && mark.sum >= sum) {
      mark.sum -= amountOf(mark.entry.spending, this.unit);
      mark.entry = mark.entry.ahead;
    }
    while (mark.sum < sum) {
      const next = mark.entry ? mark.entry.behind : this.#entries.first;
      if (!next) break;
      mark.entry = next;
      mark.sum += amountOf(next.spending, this.unit);
    }
    return mark.entry?.spending.time ?? -Infinity;
  }

  #forgetBefore(time: number): void {
    const entries = this.#entries;
    for (let old = entries.first; old; old = entries.first) {
      if (old.spending.time + this.interval > time) return;
      const amount = amountOf(old.spending, this.unit);
      entries.remove(old);
      if (old === this.#newest) this.#newest = undefined;
      this.#spent -= amount;
      for (const mark of this.#bookmarks) {
        if (mark.entry) mark.sum -= amount;
        if (mark.entry === old) mark.entry = undefined;
      }
    }
  }
}
