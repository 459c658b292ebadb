import { abortError, now, readCharge } from '@erelong/core';
import type { ChargeContext, Demand, Hooks, Link } from '@erelong/core';
import type { RateGate } from './gate.js';
import type { Spending } from './meter.js';

/** One call's share of the rates: set aside at first, and spent from its real start. */
export class Share implements Hooks {
  readonly members: ChargeContext = { charge: (cost) => this.#charge(cost) };
  /** It is `recalled` if the rates have no room for it after all, and its call must wait again. */
  state: 'set aside' | 'spent' | 'recalled' = 'set aside';
  readonly #gate: RateGate;
  readonly #demand: Demand;
  readonly #link: Link;
  #spending: Spending | undefined;

  constructor(gate: RateGate, demand: Demand, link: Link) {
    this.#gate = gate;
    this.#demand = demand;
    this.#link = link;
    gate.running++;
  }

  /** The abort has the call give up what it has taken since, which others may need meanwhile. */
  review(): void {
    if (this.#gate.ledger.hasRoomFor(this.#demand, now())) return;
    this.state = 'recalled';
    this.#gate.release(this.#demand);
    this.#link.abort(abortError('rateLimit: the call has to wait again'));
  }

  start(): void {
    this.state = 'spent';
    this.#spending = this.#gate.ledger.record(this.#demand, now());
    this.#gate.release(this.#demand);
  }

  leave(): void {
    this.#gate.running--;
    if (this.#gate.usedAt !== undefined) this.#gate.usedAt = now();
    if (this.state === 'set aside') this.#gate.release(this.#demand);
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
