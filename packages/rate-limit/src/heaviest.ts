import { amountOf, capacityOf, type Demand, type Rate } from '@erelong/core';

/** Once rates have been replaced: for each of their units, an amount that no waiter exceeds. It spares most later ones a look at every waiter. */
export class Heaviest {
  #amounts = new Map<Rate['unit'], number>();

  add(demand: Demand): void {
    for (const [unit, most] of this.#amounts) {
      this.#amounts.set(unit, Math.max(most, amountOf(demand, unit)));
    }
  }

  /** Turns to `rates`, and tells whether every waiter is sure to fit them. If not, add again those that do. */
  fits(rates: readonly Rate[]): boolean {
    const known = this.#amounts;
    const isSure = rates.every(
      (rate) => known.has(rate.unit) && known.get(rate.unit)! <= capacityOf(rate),
    );
    this.#amounts = new Map(rates.map(({ unit }) => [unit, isSure ? known.get(unit)! : 0]));
    return isSure;
  }
}
