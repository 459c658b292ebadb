import type { RunOptions } from '../types/shared.js';
import type { Checked } from './options.js';
import { checkNumber, refuse } from './validate.js';

/** Refuses anything but a whole number from `least` to `most`. Fractions would not add up to exactly what is taken off again. */
export function checkWhole(
  helper: string,
  name: string,
  value: unknown,
  least: number,
  most: number,
): number {
  const isNumber = typeof value === 'number';
  if (isNumber && Number.isInteger(value) && value >= least && value <= most) return value;
  const Kind = isNumber ? RangeError : TypeError;
  refuse(helper, name, `a whole number from ${least} to ${most}`, value, Kind);
}

/** Checks the options of a limiter's call, and gives its weight. One that could never fit is refused. */
export function checkRunOptions(
  helper: string,
  options: Checked<RunOptions>,
  most: number,
): number {
  const { weight = 1, cost, maxWait } = options;
  if (maxWait !== undefined) checkNumber(helper, 'maxWait', maxWait);
  if (cost !== undefined && Object(cost) !== cost) refuse(helper, 'cost', 'an object', cost);
  return checkWhole(helper, 'weight', weight, 1, most);
}

/** The options that our own limiters know. A call may wait, and its caller reuse the objects meanwhile. */
export function copyOf({
  signal,
  weight,
  cost,
  maxWait,
}: Checked<RunOptions>): Checked<RunOptions> {
  return { signal, weight, cost: Object(cost) === cost ? { ...cost } : cost, maxWait };
}
