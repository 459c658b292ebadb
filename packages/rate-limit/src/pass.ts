import { now, readCharge, type ChargeContext, type Demand, type Pass } from '@erelong/core';
import type { RateGate } from './gate.js';
import type { Spending } from './meter.js';

/** One call's share of the rates: set aside at first, and spent from its real start. */
export class RatePass implements Pass {
  readonly members: ChargeContext = { charge: (cost) => this.#charge(cost) };
  readonly #gate: RateGate;
  readonly #demand: Demand;
  readonly #onLeave: () => void;
  #spending: Spending | undefined;

  constructor(gate: RateGate, demand: Demand, onLeave: () => void) {
    this.#gate = gate;
    this.#demand = demand;
    this.#onLeave = onLeave;
  }

  delay(): number {
    const time = now();
    return this.#gate.ledger.holdsUntil(this.#demand, time) - time;
  }

  start(): void {
    this.#spending = this.#gate.ledger.record(this.#demand, now());
    this.#gate.release(this.#demand);
  }

  leave(): void {
    if (!this.#spending) this.#gate.release(this.#demand);
    this.#onLeave();
  }

  #charge(cost: unknown): void {
    const { ledger, setAside } = this.#gate;
    for (const [unit, amount] of readCharge('rateLimit', ledger.rates, cost)) {
      if (this.#spending) ledger.charge(this.#spending, unit, amount, now());
      else {
        // The task's first, synchronous part comes before its start is recorded.
        setAside.add(this.#demand, -1);
        this.#demand.cost[unit] = amount;
        setAside.add(this.#demand, 1);
      }
    }
    this.#gate.dispatch();
  }
}
