import { amountOf, type Demand, type Rate } from '@erelong/core';
import { HEARTBEAT } from './scripts/constants.js';

/** A window or a bucket, as the script takes it. Times are microseconds. */
interface Meter {
  unit: string;
  /** Where in `state` its count is, unless that is `used`. */
  field?: string;
  limit?: number;
  /** For a window: how long an entry counts. With 0, it holds the calls that are set aside. */
  span?: number;
  /** For a window: which of the script's keys is its set, from 1. */
  key?: number;
  burst?: number;
  /** For a bucket: the time in which it gains one. */
  step?: number;
  /** For a bucket: which of its `COUNTS` this is. */
  count?: string;
}

/** The numbers of one limiter, in the forms that the server needs. */
export interface Rules {
  isRate: boolean;
  /** Whether it is one number: a semaphore, or one window of starts. */
  isPlain: boolean;
  /** The microseconds of silence after which a process is passed over. */
  patience: number;
  meters: Meter[];
  /** The last parts of the keys that `meters` need. */
  parts: string[];
  /** The limit and the span in the name of a call, by which any process can judge it. */
  terms: string;
}

/** How many keys every limiter has, ahead of its `parts`. */
const COMMON_KEYS = 3;
/** The ways in which a bucket is counted, as in the local rate limit. */
const COUNTS = ['full', 'tightest', 'latest', 'request', 'reply'];
const PATIENCE_MS = 3 * HEARTBEAT;

export const toMicroseconds = (ms: number): number => Math.ceil(ms * 1000);

/** JSON has no `Infinity`. */
export const finite = (count: number): number => Math.min(count, Number.MAX_SAFE_INTEGER);

/** A unit as the keys have it: one word, and empty for weight. */
export const unitName = (unit: string | undefined): string => encodeURIComponent(unit ?? '');

export function semaphoreRules(permits: number, lease: number): Rules {
  const [limit, span] = [finite(permits), toMicroseconds(lease)];
  return {
    isRate: false,
    isPlain: true,
    patience: toMicroseconds(Math.min(lease, PATIENCE_MS)),
    meters: [{ unit: '', limit, span }],
    parts: [],
    terms: `${limit}/${span}`,
  };
}

/** The first of its meters is that of the first rate. */
export function rateRules(rates: readonly Rate[]): Rules {
  const [meters, parts] = [new Map<string, Meter>(), [] as string[]];

  function addWindow(unit: string, span: number, given: number): void {
    const field = `used:${unit}:${span}`;
    const same = meters.get(field);
    const key = same?.key ?? COMMON_KEYS + parts.push(`window:${unit}:${span}`);
    const limit = Math.min(finite(given), same?.limit ?? Infinity);
    meters.set(field, { unit, field, span, key, limit });
  }

  function addBucket(unit: string, span: number, rate: Rate): void {
    // Of several with one unit and interval, the slowest has the plain name.
    const alike = rates.filter(
      (other) => other.unit === rate.unit && other.interval === rate.interval,
    );
    const hasSlower = alike.some(({ burst, limit }) => burst && limit < rate.limit);
    for (const count of COUNTS) {
      const field = `${count}:${unit}:${span}${hasSlower ? `:${rate.limit}` : ''}`;
      const burst = Math.min(finite(rate.burst!), meters.get(field)?.burst ?? Infinity);
      meters.set(field, { unit, field, burst, step: span / finite(rate.limit), count });
    }
  }

  for (const rate of rates) {
    const [unit, span] = [unitName(rate.unit), toMicroseconds(rate.interval)];
    if (rate.burst) addBucket(unit, span, rate);
    else addWindow(unit, span, rate.limit);
  }
  const counted = [...meters.values()];
  const plain = counted.find(({ unit, burst }) => !unit && !burst);
  for (const unit of new Set(['', ...counted.map((meter) => meter.unit)]))
    addWindow(unit, 0, Infinity);
  return {
    isRate: true,
    isPlain: !!plain && counted.length === 1,
    patience: toMicroseconds(PATIENCE_MS),
    meters: [...meters.values()],
    parts,
    terms: `${plain?.limit ?? finite(Infinity)}/${plain?.span ?? 0}`,
  };
}

/** The end of a call's name: what it takes, and by what limit. */
export function termsOf({ terms }: Rules, demand: Demand): string {
  let costs = '';
  for (const unit in demand.cost) costs += `${unitName(unit)}=${amountOf(demand, unit)},`;
  return `${costs}:${terms}/:${demand.weight}`;
}
