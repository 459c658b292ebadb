import { Line, now, type Linked } from '@erelong/core';

/** When a closed circuit opens. */
export interface TripRules {
  threshold: number;
  failureRate: number | undefined;
  window: number;
  minimum: number;
}

/** The calls that ended in one millisecond. */
interface Moment extends Linked<Moment> {
  time: number;
  calls: number;
  failures: number;
}

/** The outcomes that a closed circuit has seen. */
export class Tally {
  readonly #rules: TripRules;
  #inARow = 0;
  #lastFailure = 0;
  // The window, which is kept only with a failure rate.
  readonly #moments = new Line<Moment>();
  #latest: Moment | undefined;
  #calls = 0;
  #failures = 0;

  constructor(rules: TripRules) {
    this.#rules = rules;
  }

  /** Counts an outcome, and tells whether the circuit must open. */
  trips(failed: boolean): boolean {
    const { threshold, failureRate, minimum } = this.#rules;
    this.#inARow = failed ? this.#inARow + 1 : 0;
    if (failed) this.#lastFailure = now();
    if (this.#inARow >= threshold) return true;
    if (failureRate === undefined) return false;
    this.#addToWindow(failed);
    // Under light traffic, the window never holds enough calls to count.
    if (this.#calls < minimum) return this.#inARow >= minimum;
    return this.#failures / this.#calls >= failureRate;
  }

  /** The milliseconds until nothing here matters, if a run of failures is remembered for `memory`. */
  forgetsIn(memory: number): number {
    const { threshold, failureRate, window } = this.#rules;
    const countsRuns = threshold < Infinity || failureRate !== undefined;
    const run = this.#inARow > 0 && countsRuns ? this.#lastFailure + memory : -Infinity;
    return Math.max(0, Math.max(run, (this.#latest?.time ?? -Infinity) + window) - now());
  }

  #addToWindow(failed: boolean): void {
    const time = Math.floor(now());
    const moments = this.#moments;
    for (
      let old = moments.first;
      old && old.time <= time - this.#rules.window;
      old = moments.first
    ) {
      moments.remove(old);
      this.#calls -= old.calls;
      this.#failures -= old.failures;
    }
    if (this.#latest?.time !== time) {
      this.#latest = { time, calls: 0, failures: 0, ahead: undefined, behind: undefined };
      moments.push(this.#latest);
    }
    this.#latest.calls++;
    this.#calls++;
    if (!failed) return;
    this.#latest.failures++;
    this.#failures++;
  }
}
