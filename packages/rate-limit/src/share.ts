import { abortError, now, readCharge, startTimer } from '@erelong/core';
import type { Cancel, ChargeContext, Hooks, Link } from '@erelong/core';
import type { RateGate } from './gate.js';
import type { Request } from './line.js';
import type { Spending } from './meter.js';
import { holdAfter, nextRecall } from './recall.js';
import { HELPER } from './wait.js';

/**
 * - `set aside`: the room is kept for it.
 * - `lendable`: it waits for a permit, and a call that does not need that one may borrow the room.
 * - `spent`: its task has started.
 * - `recalled`: the rates have no room for it after all, and it must go back into line.
 * - `given up`: it has left without a start.
 */
type State = 'set aside' | 'lendable' | 'spent' | 'recalled' | 'given up';

/** One call's share of the rates: set aside at first, and spent from its real start. */
export class Share implements Hooks {
  readonly members: ChargeContext = { charge: (cost) => this.#charge(cost) };
  state: State = 'set aside';
  readonly #gate: RateGate;
  readonly #demand: Request;
  readonly #link: Link;
  #spending: Spending | undefined;
  readonly #holdFor: number;
  #cancelHold: Cancel | undefined;

  constructor(gate: RateGate, demand: Request, link: Link) {
    this.#gate = gate;
    this.#demand = demand;
    this.#link = link;
    this.#holdFor = demand.recall ? holdAfter(demand.recall) : 0;
    gate.running++;
  }

  waitsFurtherIn(): void {
    if (!this.#demand.boundFor || this.state !== 'set aside') return;
    this.#cancelHold?.();
    if (this.#holdFor === 0) this.#moveTo('lendable');
    else this.#cancelHold = startTimer(this.#holdFor, () => this.#moveTo('lendable'));
  }

  /** The abort has the call give up what it has taken since, which others may need meanwhile. */
  review(): void {
    // Whoever has borrowed the room may not have started yet.
    const others = this.state === 'lendable' ? [this.#gate.setAside] : [];
    const hasRoom = this.#gate.ledger.hasRoomFor([...others, this.#demand], now());
    this.#moveTo(hasRoom ? 'set aside' : 'recalled');
    if (!hasRoom) this.#link.abort(abortError('rateLimit: the call has to wait again'));
  }

  start(): void {
    const [{ ledger, starts }, { boundFor }] = [this.#gate, this.#demand];
    if (boundFor) starts.set(boundFor, (starts.get(boundFor) ?? 0) + 1);
    this.#spending = ledger.record(this.#demand, now());
    this.#moveTo('spent');
  }

  leave(): void {
    this.#gate.running--;
    if (this.#gate.usedAt !== undefined) this.#gate.usedAt = now();
    if (this.state === 'set aside' || this.state === 'lendable') this.#moveTo('given up');
  }

  /** What a call that has been recalled goes back into line with. */
  requestAgain(): Request {
    const { boundFor, recall } = this.#demand;
    const starts = boundFor && this.#gate.starts.get(boundFor);
    return { ...this.#demand, recall: nextRecall(recall, starts ?? 0) };
  }

  #moveTo(state: State): void {
    this.#cancelHold?.();
    if (state === this.state) return;
    this.#count(-1);
    this.state = state;
    this.#count(1);
    this.#gate.dispatch();
  }

  #count(sign: 1 | -1): void {
    if (this.state === 'set aside') this.#gate.setAside.add(this.#demand, sign);
    if (this.state === 'lendable') this.#gate.line.count('lendable', this.#demand, sign);
  }

  #charge(cost: unknown): void {
    const { ledger } = this.#gate;
    for (const [unit, amount] of readCharge(HELPER, ledger.rates, cost)) {
      if (this.#spending) ledger.charge(this.#spending, unit, amount, now());
      else {
        // The task's first, synchronous part comes before its start is recorded.
        this.#count(-1);
        this.#demand.cost[unit] = amount;
        this.#count(1);
      }
    }
    this.#gate.dispatch();
  }
}
