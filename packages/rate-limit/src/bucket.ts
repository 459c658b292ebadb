import { amountOf, type Rate } from '@erelong/core';
import type { Meter, Spending } from './meter.js';

/** Holds `burst`, and gains `limit` each `interval`, evenly. */
export class TokenBucket implements Meter {
  readonly unit: string | undefined;
  readonly interval: number;
  readonly #limit: number;
  readonly #burst: number;
  /** What it lacked at `#asOf`, times the interval, so that whole numbers stay whole. */
  #lack = 0;
  /** The same by what a call was told, and the calls after that one. The greater lack holds. */
  #told: { lack: number; serial: number } | undefined;
  #asOf = -Infinity;

  constructor({ limit, interval, unit, burst }: Rate) {
    this.unit = unit;
    this.#limit = limit;
    // An endless interval would make every product NaN, and this one is as good.
    this.interval = Math.min(interval, Number.MAX_SAFE_INTEGER);
    this.#burst = burst!;
  }

  get emptyAt(): number {
    return this.#asOf + this.#lackAt(this.#asOf) / this.#limit;
  }

  /** How unlike `other` it is, in its interval and in the time that it takes to fill. */
  distanceTo(other: TokenBucket): number {
    const intervals = this.interval / other.interval;
    const fillTimes = intervals * (this.#burst / other.#burst) * (other.#limit / this.#limit);
    return Math.abs(Math.log(intervals)) + Math.abs(Math.log(fillTimes) || 0);
  }

  /** Lacks at least what `old` does. */
  succeed(old: TokenBucket, time: number): void {
    const scale = this.interval / old.interval;
    old.#fill(time);
    this.#fill(time);
    this.#lack = Math.max(this.#lack, old.#lack * scale);
    this.#told = old.#told && { ...old.#told, lack: old.#told.lack * scale };
  }

  lowerTo(level: number, time: number): void {
    this.#fill(time);
    this.#lack = Math.max(this.#lack, this.#lackOf(level));
  }

  /** Takes the `level` that the call of `spending` was told, after which others have taken `later`. */
  heed({ serial, time: start }: Spending, level: number, later: number, time: number): void {
    this.#fill(time);
    // The level may be as of the request or of the reply. So what has come in between only offsets the later calls.
    const lack = this.#lackOf(level) + Math.max(0, later * this.interval - this.#gain(start, time));
    const before = this.#told?.serial === serial ? this.#told.lack : 0;
    this.#told = { lack: Math.max(before, lack), serial };
  }

  record(spending: Spending): void {
    this.adjust(spending, amountOf(spending, this.unit), spending.time);
  }

  adjust({ serial }: Spending, change: number, time: number): void {
    this.#fill(time);
    this.#lack = Math.max(0, this.#lack + change * this.interval);
    const told = this.#told;
    if (told && serial > told.serial) told.lack = Math.max(0, told.lack + change * this.interval);
  }

  roomAt(time: number): number {
    return Math.floor(this.#burst - this.#lackAt(time) / this.interval);
  }

  nextChance(amount: number, time: number): number {
    // Only with what is set aside for others can it be this much, and their start will ask again.
    return amount > this.#burst ? Infinity : this.forecast(amount, time);
  }

  forecast(amount: number, time: number): number {
    const shortfall = this.#lackAt(time) + (amount - this.#burst) * this.interval;
    return shortfall > 0 ? time + shortfall / this.#limit : time;
  }

  /** An endless burst has no level to lower. */
  #lackOf(level: number): number {
    return this.#burst < Infinity ? Math.max(0, this.#burst - level) * this.interval : 0;
  }

  #gain(from: number, to: number): number {
    return to > from ? (to - from) * this.#limit : 0;
  }

  #lackAt(time: number): number {
    return Math.max(0, Math.max(this.#lack, this.#told?.lack ?? 0) - this.#gain(this.#asOf, time));
  }

  #fill(time: number): void {
    const gain = this.#gain(this.#asOf, time);
    this.#lack = Math.max(0, this.#lack - gain);
    if (this.#told) this.#told.lack = Math.max(0, this.#told.lack - gain);
    this.#asOf = time;
  }
}
