import type { RunOptions } from '../types/shared.js';
import { checkOptions, type Checked } from './options.js';
import { checkRunOptions, checkWhole } from './run-options.js';
import { checkCount, checkNumber, refuse } from './validate.js';

/** At most `limit` starts, or that much of `unit`, in any span of `interval` milliseconds. */
export interface Rate {
  limit: number;
  interval: number;
  /** Charges each call its `cost[unit]`, and not its `weight`. */
  unit?: string | undefined;
  /** Makes it a token bucket, which holds this much and gains `limit` each `interval`, evenly. */
  burst?: number | undefined;
}

/** What a call takes of the rates. */
export interface Demand {
  weight: number;
  cost: Record<string, number>;
}

function readRate(helper: string, rate: Rate): Rate {
  const { limit, interval, unit, burst } = checkOptions(helper, rate);
  if (unit !== undefined && (typeof unit !== 'string' || !unit))
    refuse(helper, 'unit', 'a name', unit);
  return {
    limit: checkCount(helper, 'limit', limit),
    interval: checkNumber(helper, 'interval', interval, 1),
    unit,
    burst: burst === undefined ? undefined : checkCount(helper, 'burst', burst),
  };
}

/** Checks one {@link Rate} or several. */
export function readRates(helper: string, rates: Rate | readonly Rate[]): Rate[] {
  return [rates].flat().map((rate) => readRate(helper, rate));
}

/** The most that `rate` ever has room for. */
export const capacityOf = ({ limit, burst }: Rate): number => burst ?? limit;

/** How much of `unit` a call takes. */
export const amountOf = ({ weight, cost }: Demand, unit: string | undefined): number =>
  unit === undefined ? weight : (cost[unit] ?? 0);

/** The most of `unit` that one call could ever be given. */
export function mostOf(rates: readonly Rate[], unit: string | undefined): number {
  let most = Infinity;
  for (const rate of rates) if (rate.unit === unit) most = Math.min(most, capacityOf(rate));
  return most;
}

/** Refuses a call that does not name a unit of `rates`, or could never fit them. */
export function checkDemand(
  helper: string,
  rates: readonly Rate[],
  options: Checked<RunOptions>,
): void {
  checkRunOptions(helper, options, mostOf(rates, undefined));
  for (const { unit } of rates) {
    if (unit !== undefined)
      checkWhole(helper, `cost.${unit}`, options.cost?.[unit], 0, mostOf(rates, unit));
  }
}
