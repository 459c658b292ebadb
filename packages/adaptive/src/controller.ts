import { Background } from './background.js';

/** The bounds of the limit, and where it starts. */
export interface Bounds {
  initial: number;
  min: number;
  max: number;
}

/** What was so when a call began. */
export interface Ticket {
  epoch: number;
  /** Whether it had no reason to meet overload, so that its outcome shows the background. */
  isWitness: boolean;
}

const CUT = 0.9;
// Among scattered errors overload is noticed late, so a cut takes off this many times their spread.
// A shallower one would leave the witnesses in overload, and the background would creep upward.
const CUT_PER_SPREAD = 1.5;
/** So many successes in a row are common among scattered errors, and rare in an outage or a collapse. */
const CALM_STREAK = 5;
// Each try at the level that was last too high costs a refused call or two. Waiting for this many
// successes first keeps those to about one in a hundred, however small the capacity.
const SUCCESSES_BEFORE_RETRY = 120;
/** A try costs about one more refused call for each such share of scattered errors. */
const SHARE_PER_REFUSAL = 0.03;
/** Below that level, each round adds this share of the distance, so that a deep cut is soon made up. */
const RECOVERY = 0.2;
/** With no witness in this many calls, as at `max`, the errors may have stopped. A cut brings new ones. */
const CALLS_BEFORE_DOUBT = 5000;
/** A high limit must have made up for one such cut long before the next. */
const ROUNDS_BEFORE_DOUBT = 50;

/**
 * Moves the limit by the outcomes of calls. A round is as many successes as the limit.
 * Overload goes away after a cut and scattered errors do not, so each cut is also a measurement of those.
 */
export class Controller {
  readonly #bounds: Bounds;
  readonly #background = new Background();
  /** Changes at each cut. A call that began under an earlier one says nothing of the present limit. */
  #epoch = 0;
  #level: number;
  /** The limit at which the latest spell of overload was last seen. Without one, it doubles each round. */
  #ceiling: number | undefined;
  /** The successes to wait for, just under the ceiling. */
  #patience = 0;
  /** The highest load that is clear of the ceiling: halfway down the latest cut. */
  #easyLoad = 0;
  #cutsInARow = 0;
  #successesSinceCut = 0;
  #streak = 0;
  #callsSinceWitness = 0;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
    this.#level = bounds.initial;
  }

  get limit(): number {
    return Math.floor(this.#level);
  }

  /**
   * A call begins, beside others that weigh `load`. Witnesses are picked now, since picking them
   * as they end would favour whichever of errors and answers come back sooner.
   */
  begin(load: number): Ticket {
    const isWitness = load + 1 <= this.#easyLoad && this.#streak >= CALM_STREAK;
    return { epoch: this.#epoch, isWitness };
  }

  /** A call has ended. `wasFull` is whether the limit was reached meanwhile. */
  end({ epoch, isWitness }: Ticket, failed: boolean, wasFull: boolean): void {
    this.#streak = failed ? 0 : this.#streak + 1;
    this.#callsSinceWitness = isWitness ? 0 : this.#callsSinceWitness + 1;
    if (isWitness) this.#background.learn(failed);
    if (epoch !== this.#epoch) return;
    if (!failed) {
      this.#background.credit();
      if (wasFull) this.#grow();
    } else if (this.#isBackgroundStale || !this.#background.excuses(this.limit)) this.#cut();
  }

  get #isBackgroundStale(): boolean {
    return this.#callsSinceWitness > Math.max(CALLS_BEFORE_DOUBT, ROUNDS_BEFORE_DOUBT * this.limit);
  }

  #grow(): void {
    if (++this.#successesSinceCut >= this.limit) this.#cutsInARow = 0;
    this.#level = Math.min(this.#bounds.max, this.#level + this.#gain());
  }

  #gain(): number {
    const { limit } = this;
    if (this.#ceiling === undefined) return 1;
    const past = limit - this.#ceiling;
    if (past === -1) return 1 / Math.max(limit, this.#patience);
    // Going on up before the verdict would overshoot by more than a cut takes back.
    if (past >= 0 && this.#background.isInDoubt) return 0;
    // Past the ceiling, the distance from it doubles each round.
    return Math.max(1, -past * RECOVERY, past) / limit;
  }

  #cut(): void {
    const { limit } = this;
    const { min } = this.#bounds;
    const { share, spread } = this.#background;
    // A cut short of the ceiling may be chance, and waiting long under it would invite the next.
    const isConfirmed = limit >= (this.#ceiling ?? Infinity);
    this.#patience = isConfirmed
      ? SUCCESSES_BEFORE_RETRY * (1 + share / SHARE_PER_REFUSAL)
      : Math.min(SUCCESSES_BEFORE_RETRY, this.#successesSinceCut);
    // Failing at the least load is an outage, which says nothing of the capacity after it.
    this.#ceiling = limit > min ? limit : undefined;
    // Overload that goes on means that the capacity is far below, so the cuts deepen.
    const factor = Math.min(
      CUT ** Math.min(1 + this.#cutsInARow++ / 2, 3),
      1 - CUT_PER_SPREAD * spread,
    );
    this.#level = Math.max(min, Math.floor(limit * factor));
    this.#easyLoad = (this.#level + limit) / 2;
    this.#successesSinceCut = this.#callsSinceWitness = 0;
    this.#epoch++;
  }
}
