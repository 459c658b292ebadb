import { Line, membersOf, type Demand, type Linked, type Waiter } from '@erelong/core';
import type { Ledger } from './ledger.js';

/** What a call waits for. */
export interface Request extends Demand {
  /** Set if it has been let through before, and so goes ahead of those that have not. `patience` is 0 until it has lost its room. */
  recall?: { at: number; patience: number };
  /** That of the ledger, as it was let through. */
  revision?: number;
  /** Names the permits that it will need next. While it waits for those, calls of other routes may borrow its room. */
  route?: string | undefined;
  /** How many of those there are. No more calls of its route than that stand ahead of other routes' newcomers. */
  permits?: number;
}

export interface RateWaiter<R = unknown> extends Waiter<R, Request> {
  line?: Line<RateWaiter> | undefined;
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

/** The demands of the calls that wait: at the rate, or for a permit with their room there to be lent. */
class Totals {
  readonly waiting = new Total();
  readonly lendable = new Total();
}

/** The calls of one route. */
class Lane extends Totals implements Linked<Lane> {
  readonly recalled = new Line<RateWaiter>();
  /** Those that came to the front while it was lending. */
  readonly overtaken = new Line<RateWaiter>();
  /** Those that have yet to join the common line. */
  readonly surplus = new Line<RateWaiter>();
  /** How many wait elsewhere than there. */
  inLine = 0;
  line: Line<Lane> | undefined;
  ahead: Lane | undefined;
  behind: Lane | undefined;

  get first(): RateWaiter | undefined {
    return this.recalled.first ?? this.overtaken.first;
  }

  get isLending(): boolean {
    return this.lendable.weight > 0;
  }
}

/** Serves in order of arrival, the recalled first. But a lane that is lending lets the others by. */
export class RateLine extends Totals {
  /** Those that have calls, by route. */
  readonly lanes = new Map<Request['route'], Lane>();
  readonly #fresh = new Line<RateWaiter>();
  // A lane stands in one of these while time alone could bring room for its `first`.
  readonly #ready = new Line<Lane>();
  readonly #lending = new Line<Lane>();
  readonly #ledger: Ledger;

  constructor(ledger: Ledger) {
    super();
    this.#ledger = ledger;
  }

  get first(): RateWaiter | undefined {
    this.#makeWay();
    return this.#ready.first?.first ?? this.#fresh.first ?? this.#lending.first?.first;
  }

  /** All of them, in no useful order. */
  get waiters(): RateWaiter[] {
    const ofLanes = [...this.lanes.values()].flatMap((lane) => [
      lane.recalled,
      lane.overtaken,
      lane.surplus,
    ]);
    return [this.#fresh, ...ofLanes].flatMap(membersOf);
  }

  push(waiter: RateWaiter): void {
    const request = waiter.weight;
    const lane = this.#laneOf(request);
    moveTo(waiter, request.recall ? lane.recalled : lane.surplus);
    if (request.recall) lane.inLine++;
    this.#moveUp(lane);
    this.count('waiting', request, 1);
  }

  remove(waiter: RateWaiter): void {
    const lane = this.#laneOf(waiter.weight);
    const wasInLine = waiter.line !== lane.surplus;
    moveTo(waiter, undefined);
    if (wasInLine) {
      lane.inLine--;
      this.#moveUp(lane);
    }
    this.count('waiting', waiter.weight, -1);
  }

  /** Adds `request` to a total, or takes it off. */
  count(total: keyof Totals, request: Request, sign: 1 | -1): void {
    const lane = this.#laneOf(request);
    this[total].add(request, sign);
    lane[total].add(request, sign);
    this.#place(lane);
    if (lane.waiting.weight === 0 && !lane.isLending) this.lanes.delete(request.route);
  }

  /** For when the rates have changed. */
  placeLanes(): void {
    for (const lane of this.lanes.values()) this.#place(lane);
  }

  /** A task that waits for the rate again holds a permit, so it must not stand behind a whole backlog. */
  #moveUp(lane: Lane): void {
    for (let next = lane.surplus.first; next; next = lane.surplus.first) {
      if (lane.inLine >= (next.weight.permits ?? Infinity)) return;
      moveTo(next, this.#fresh);
      lane.inLine++;
    }
  }

  /** Moves those at the front whose lane is lending into that lane. */
  #makeWay(): void {
    for (let waiter = this.#fresh.first; waiter; waiter = this.#fresh.first) {
      const lane = this.#laneOf(waiter.weight);
      if (!lane.isLending) return;
      moveTo(waiter, lane.overtaken);
      this.#place(lane);
    }
  }

  #place(lane: Lane): void {
    const { first, isLending, lendable } = lane;
    const hasChance = first && (!isLending || this.#ledger.canHold([lendable, first.weight]));
    moveTo(lane, hasChance ? (isLending ? this.#lending : this.#ready) : undefined);
  }

  #laneOf({ route }: Request): Lane {
    if (!this.lanes.has(route)) this.lanes.set(route, new Lane());
    return this.lanes.get(route)!;
  }
}

function moveTo<T extends Linked<T> & { line?: Line<T> | undefined }>(
  member: T,
  line: Line<T> | undefined,
): void {
  if (member.line === line) return;
  member.line?.remove(member);
  member.line = line;
  line?.push(member);
}
