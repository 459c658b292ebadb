import { Line, type Demand, type Limit, type Waiter } from '@erelong/core';
import type { Recall } from './recall.js';

/** What a call waits for. */
export interface Request extends Demand {
  /** Set if it has been let through before. It goes ahead of those that have not. */
  recall?: Recall;
  /** The limit whose permit it will need next. While it waits for that, its room is lent to calls that will not. */
  boundFor?: Limit | undefined;
}

export interface RateWaiter<R = unknown> extends Waiter<R, Request> {
  /** The lower, the sooner. */
  turn?: number;
}

/** A running total of demands. */
export class Total implements Demand {
  weight = 0;
  readonly cost = Object.create(null) as Record<string, number>;

  add({ weight, cost }: Demand, sign: 1 | -1): void {
    this.weight += sign * weight;
    for (const unit in cost) {
      const sum = (this.cost[unit] ?? 0) + sign * cost[unit]!;
      if (sum === 0) delete this.cost[unit];
      else this.cost[unit] = sum;
    }
  }
}

/** The calls that are bound for one limit, or for none. */
class Lane {
  readonly recalled = new Line<RateWaiter>();
  readonly fresh = new Line<RateWaiter>();
  /** Of those in the two lines. */
  readonly waiting = new Total();
  /** Of those that have been let through, and wait for their permit. */
  readonly lendable = new Total();

  get first(): RateWaiter | undefined {
    return this.recalled.first ?? this.fresh.first;
  }

  /** Whether its first waiter is served before that of `other`. Both must have one. */
  precedes(other: Lane): boolean {
    const lead =
      Math.sign(other.lendable.weight) - Math.sign(this.lendable.weight) ||
      Number(!other.recalled.first) - Number(!this.recalled.first) ||
      other.first!.turn! - this.first!.turn!;
    return lead > 0;
  }

  lineOf({ recall }: Request): Line<RateWaiter> {
    return recall ? this.recalled : this.fresh;
  }
}

/** Serves in order of arrival, the recalled first. But a lane that is held up further on lets the others by. */
export class RateLine {
  /** Those that have calls. */
  readonly lanes = new Map<Request['boundFor'], Lane>();
  #arrivals = 0;

  get first(): RateWaiter | undefined {
    let next: Lane | undefined;
    for (const lane of this.lanes.values()) {
      if (lane.first && (!next || lane.precedes(next))) next = lane;
    }
    return next?.first;
  }

  push(waiter: RateWaiter): void {
    waiter.turn = this.#arrivals++;
    this.count('waiting', waiter.weight, 1).lineOf(waiter.weight).push(waiter);
  }

  remove(waiter: RateWaiter): void {
    this.count('waiting', waiter.weight, -1).lineOf(waiter.weight).remove(waiter);
  }

  /** Adds `request` to a total of its lane, or takes it off, and gives that lane. */
  count(total: 'waiting' | 'lendable', request: Request, sign: 1 | -1): Lane {
    const lane = this.lanes.get(request.boundFor) ?? new Lane();
    lane[total].add(request, sign);
    if (lane.waiting.weight + lane.lendable.weight > 0) this.lanes.set(request.boundFor, lane);
    else this.lanes.delete(request.boundFor);
    return lane;
  }
}
