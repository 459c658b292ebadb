import { INSIDE, type AbortSource } from '../abort/abort.js';
import type { Link } from '../abort/link.js';
import type { GiveBack } from '../streams/iteration.js';

/** What a {@link Slot} reports to. */
export interface SlotOwner<T> {
  /** A link for an item, which the run aborts, and whose follow-up work hears the caller. */
  createLink(): Link;
  /** The link of the item now in `slot`, made on first use. */
  linkOf(slot: Slot<T>): Link;
  finish(slot: Slot<T>, fulfilled: boolean, outcome: unknown): void;
}

/**
 * One place of the concurrency limit. Item after item passes through it and reuses its two
 * callbacks, so a run makes no closure or promise of its own for an item.
 */
export class Slot<T> {
  /** The index of its item, or -1 while it has none. */
  index = -1;
  value: T | undefined;
  link: Link | undefined;
  /** Whether the item's callback has begun, rather than waiting for its value or the limiter. */
  hasBegun = false;
  /** Whether the item has been handed to a limiter. */
  isAdmitted = false;
  /** Set until its callback begins, for an item that came from a channel. */
  giveBack: GiveBack | undefined;
  nextSpare: Slot<T> | undefined;
  // Bound functions are smaller than closures, which tells when there is a slot for every item.
  readonly resolve = (resolve<T>).bind(this);
  readonly reject = (reject<T>).bind(this);

  constructor(readonly owner: SlotOwner<T>) {}
}

function resolve<T>(this: Slot<T>, result: unknown): void {
  this.owner.finish(this, true, result);
}

function reject<T>(this: Slot<T>, error: unknown): void {
  this.owner.finish(this, false, error);
}

/** What stands behind an item's context. Most are never used, so it gets its link only when it is. */
export class ItemContext<T> {
  signal: AbortSource | undefined;
  readonly #slot: Slot<T>;
  readonly #index: number;

  constructor(slot: Slot<T>) {
    this.#slot = slot;
    this.#index = slot.index;
  }

  get [INSIDE](): this {
    const slot = this.#slot;
    if (slot.index === this.#index) this.signal ??= slot.owner.linkOf(slot);
    // The slot has moved on, so this item has ended.
    else if (!this.signal) (this.signal = slot.owner.createLink()).finish();
    return this;
  }
}
