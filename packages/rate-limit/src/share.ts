import { abortError, now, readCharge } from '@erelong/core';
import type { AbortSource, ChargeContext, Hooks, Link } from '@erelong/core';
import type { RateGate } from './gate.js';
import type { Request, Total } from './line.js';
import type { Spending } from './meter.js';
import { HELPER, waitForRoom } from './wait.js';

/** One call's share of the rates: set aside at first, and spent from its real start. */
export class Share implements Hooks {
  readonly members: ChargeContext = { charge: (cost) => this.#charge(cost) };
  /**
   * It is `lendable` while its call waits for a permit, and `recalled` if the rates have no room for
   * it after all, so that the call must wait again.
   */
  state: 'set aside' | 'lendable' | 'spent' | 'recalled' | 'given up' = 'set aside';
  readonly #gate: RateGate;
  readonly #demand: Request;
  readonly #link: Link;
  #spending: Spending | undefined;
  #loansBefore = 0;

  constructor(gate: RateGate, demand: Request, link: Link) {
    this.#gate = gate;
    this.#demand = demand;
    this.#link = link;
    gate.running++;
  }

  waitsFurtherIn(): void {
    if (!this.#demand.isLender || this.state !== 'set aside') return;
    this.#loansBefore = this.#gate.loans;
    this.#moveTo('lendable');
  }

  /** A call that gave up its permit each time that its room had been borrowed might never start. So it does that once. */
  reclaim(signal: AbortSource | undefined, maxWait: number): Promise<void> | undefined {
    const [gate, demand] = [this.#gate, this.#demand];
    if (this.state !== 'lendable' || !demand.isRecalled || gate.loans === this.#loansBefore) return;
    if (this.#hasRoom() || gate.ledger.pausedUntil > now()) return;
    this.#moveTo('given up');
    const onRoom = () => void (this.state = 'set aside');
    return waitForRoom(gate, onRoom, { ...demand, isLender: false }, signal, maxWait);
  }

  /** The abort has the call give up what it has taken since, which others may need meanwhile. */
  review(): void {
    if (this.#hasRoom()) return this.#moveTo('set aside');
    this.#moveTo('recalled');
    this.#link.abort(abortError('rateLimit: the call has to wait again'));
  }

  start(): void {
    this.#spending = this.#gate.ledger.record(this.#demand, now());
    this.#moveTo('spent');
  }

  leave(): void {
    this.#gate.running--;
    if (this.#gate.usedAt !== undefined) this.#gate.usedAt = now();
    if (this.#total) this.#moveTo('given up');
  }

  #hasRoom(): boolean {
    // Whoever has borrowed the room may not have started yet.
    const others = this.state === 'lendable' ? [this.#gate.setAside] : [];
    return this.#gate.ledger.hasRoomFor([...others, this.#demand], now());
  }

  /** What it counts in at present. */
  get #total(): Total | undefined {
    if (this.state === 'set aside') return this.#gate.setAside;
    if (this.state === 'lendable') return this.#gate.lendable;
  }

  #moveTo(state: Share['state']): void {
    if (state === this.state) return;
    this.#total?.add(this.#demand, -1);
    this.state = state;
    this.#total?.add(this.#demand, 1);
    this.#gate.dispatch();
  }

  #charge(cost: unknown): void {
    const { ledger, setAside } = this.#gate;
    for (const [unit, amount] of readCharge(HELPER, ledger.rates, cost)) {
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
