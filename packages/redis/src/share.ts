import {
  abortError,
  countsUnit,
  knowsUnit,
  markSync,
  noop,
  now,
  readCharge,
  readQuota,
  startTimer,
} from '@erelong/core';
import type {
  Cancel,
  Demand,
  Hooks,
  Link,
  QuotaContext,
  Rate,
  ReportedQuota,
  Word,
} from '@erelong/core';
import type { Gate, Grant } from './gate.js';
import { Moment, type Errand } from './request.js';
import { finite, toMicroseconds, unitName } from './rules.js';

export const HELPER = 'redisRateLimit';

/** How often a call that is set aside tells the server so. With less, the keys of a long queue would crowd out the work. */
export const ROUND_MS = 5000;
const LEAST_MARGIN_MS = 1000;

/** `word` as an errand has it, unless it is the level of a bucket and there is none. */
export function termsOfWord(word: Word | undefined, rates: readonly Rate[]) {
  if (!word || !knowsUnit(rates, word.unit)) return;
  const { unit, remaining, resetIn } = word;
  if (resetIn === undefined && !rates.some((rate) => rate.burst && rate.unit === unit)) return;
  return [unitName(unit), finite(remaining), resetIn !== undefined && new Moment(resetIn)] as const;
}

/**
 * One call's share of the rates. The server counts it as it admits it. If the call then has to wait
 * elsewhere, it is `set aside` there, and counted from its real start. Room that is `given back`
 * before that must be waited for again: the call is `recalled`.
 */
export class Share implements Hooks {
  readonly members: QuotaContext = {
    charge: (cost) => this.#charge(cost),
    sync: markSync(
      (quota) => this.#sync(quota),
      (unit) => countsUnit(this.#rates, unit),
    ),
  };
  state: 'admitted' | 'set aside' | 'given back' | 'recalled' | 'spent' = 'admitted';
  readonly #gate: Gate;
  readonly #rates: readonly Rate[];
  readonly #grant: Grant;
  readonly #estimates: Demand['cost'];
  /** By unit, what the server may have as its charge. */
  #charges: Map<string, number[]> | undefined;
  readonly #link: Link;
  /** Until when the room that is set aside can be counted on. */
  #keptUntil = Infinity;
  #wasHeardInTime = false;
  #cancelPatience: Cancel | undefined;
  /** What the task has said before its start was recorded. */
  readonly #early: (() => Promise<unknown>)[] = [];
  #told: Promise<unknown> | undefined;

  constructor(gate: Gate, rates: readonly Rate[], grant: Grant, { cost }: Demand, link: Link) {
    this.#gate = gate;
    this.#rates = rates;
    this.#grant = grant;
    this.#estimates = cost;
    this.#link = link;
  }

  /** Whether it has room that it has not spent. */
  get isPending(): boolean {
    return this.state === 'admitted' || this.state === 'set aside';
  }

  /** Keeps the room for `patience` ms at most, since what the call waits for may need that room to end. */
  setAside(patience: number): void {
    this.state = 'set aside';
    // If the server hears of it late, others may have been given the room.
    const inTime = Math.max(patience / 50, 3 * (now() - this.#grant.askedAt));
    this.#keptUntil = now() + inTime;
    this.#keep(patience, Math.max(LEAST_MARGIN_MS, inTime), true);
  }

  /** `margin` is for the next round to be answered, and as much again for the news of a start to arrive. */
  #keep(patienceLeft: number, margin: number, isFirst = false): void {
    if (patienceLeft <= 0 || now() > this.#keptUntil) return this.leave();
    const keptUntil = now() + ROUND_MS + margin;
    const lead = toMicroseconds(ROUND_MS + 2 * margin);
    this.#wasHeardInTime = false;
    this.#gate.ask(['stamp', this.#grant.id, lead, isFirst]).then(() => {
      this.#wasHeardInTime = now() <= this.#keptUntil;
      if (this.#wasHeardInTime) this.#keptUntil = keptUntil;
    }, noop);
    const ms = Math.min(patienceLeft, ROUND_MS);
    this.#cancelPatience = startTimer(ms, () => this.#keep(patienceLeft - ms, margin));
  }

  review(): void {
    if (this.state === 'set aside' && (this.#gate.isPaused || now() > this.#keptUntil))
      this.leave();
    if (this.state !== 'given back') return;
    this.state = 'recalled';
    this.#link.abort(abortError(`${HELPER}: the call has to wait again`));
  }

  start(): void {
    if (this.state === 'set aside') this.#told = this.#gate.tell(['stamp', this.#grant.id, 0]);
    this.#endAs('spent');
    for (const send of this.#early.splice(0)) this.#told = send();
  }

  /** The call waits for this, so that a program can close its client afterwards. */
  record(): Promise<unknown> | undefined {
    return this.#told;
  }

  leave(): void {
    if (!this.isPending) return;
    this.#endAs('given back');
    void this.#gate.tell(['leave', this.#grant.id, this.#grant.mark, this.#wasHeardInTime]);
  }

  #endAs(state: 'given back' | 'spent'): void {
    this.state = state;
    this.#cancelPatience?.();
  }

  #tell(errand: Errand, onError: () => void = noop): void {
    const send = () => this.#gate.ask(errand).catch(onError);
    if (this.state === 'spent') this.#told = send();
    else this.#early.push(send);
  }

  #charge(cost: unknown): void {
    const { id, mark } = this.#grant;
    for (const [unit, amount] of readCharge(HELPER, cost)) {
      const charges = (this.#charges ??= new Map<string, number[]>());
      const possible = charges.get(unit) ?? [this.#estimates[unit] ?? 0];
      if (!countsUnit(this.#rates, unit) || possible.every((before) => before === amount)) continue;
      charges.set(unit, [amount]);
      const doubt = () => charges.set(unit, [...new Set([...possible, ...charges.get(unit)!])]);
      this.#tell(['charge', id, mark, unitName(unit), possible, amount], doubt);
    }
  }

  #sync(quota: ReportedQuota): void {
    const terms = termsOfWord(readQuota(HELPER, quota), this.#rates);
    if (terms) this.#tell(['syncFrom', this.#grant.mark, ...terms]);
  }
}
