import { checkOptions } from './options.js';
import { checkCount, checkNumber } from './validate.js';

/** At most `limit` starts in any span of `interval` milliseconds. */
export interface Rate {
  limit: number;
  interval: number;
}

/** Checks a {@link Rate}. */
export function readRate(helper: string, rate: Rate): [limit: number, interval: number] {
  const { limit, interval } = checkOptions(helper, rate);
  return [checkCount(helper, 'limit', limit), checkNumber(helper, 'interval', interval, 1)];
}
