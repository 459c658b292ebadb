import { Line, type Linked } from '@erelong/core';

interface Start extends Linked<Start> {
  weight: number;
  expiry: number;
}

/** The starts of the last `interval` milliseconds. */
export class SlidingWindow {
  readonly #starts = new Line<Start>();
  #weight = 0;
  /** When the latest start leaves the window. */
  emptyAt = -Infinity;

  constructor(
    readonly limit: number,
    readonly interval: number,
  ) {}

  record(weight: number, time: number): void {
    this.emptyAt = time + this.interval;
    this.#weight += weight;
    this.#starts.push({ weight, expiry: this.emptyAt, ahead: undefined, behind: undefined });
  }

  /** `time` if `weight` more fits now, and otherwise the next moment at which that could change. */
  nextChance(weight: number, time: number): number {
    for (let oldest; (oldest = this.#starts.first) && oldest.expiry <= time;) {
      this.#starts.remove(oldest);
      this.#weight -= oldest.weight;
    }
    return this.#weight + weight <= this.limit ? time : (this.#starts.first?.expiry ?? Infinity);
  }
}
