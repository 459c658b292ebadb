/** The bounds of the limit, and where it starts. */
export interface Bounds {
  initial: number;
  min: number;
  max: number;
}

const CUT = 0.9;
// Each try at the level that was last too high costs a refused call or two. Waiting for this many
// successes first keeps those to about one in a hundred, however small the capacity.
const SUCCESSES_BEFORE_RETRY = 150;
/** Past that level, each round adds this share of the distance from it. */
const ACCELERATION = 0.5;

/** Moves the limit by the outcomes of calls. A round is as many successes as the limit. */
export class Controller {
  /** Changes at each cut. A call that began under an earlier one says nothing of the present limit. */
  epoch = 0;
  readonly #bounds: Bounds;
  #level: number;
  /** The limit at which the latest spell of overload was last seen. Until the first, it doubles each round. */
  #ceiling: number | undefined;
  #cutsInARow = 0;
  #successesSinceCut = 0;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
    this.#level = bounds.initial;
  }

  get limit(): number {
    return Math.floor(this.#level);
  }

  /** A call has succeeded, during which the limit was reached. */
  grow(): void {
    this.#level = Math.min(this.#bounds.max, this.#level + this.#gain());
    if (++this.#successesSinceCut >= this.limit) this.#cutsInARow = 0;
  }

  /** A call of this epoch has met overload. */
  cut(): void {
    this.epoch++;
    this.#ceiling = this.limit;
    this.#successesSinceCut = 0;
    // Overload that goes on means that the capacity is far below, so the cuts deepen.
    const factor = CUT ** Math.min(1 + this.#cutsInARow++ / 2, 3);
    this.#level = Math.max(this.#bounds.min, Math.floor(this.limit * factor));
  }

  #gain(): number {
    const { limit } = this;
    if (this.#ceiling === undefined) return 1;
    const past = limit - this.#ceiling;
    if (past === -1 && this.#cutsInARow === 0) return 1 / Math.max(limit, SUCCESSES_BEFORE_RETRY);
    return Math.max(1, past * ACCELERATION) / limit;
  }
}
