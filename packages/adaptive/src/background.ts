/** It starts as if this many calls had succeeded, so that one early failure does not pass for a rate. */
const ASSUMED_SUCCESSES = 40;
/** The share is an average over about this many calls: enough to hold a few failures at 0.5%. */
const MEMORY = 600;
/** A service that fails more often than this is unwell, whatever the cause, and is spared. */
const HIGHEST_SHARE = 0.2;
/** The share is only an estimate, so this much of its spread is let pass too: its error over 50 calls. */
const MARGIN = 0.15;
/** About how many calls go by between bunches of failures that chance alone makes too large. */
const CALLS_PER_FALSE_ALARM = 2000;

/** The failures that come whatever the load, and how far the latest ones go beyond them. */
export class Background {
  /** The share of calls that fail anyway. */
  share = 0;
  #calls = ASSUMED_SUCCESSES;
  /** The failures that the successes since have not made up for: a one-sided cumulative sum. */
  #excess = 0;

  /** About the standard deviation of one call's outcome. */
  get spread(): number {
    return Math.sqrt(this.share);
  }

  /** Whether failures are halfway to being more than chance. */
  get isInDoubt(): boolean {
    return this.#excess > this.#bunch / 2;
  }

  /** The largest bunch to put down to chance, under which each further failure is rarer by a like factor. */
  get #bunch(): number {
    return Math.log1p(this.share * CALLS_PER_FALSE_ALARM);
  }

  /** Takes in the outcome of a call that had no reason to meet overload. */
  learn(failed: boolean): void {
    this.#calls = Math.min(this.#calls + 1, MEMORY);
    this.share = Math.min(this.share + (Number(failed) - this.share) / this.#calls, HIGHEST_SHARE);
  }

  /** Sets a success against the failures before it. */
  credit(): void {
    const failuresPerSuccess = (this.share + MARGIN * this.spread) / (1 - this.share);
    this.#excess = Math.max(0, this.#excess - failuresPerSuccess);
  }

  /** Counts a failure, and tells whether chance explains it. If not, the count starts again. */
  excuses(limit: number): boolean {
    // Errors can come back sooner than answers, and so all those of a round together.
    if (++this.#excess <= this.#bunch + this.share * limit) return true;
    this.#excess = 0;
    return false;
  }
}
