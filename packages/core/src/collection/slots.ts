import { Link } from '../abort/link.js';
import type { Control } from './job.js';
import { Lane, type LaneOwner } from './lane.js';

/** The items of one call that are in progress, and the way to tell them to stop. */
export class Slots<T> {
  /** How many items have been given a slot. It is the index of the next. */
  taken = 0;
  inUse = 0;
  /** Items whose callback has begun and not really ended. */
  working = 0;
  /** Once set, the items from this index on are no longer wanted. */
  cutoff: number | undefined;
  readonly #owner: LaneOwner<T> & Control;
  #stopReason: unknown;
  /** By index, for the items that have one. */
  #links: Map<number, Link> | undefined;
  #spare: Lane<T> | undefined;

  constructor(owner: LaneOwner<T> & Control) {
    this.#owner = owner;
  }

  wants(index: number): boolean {
    return this.cutoff === undefined || index < this.cutoff;
  }

  /** Gives the next item a slot. */
  take(): Lane<T> {
    const lane = this.#spare ?? new Lane(this.#owner);
    this.#spare = lane.nextSpare;
    lane.index = this.taken++;
    this.inUse++;
    return lane;
  }

  markWorking(lane: Lane<T>): void {
    if (!lane.isWorking) this.working++;
    lane.isWorking = true;
  }

  linkOf({ index }: Lane<T>): Link {
    const link = this.#links?.get(index) ?? new Link();
    (this.#links ??= new Map()).set(index, link);
    if (!this.wants(index)) link.abort(this.#stopReason);
    return link;
  }

  /** For an item that has settled: frees its slot now, or when the work that it left running has ended. */
  vacate(lane: Lane<T>, keepLane: boolean): void {
    const link = this.#links?.get(lane.index);
    if (link?.holds) {
      return link.finish(() => {
        this.vacate(lane, keepLane);
        this.#owner.pump();
      });
    }

    if (link) {
      link.finish();
      this.#links!.delete(lane.index);
    }
    this.inUse--;
    if (lane.isWorking) this.working--;
    lane.index = -1;
    lane.value = undefined;
    lane.isWorking = false;
    if (!keepLane) return;
    lane.nextSpare = this.#spare;
    this.#spare = lane;
  }

  /** Aborts the items from `cutoff` on. */
  cut(cutoff: number, reason: unknown): void {
    const end = this.cutoff ?? this.taken;
    this.cutoff = cutoff;
    this.#stopReason = reason;
    // A search can move its cutoff down item by item, and must not visit every link each time.
    if (cutoff === 0) this.#links?.forEach((link) => link.abort(reason));
    else for (let index = cutoff; index < end; index++) this.#links?.get(index)?.abort(reason);
  }
}
