import {
  abortError,
  countsUnit,
  knowsUnit,
  markSync,
  now,
  readCharge,
  readQuota,
  startTimer,
  timeUntil,
} from '@erelong/core';
import type {
  AbortSource,
  Cancel,
  Hooks,
  Link,
  QuotaContext,
  ReportedQuota,
  Word,
} from '@erelong/core';
import type { RateGate } from './gate.js';
import type { Receipt } from './ledger.js';
import type { Request } from './line.js';
import { HELPER, objectionTo, waitForRoom } from './wait.js';

/**
 * - `set aside`: the room is kept for it.
 * - `lendable`: it waits for a permit, and calls of other routes may borrow the room.
 * - `reclaiming`: it has the permit, and waits for room in place of what it lost.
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
 * waiting. So it holds nothing until it has lost its room, and then either of them for at most its
 * patience. That doubles with each loss, so the call starts in the end whatever the others do.
 */
export class Share implements Hooks {
  readonly members: QuotaContext = {
    charge: (cost) => this.#charge(cost),
    sync: markSync(
      (quota) => this.#sync(quota),
      (unit) => countsUnit(this.#gate.ledger.rates, unit),
    ),
  };
  state: State = 'set aside';
  /** Whether it has had to wait since it was let through. */
  isHeldUp = false;
  readonly #gate: RateGate;
  readonly #demand: Request;
  readonly #link: Link;
  #patience: number;
  /** When it first had to wait elsewhere. */
  #waitsSince: number | undefined;
  /** Of the timer that ends its present state. */
  #cancelTimer: Cancel | undefined;
  #receipt: Receipt | undefined;
  /** What the task has said in its first, synchronous part, which comes before its start is recorded. */
  #earlyWords: Word[] | undefined;

  constructor(gate: RateGate, demand: Request, link: Link) {
    this.#gate = gate;
    this.#demand = demand;
    this.#link = link;
    this.#patience = demand.recall?.patience ?? 0;
    gate.running++;
  }

  waitsElsewhere(): void {
    const { route, recall } = this.#demand;
    if (route === undefined || this.state !== 'set aside') return;
    this.#waitsSince ??= now();
    // Never for longer than the room took to come, or the holds of calls would feed on each other.
    const ms = recall ? Math.min(recall.patience, this.#waitsSince - recall.at) : 0;
    if (ms === 0) this.#moveTo('lendable');
    else this.#cancelTimer ??= startTimer(ms, () => this.#moveTo('lendable'));
  }

  reclaim(signal: AbortSource | undefined, giveUpAt: number): Promise<void> | undefined {
    if (this.#waitsSince === undefined || signal?.aborted) return;
    if (this.#hasRoom()) return void this.#moveTo('set aside');
    const [gate, demand, patience] = [this.#gate, this.#demand, this.#patience];
    this.#patience = 2 * Math.max(patience, now() - this.#waitsSince, 1);
    if (patience === 0 || gate.shortestWait(demand) > patience) return void this.#recall();

    this.#moveTo('reclaiming');
    this.#cancelTimer = startTimer(patience, () => this.#recall());
    const onRoom = () => {
      this.#moveTo('set aside');
      // The gate has counted it there too.
      gate.release(demand);
    };
    return waitForRoom(gate, onRoom, { ...demand, route: undefined }, signal, timeUntil(giveUpAt));
  }

  review(): void {
    // Calls that were let through together start together, whatever the first of them charges.
    if (!this.isHeldUp && !this.#isOutdated) return;
    if (this.#hasRoom()) this.#moveTo('set aside');
    else this.#recall();
  }

  start(): void {
    const [{ ledger }, time] = [this.#gate, now()];
    this.#receipt = ledger.record(this.#demand, time);
    for (const word of this.#earlyWords ?? []) ledger.syncFrom(this.#receipt, word, time);
    this.#moveTo('spent');
  }

  leave(): void {
    this.#gate.running--;
    if (this.#gate.usedAt !== undefined) this.#gate.usedAt = now();
    if (this.state !== 'spent' && this.state !== 'recalled') this.#moveTo('given up');
  }

  /** What a call that has been recalled goes back into line with. */
  requestAgain(): Request {
    return { ...this.#demand, recall: { at: now(), patience: this.#patience } };
  }

  /** The abort has the call give up what it has taken since, which others may need meanwhile. */
  #recall(): void {
    this.#moveTo('recalled');
    this.#link.abort(abortError('rateLimit: the call has to wait again'));
  }

  get #isOutdated(): boolean {
    return this.#demand.revision !== this.#gate.ledger.revision;
  }

  #hasRoom(): boolean {
    const [gate, demand] = [this.#gate, this.#demand];
    if (this.#isOutdated && objectionTo(gate, demand)) return false;
    // Whoever has borrowed the room may not have started yet.
    const others = this.state === 'lendable' ? [gate.setAside] : [];
    return gate.ledger.hasRoomFor([...others, demand], now());
  }

  #moveTo(state: State): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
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
    for (const [unit, amount] of readCharge(HELPER, cost)) {
      if (this.#receipt) ledger.charge(this.#receipt, unit, amount, now());
      else {
        this.#count(-1);
        this.#demand.cost[unit] = amount;
        this.#count(1);
      }
    }
    this.#gate.dispatch();
  }

  #sync(quota: ReportedQuota): void {
    const [{ ledger }, word] = [this.#gate, readQuota(HELPER, quota)];
    if (!word || !knowsUnit(ledger.rates, word.unit)) return;
    if (!this.#receipt) return void (this.#earlyWords ??= []).push(word);
    ledger.syncFrom(this.#receipt, word, now());
    this.#gate.dispatch();
  }
}
