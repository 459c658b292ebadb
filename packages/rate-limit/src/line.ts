import { Line, type Demand, type Waiter } from '@erelong/core';

/** What a call waits for. */
export interface Request extends Demand {
  /** It has been let through before, and so goes ahead of those that have not. */
  isRecalled?: boolean;
  /** It will need a permit next, and lends its room while it waits for that. Any other call may borrow. */
  isLender?: boolean;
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

/** The lenders that wait, or the borrowers. */
class Group {
  readonly total = new Total();
  readonly recalled = new Line<RateWaiter>();
  readonly fresh = new Line<RateWaiter>();

  lineOf({ isRecalled }: Request): Line<RateWaiter> {
    return isRecalled ? this.recalled : this.fresh;
  }
}

const earlier = (a: RateWaiter | undefined, b: RateWaiter | undefined) =>
  a && b && b.turn! < a.turn! ? b : (a ?? b);

/** Serves in order of arrival, the recalled first. But while there is room to lend, it serves borrowers. */
export class RateLine {
  readonly lenders = new Group();
  readonly borrowers = new Group();
  readonly #lendable: Total;
  #arrivals = 0;

  constructor(lendable: Total) {
    this.#lendable = lendable;
  }

  get parts(): Line<RateWaiter>[] {
    return [this.lenders, this.borrowers].flatMap(({ recalled, fresh }) => [recalled, fresh]);
  }

  get first(): RateWaiter | undefined {
    const { lenders, borrowers } = this;
    const borrower = borrowers.recalled.first ?? borrowers.fresh.first;
    if (borrower && this.#lendable.weight > 0) return borrower;
    return (
      earlier(lenders.recalled.first, borrowers.recalled.first) ??
      earlier(lenders.fresh.first, borrowers.fresh.first)
    );
  }

  push(waiter: RateWaiter): void {
    const group = this.#groupOf(waiter);
    waiter.turn = this.#arrivals++;
    group.lineOf(waiter.weight).push(waiter);
    group.total.add(waiter.weight, 1);
  }

  remove(waiter: RateWaiter): void {
    const group = this.#groupOf(waiter);
    group.lineOf(waiter.weight).remove(waiter);
    group.total.add(waiter.weight, -1);
  }

  #groupOf({ weight }: RateWaiter): Group {
    return weight.isLender ? this.lenders : this.borrowers;
  }
}
