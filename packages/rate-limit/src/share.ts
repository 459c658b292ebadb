import { abortError, now, readCharge, startTimer } from '@erelong/core';
import type { AbortSource, Cancel, ChargeContext, Hooks, Link } from '@erelong/core';
import type { RateGate } from './gate.js';
import type { Request } from './line.js';
import type { Spending } from './meter.js';
import { HELPER, waitForRoom } from './wait.js';

/**
 * - `set aside`: the room is kept for it.
 * - `lendable`: it waits for a permit, and calls of other routes may borrow the room.
 * - `reclaiming`: it has the permit, and waits for room in place of what was borrowed.
 * - `spent`: its task has started.
 * - `recalled`: the rates have no room for it after all, and it must go back into line.
 * - `given up`: it has left without a start.
 */
type State = 'set aside' | 'lendable' | 'reclaiming' | 'spent' | 'recalled' | 'given up';

/**
 * One call's share of the rates: set aside at first, and spent from its real start.
 *
 * A call that needs room and a permit must hold one while it waits for the other, or it could starve.
 * Held room can deadlock, since the permit's holder may need it, and a held permit keeps other keys
 * waiting. So it holds nothing at first, and after a loss the room for a time. If it loses that too, it
 * keeps the permit, provided that room will come sooner than the permit did.
 */
export class Share implements Hooks {
  readonly members: ChargeContext = { charge: (cost) => this.#charge(cost) };
  state: State = 'set aside';
  readonly #gate: RateGate;
  readonly #demand: Request;
  readonly #link: Link;
  /** As long as it has waited for this room since a loss, which is what keeping the permit would cost. */
  readonly #lendsAfter: number;
  #cancelLending: Cancel | undefined;
  #waitsSince = 0;
  #loansBefore = 0;
  #hasLost: boolean;
  #spending: Spending | undefined;

  constructor(gate: RateGate, demand: Request, link: Link) {
    this.#gate = gate;
    this.#demand = demand;
    this.#link = link;
    this.#lendsAfter = demand.lostAt === undefined ? 0 : now() - demand.lostAt;
    this.#hasLost = demand.lostAt !== undefined;
    gate.running++;
  }

  waitsElsewhere(): void {
    if (this.#demand.route === undefined || this.state !== 'set aside') return;
    this.#waitsSince = now();
    const lend = () => {
      this.#loansBefore = this.#gate.loans;
      this.#moveTo('lendable');
    };
    if (this.#lendsAfter === 0) lend();
    else this.#cancelLending ??= startTimer(this.#lendsAfter, lend);
  }

  reclaim(signal: AbortSource | undefined, giveUpAt: number): Promise<void> | undefined {
    if (this.state !== 'lendable' || signal?.aborted) return;
    const [gate, demand] = [this.#gate, this.#demand];
    const permitTook = now() - this.#waitsSince;
    const isRoomNear = () => gate.waitFor(demand) <= permitTook;
    const isLost = gate.loans > this.#loansBefore && !this.#hasRoom();
    const keepsPermit = isLost && this.#hasLost && isRoomNear();
    this.#hasLost ||= isLost;
    if (!keepsPermit) return void this.review();

    const onTold = () => {
      if (this.state === 'reclaiming' && !isRoomNear()) this.#recall();
    };
    const onRoom = () => void (this.state = 'set aside');
    this.#moveTo('reclaiming');
    gate.onTold.add(onTold);
    const room = waitForRoom(
      gate,
      onRoom,
      { ...demand, route: undefined },
      signal,
      giveUpAt - now(),
    );
    return room.finally(() => gate.onTold.delete(onTold));
  }

  review(): void {
    if (this.#hasRoom()) this.#moveTo('set aside');
    else this.#recall();
  }

  start(): void {
    this.#spending = this.#gate.ledger.record(this.#demand, now());
    this.#moveTo('spent');
  }

  leave(): void {
    this.#gate.running--;
    if (this.#gate.usedAt !== undefined) this.#gate.usedAt = now();
    if (this.state === 'set aside' || this.state === 'lendable') this.#moveTo('given up');
  }

  /** What a call that has been recalled goes back into line with. */
  requestAgain(): Request {
    return { ...this.#demand, isRecalled: true, lostAt: this.#hasLost ? now() : undefined };
  }

  /** The abort has the call give up what it has taken since, which others may need meanwhile. */
  #recall(): void {
    this.#moveTo('recalled');
    this.#link.abort(abortError('rateLimit: the call has to wait again'));
  }

  #hasRoom(): boolean {
    // Whoever has borrowed the room may not have started yet.
    const others = this.state === 'lendable' ? [this.#gate.setAside] : [];
    return this.#gate.ledger.hasRoomFor([...others, this.#demand], now());
  }

  #moveTo(state: State): void {
    this.#cancelLending?.();
    this.#cancelLending = undefined;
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
