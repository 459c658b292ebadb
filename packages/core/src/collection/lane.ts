import type { Context } from '../types/shared.js';

/** What a {@link Lane} reports to. */
export interface LaneOwner<T> {
  /** The controller of the item now in `lane`, made on first use. */
  controllerOf(lane: Lane<T>): AbortController;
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
  working = false;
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

/** The context of one item. The engine holds no reference to it, and hears of it only if it is read. */
export class ItemContext<T> implements Context {
  readonly #lane: Lane<T>;
  readonly #index: number;
  #controller: AbortController | undefined;

  constructor(lane: Lane<T>) {
    this.#lane = lane;
    this.#index = lane.index;
  }

  get signal(): AbortSignal {
    const lane = this.#lane;
    // Once the lane has moved on, this item has finished and nothing will abort it.
    this.#controller ??=
      lane.index === this.#index ? lane.owner.controllerOf(lane) : new AbortController();
    return this.#controller.signal;
  }
}
