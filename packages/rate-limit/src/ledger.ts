import {
  amountOf,
  capacityOf,
  mostOf,
  type Demand,
  type Quota,
  type Rate,
  type Word,
} from '@erelong/core';
import { Account } from './account.js';
import type { Meter, Spending } from './meter.js';
import { metersFor, type Meters } from './succession.js';

/** A demand that takes no room. */
export const NOTHING: Demand = { weight: 0, cost: {} };

/** What a call that has started needs for its `charge` and `sync`. */
export interface Receipt {
  spending: Spending;
  /** That of each account, as it started. */
  totals: number[];
}

const sumOf = (demands: Demand[], { unit }: Pick<Rate, 'unit'>) =>
  demands.reduce((sum, demand) => sum + amountOf(demand, unit), 0);

/** What has been spent, and so when more may be. It knows nothing of who is waiting. */
export class Ledger {
  rates: readonly Rate[] = [];
  pausedUntil = -Infinity;
  /** Counts the changes that can take room from a call that has been let through. */
  revision = 0;
  #meters: Meters = { windows: [], buckets: [], history: undefined };
  /** One for each unit that it has counted. */
  readonly #accounts = [new Account(undefined)];
  /** The windows, buckets and accounts, and the history if that is none of them. */
  #all: Meter[] = [];
  #starts = 0;

  /** When it is as good as new. */
  get emptyAt(): number {
    const bounds = [...this.#meters.windows, ...this.#meters.buckets, ...this.#accounts];
    return Math.max(this.pausedUntil, ...bounds.map(({ emptyAt }) => emptyAt));
  }

  /** Replaces the rates, and charges the new ones what the old ones remember. */
  setRates(rates: readonly Rate[], time: number): void {
    const { windows, buckets, history } = (this.#meters = metersFor(rates, this.#meters, time));
    this.#all = [
      ...new Set([...windows, ...buckets, ...this.#accounts, ...(history ? [history] : [])]),
    ];
    for (const { unit } of rates) this.#accountOf(unit);
    this.rates = rates;
    this.revision++;
  }

  /** It never shortens a pause. */
  pause(until: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, until);
    this.revision++;
  }

  resume(time: number): void {
    this.pausedUntil = Math.min(this.pausedUntil, time);
  }

  /** Takes a server's word as of now. An earlier one still holds, since replies can come out of order. */
  sync({ unit, remaining, resetIn }: Word, time: number): void {
    if (resetIn !== undefined)
      this.#accountOf(unit).cap(remaining, time + resetIn, this.#starts, time);
    else
      for (const bucket of this.#bucketsOf(unit)) bucket.lowerTo(remaining, this.#starts - 1, time);
    this.revision++;
  }

  /** Takes a server's word as of the start of a call. */
  syncFrom({ spending, totals }: Receipt, { unit, remaining, resetIn }: Word, time: number): void {
    const buckets = this.#bucketsOf(unit);
    if (resetIn === undefined && buckets.length === 0) return;
    const account = this.#accountOf(unit);
    const later = account.spentAfter(spending.serial, totals[this.#accounts.indexOf(account)] ?? 0);
    if (later === undefined) return;
    account.heed(spending.serial);
    if (resetIn !== undefined) account.capByCall(remaining - later, time + resetIn, time);
    else
      for (const bucket of buckets) bucket.heed(spending, remaining, later, this.#starts - 1, time);
    this.revision++;
  }

  /** How much of `unit` could start now beside `setAside`, and how long it is until more could. */
  quota(unit: string | undefined, setAside: Demand, time: number): Omit<Quota, 'unit'> {
    const meters = this.#all.filter((meter) => meter.unit === unit);
    const taken = amountOf(setAside, unit);
    const room = Math.min(...meters.map((meter) => meter.roomAt(time))) - taken;
    const remaining = this.pausedUntil > time ? 0 : Math.max(0, room);
    if (remaining >= mostOf(this.rates, unit)) return { remaining, resetIn: 0 };
    const moments = meters.map((meter) => meter.forecast(taken + remaining + 1, time));
    return { remaining, resetIn: Math.ceil(Math.max(time, this.pausedUntil, ...moments) - time) };
  }

  /** `time` if all of `demands` fit now, and otherwise the next moment at which that could change. */
  nextChance(demands: Demand[], time: number): number {
    let chance = Math.max(time, this.pausedUntil);
    for (const meter of this.#all) {
      chance = Math.max(chance, meter.nextChance(sumOf(demands, meter), time));
    }
    return chance;
  }

  /** The earliest moment by which all of `demands` could have started. */
  forecast(demands: Demand[], time: number): number {
    const from = Math.max(time, this.pausedUntil);
    const moments = this.#all.map((meter) => meter.forecast(sumOf(demands, meter), time));
    return Math.max(from, ...moments);
  }

  /** Whether `demands` would fit together if nothing had been spent. */
  canHold(demands: Demand[]): boolean {
    return this.rates.every((rate) => sumOf(demands, rate) <= capacityOf(rate));
  }

  hasRoomFor(demands: Demand[], time: number): boolean {
    return this.nextChance(demands, time) <= time;
  }

  record({ weight, cost }: Demand, time: number): Receipt {
    // With no rates, a server may yet speak of any unit.
    if (this.rates.length === 0) for (const unit in cost) this.#accountOf(unit);
    const spending = { weight, cost, time, serial: this.#starts++ };
    for (const meter of this.#all) meter.record(spending);
    return { spending, totals: this.#accounts.map(({ total }) => total) };
  }

  /** Replaces what a call is charged of `unit`. */
  charge({ spending }: Receipt, unit: string, amount: number, time: number): void {
    if (this.rates.length === 0) this.#accountOf(unit);
    const change = amount - amountOf(spending, unit);
    for (const meter of this.#all) if (meter.unit === unit) meter.adjust(spending, change, time);
    spending.cost[unit] = amount;
  }

  #bucketsOf(unit: string | undefined) {
    return this.#meters.buckets.filter((bucket) => bucket.unit === unit);
  }

  #accountOf(unit: string | undefined): Account {
    const known = this.#accounts.find((account) => account.unit === unit);
    if (known) return known;
    const account = new Account(unit);
    this.#accounts.push(account);
    this.#all.push(account);
    return account;
  }
}
