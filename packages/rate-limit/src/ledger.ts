import { amountOf, type Demand, type Quota, type Rate } from '@erelong/core';
import { TokenBucket } from './bucket.js';
import { Cap } from './cap.js';
import type { Meter, Spending } from './meter.js';
import { SlidingWindow } from './window.js';

/** A demand that takes no room. */
export const NOTHING: Demand = { weight: 0, cost: {} };

const sumOf = (demands: Demand[], { unit }: Meter | Rate) =>
  demands.reduce((sum, demand) => sum + amountOf(demand, unit), 0);

/** What has been spent, and so when more may be. It knows nothing of who is waiting. */
export class Ledger {
  rates: readonly Rate[] = [];
  pausedUntil = -Infinity;
  /** Counts the calls of `pause`, `sync` and `setRates`. */
  revision = 0;
  #meters: Meter[] = [];
  #caps: Cap[] = [];
  /** The starts of the longest interval, for the rates that may replace these. */
  #history: SlidingWindow | undefined;
  /** The meters, the caps, and the history if that is none of them. */
  #all: Meter[] = [];
  #starts = 0;

  /** When it is as good as new. */
  get emptyAt(): number {
    const bounds = [...this.#meters, ...this.#caps];
    return Math.max(this.pausedUntil, ...bounds.map(({ emptyAt }) => emptyAt));
  }

  /** Replaces the rates, and charges the new ones what the old ones remember. */
  setRates(rates: readonly Rate[], time: number): void {
    const spendings = [...(this.#history?.history() ?? [])];
    const meters = rates.map((rate) =>
      rate.burst ? new TokenBucket(rate) : new SlidingWindow(rate),
    );
    const interval = Math.max(...rates.map((rate) => rate.interval));
    const longest = meters[rates.findIndex((rate) => rate.interval === interval && !rate.burst)];
    // A bucket's own interval says nothing of how long its starts matter, and may be endless.
    const kept = { limit: Infinity, interval: Math.min(interval, Number.MAX_SAFE_INTEGER) };
    this.#history = (longest as SlidingWindow | undefined) ?? new SlidingWindow(kept);

    for (const meter of new Set([...meters, this.#history])) {
      const before = this.#meters.find(
        (old) => old instanceof TokenBucket && old.unit === meter.unit,
      );
      if (meter instanceof TokenBucket && before instanceof TokenBucket) {
        meter.spend(before.spentAt(time), time);
      } else for (const spending of spendings) meter.record(spending);
    }
    this.rates = rates;
    this.#meters = meters;
    this.#setCaps(this.#caps);
    this.revision++;
  }

  /** It never shortens a pause. */
  pause(until: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, until);
    this.revision++;
  }

  /** Adds a server's word. An earlier one still holds, since replies can come out of order. */
  sync({ remaining, resetIn, unit }: Quota, time: number): void {
    const cap = new Cap(unit, remaining, time + resetIn, this.#starts);
    const others = this.#caps.filter((old) => old.emptyAt > time && !cap.covers(old));
    this.#setCaps(others.some((old) => old.covers(cap)) ? others : [...others, cap]);
    this.revision++;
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
    return this.rates.every((rate) => sumOf(demands, rate) <= (rate.burst ?? rate.limit));
  }

  hasRoomFor(demands: Demand[], time: number): boolean {
    return this.nextChance(demands, time) <= time;
  }

  record({ weight, cost }: Demand, time: number): Spending {
    const spending = { weight, cost, time, serial: this.#starts++ };
    for (const meter of this.#all) meter.record(spending);
    return spending;
  }

  /** Replaces what `spending` is charged of `unit`. */
  charge(spending: Spending, unit: string, amount: number, time: number): void {
    const change = amount - amountOf(spending, unit);
    for (const meter of this.#all) if (meter.unit === unit) meter.adjust(spending, change, time);
    spending.cost[unit] = amount;
  }

  #setCaps(caps: Cap[]): void {
    this.#caps = caps;
    this.#all = [...new Set([...this.#meters, ...caps, this.#history!])];
  }
}
