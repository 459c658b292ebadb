import { INSIDE, type AbortSource } from '../abort/abort.js';
import { Link } from '../abort/link.js';

/** What a {@link Lane} reports to. */
export interface LaneOwner<T> {
  /** The link of the item now in `lane`, made on first use. */
  linkOf(lane: Lane<T>): Link;
  finish(lane: Lane<T>, fulfilled: boolean, outcome: unknown): void;
}

/**
 * One slot of the concurrency limit. Item after item passes through it and reuses its two
 * callbacks, so the engine makes no closure or promise of its own for an item.
 */
export class Lane<T> {
  /** The index of its item, or -1 while it has none. */
  index = -1;
  value: T | undefined;
  /** Whether the item's callback has begun, rather than waiting for its value or the limiter. */
  isWorking = false;
  nextSpare: Lane<T> | undefined;
  // Bound functions are smaller than closures, which tells when there is a lane for every item.
  readonly resolve = (resolve<T>).bind(this);
  readonly reject = (reject<T>).bind(this);

  constructor(readonly owner: LaneOwner<T>) {}
}

function resolve<T>(this: Lane<T>, result: unknown): void {
  this.owner.finish(this, true, result);
}

function reject<T>(this: Lane<T>, error: unknown): void {
  this.owner.finish(this, false, error);
}

/** What stands behind an item's context. Most are never used, so it gets its link only when it is. */
export class ItemContext<T> {
  signal: AbortSource | undefined;
  readonly #lane: Lane<T>;
  readonly #index: number;

  constructor(lane: Lane<T>) {
    this.#lane = lane;
    this.#index = lane.index;
  }

  get [INSIDE](): this {
    const lane = this.#lane;
    // Once the lane has moved on, this item has ended and nothing will abort it.
    this.signal ??= lane.index === this.#index ? lane.owner.linkOf(lane) : new Link();
    return this;
  }
}
