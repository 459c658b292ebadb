import { amountOf, type Demand, type Rate } from '@erelong/core';
import { HEARTBEAT } from './scripts/constants.js';
import { toMicroseconds } from './store.js';

/** A rate beyond the first plain one, as the script takes it. */
interface Meter {
  /** Where in `state` its count is. */
  field: string;
  unit: string;
  limit: number;
  span: number;
  /** For a window: which of the script's keys is its set, from 1. */
  keyIndex?: number;
  burst?: number;
  /** For a bucket: the microseconds in which it gains one. */
  step?: number;
}

/** A unit as the keys have it: one word, and empty for weight. */
export const unitName = (unit: string | undefined): string => encodeURIComponent(unit ?? '');

/** The numbers of one limiter, in the forms that the server needs. */
export class Rules {
  /** The first arguments of an exchange. */
  readonly head: string[];
  /** The milliseconds of silence after which a process is passed over. */
  readonly patience: number;
  readonly meters: Meter[] | undefined;
  /** The last parts of the keys that `meters` need. */
  readonly parts: string[] = [];
  readonly further: readonly Rate[];

  /** Admits `limit` of weight, each for `hold` ms, and keeps the `further` rates too. */
  constructor(limit: number, hold: number, patience: number, further: readonly Rate[] = []) {
    this.patience = Math.min(patience, 3 * HEARTBEAT);
    const most = String(Math.min(limit, Number.MAX_SAFE_INTEGER));
    this.head = [most, toMicroseconds(hold), toMicroseconds(this.patience)];
    this.further = further;
    if (further.length > 0) this.meters = further.map((rate) => this.#meterFor(rate));
  }

  /** The end of a call's name, by which any process can judge it. */
  termsOf(demand: Demand): string {
    const amounts = this.further.map(({ unit }) => amountOf(demand, unit));
    return `${this.head[0]}/${this.head[1]}/${amounts.join()}:${demand.weight}`;
  }

  #meterFor({ limit, interval, unit, burst }: Rate): Meter {
    const span = Math.ceil(interval * 1000);
    const name = `${unitName(unit)}:${span}`;
    const shared = { unit: unitName(unit), limit: Math.min(limit, Number.MAX_SAFE_INTEGER), span };
    if (burst) return { ...shared, field: `full:${name}`, burst, step: span / shared.limit };
    return { ...shared, field: `used:${name}`, keyIndex: 3 + this.parts.push(`window:${name}`) };
  }
}
