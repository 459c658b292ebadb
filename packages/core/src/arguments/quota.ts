// These values come from a server's reply. To throw at an odd one would fail a call that has been paid for.
import { checkOptions } from './options.js';
import type { Rate } from './rate.js';
import { refuse } from './validate.js';

/** What is left of a quota. */
export interface Quota {
  /** How many more starts, or how much more of `unit`, it allows. */
  remaining: number;
  /** The milliseconds until there is more. */
  resetIn: number;
  /** One of the units of the rates. Default: none, which counts `weight`. */
  unit?: string | undefined;
}

/** A number from a reply, or the text of one. It is ignored if it is missing or unreadable. */
type Reported = number | string | null | undefined;

/** What a server says is left of a quota. */
export interface ReportedQuota extends Pick<Quota, 'unit'> {
  /** How many more starts, or how much more of `unit`, it allows. A negative number is ignored, and a fraction rounded down. */
  remaining: Reported;
  /** For how many milliseconds that holds. Without it, `remaining` is the level of a bucket that goes on filling. */
  resetIn?: Reported;
}

/** A {@link ReportedQuota} that could be read. */
export interface Word {
  unit: string | undefined;
  remaining: number;
  resetIn: number | undefined;
}

/** What a task under a rate limit is given. */
export interface QuotaContext {
  /**
   * Replaces the call's estimated `cost`, up or down, for the units that it names. An amount that is
   * missing or negative leaves the estimate, and a fraction is rounded up.
   */
  readonly charge: (cost: Record<string, Reported> | null | undefined) => void;
  /**
   * Takes what the reply to this call says is left. Calls that started later come off `remaining`.
   * It replaces what older calls were told, and is ignored once a newer call has been told anything.
   */
  readonly sync: (quota: ReportedQuota) => void;
}

function numberIn(value: unknown): number {
  const isReadable = typeof value === 'number' || (typeof value === 'string' && value.trim());
  return isReadable ? Number(value) : NaN;
}

/** The amounts of a `charge` that can be read. */
export function readCharge(helper: string, cost: unknown): [unit: string, amount: number][] {
  if (cost != null && Object(cost) !== cost) refuse(helper, 'cost', 'an object', cost);
  return Object.entries(cost ?? {}).flatMap(([unit, value]) => {
    const amount = numberIn(value);
    return amount >= 0 && amount <= Number.MAX_SAFE_INTEGER ? [[unit, Math.ceil(amount)]] : [];
  });
}

/** What a `sync` says, if that can be read. */
export function readQuota(helper: string, quota: ReportedQuota): Word | undefined {
  const given = checkOptions(helper, quota);
  const [remaining, resetIn] = [numberIn(given.remaining), numberIn(given.resetIn)];
  if (!(remaining >= 0)) return;
  return {
    unit: given.unit,
    remaining: Math.floor(remaining),
    resetIn: resetIn >= 0 ? resetIn : undefined,
  };
}

/** Whether a limiter with `rates` counts `unit`. One with no rates counts whatever it is told of. */
export const countsUnit = (rates: readonly Rate[], unit: string | undefined): boolean =>
  rates.length === 0 || rates.some((rate) => rate.unit === unit);

/** Whether it can be told or asked of `unit`. Every call has a weight, so that always holds for no unit. */
export const knowsUnit = (rates: readonly Rate[], unit: string | undefined): boolean =>
  unit === undefined || (typeof unit === 'string' && countsUnit(rates, unit));

/** Refuses a unit that a limiter with `rates` does not know. */
export function checkUnit(helper: string, rates: readonly Rate[], unit: string | undefined): void {
  if (!knowsUnit(rates, unit)) refuse(helper, 'unit', 'that of one of the rates', unit, RangeError);
}
