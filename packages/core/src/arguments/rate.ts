import type { RunOptions } from '../types/shared.js';
import { checkOptions, type Checked } from './options.js';
import { checkRunOptions, checkWhole } from './run-options.js';
import { checkCount, checkDuration, checkNumber, refuse } from './validate.js';

/** At most `limit` starts, or that much of `unit`, in any span of `interval` milliseconds. */
export interface Rate {
  limit: number;
  interval: number;
  /** Charges each call its `cost[unit]`, and not its `weight`. */
  unit?: string | undefined;
  /** Makes it a token bucket, which holds this much and gains `limit` each `interval`, evenly. */
  burst?: number | undefined;
}

/** What a server says is left of a quota. */
export interface Quota {
  /** How many more starts, or how much more of `unit`, it allows. */
  remaining: number;
  /** For how many milliseconds that holds. */
  resetIn: number;
  /** One of the units of the rates. Default: none, which counts `weight`. */
  unit?: string | undefined;
}

/** What a call takes of the rates. */
export interface Demand {
  weight: number;
  cost: Record<string, number>;
}

/** What a task under a rate limit is given. */
export interface ChargeContext {
  /** Replaces the call's estimated `cost`, up or down, for the units that it names. */
  readonly charge: (cost: Record<string, number>) => void;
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
  const list = [rates].flat().map((rate) => readRate(helper, rate));
  if (list.length === 0) refuse(helper, 'rates', 'at least one rate', 'none', RangeError);
  return list;
}

/** How much of `unit` a call takes. */
export const amountOf = ({ weight, cost }: Demand, unit: string | undefined): number =>
  unit === undefined ? weight : (cost[unit] ?? 0);

/** The most of `unit` that one call could ever be given. */
function mostOf(rates: readonly Rate[], unit: string | undefined): number {
  let most = Infinity;
  for (const rate of rates) if (rate.unit === unit) most = Math.min(most, rate.burst ?? rate.limit);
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

/** The part of a `charge` that concerns `rates`, checked. */
export function readCharge(
  helper: string,
  rates: readonly Rate[],
  cost: unknown,
): [string, number][] {
  if (Object(cost) !== cost) refuse(helper, 'cost', 'an object', cost);
  return Object.entries(cost as object)
    .filter(([unit]) => rates.some((rate) => rate.unit === unit))
    .map(([unit, amount]) => [unit, checkWhole(helper, `cost.${unit}`, amount, 0, Infinity)]);
}

/** Checks a {@link Quota}. */
export function readQuota(helper: string, rates: readonly Rate[], quota: Quota): Quota {
  const { remaining, resetIn, unit } = checkOptions(helper, quota);
  if (unit !== undefined && !rates.some((rate) => rate.unit === unit)) {
    refuse(helper, 'unit', 'that of one of the rates', unit, RangeError);
  }
  return {
    remaining: Math.floor(checkNumber(helper, 'remaining', remaining)),
    resetIn: checkDuration(helper, 'resetIn', resetIn),
    unit,
  };
}
