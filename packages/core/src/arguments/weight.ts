import type { RunOptions } from '../types/shared.js';
import type { Checked } from './options.js';
import { refuse } from './validate.js';

/** Gives the weight of a limiter's call. One that could never fit is refused. */
export function checkWeight(helper: string, options: Checked<RunOptions>, most: number): number {
  const { weight = 1 } = options;
  // Fractions would not add up to exactly what is taken off again.
  if (!Number.isInteger(weight) || weight < 1 || weight > most) {
    const Kind = typeof weight === 'number' ? RangeError : TypeError;
    refuse(helper, 'weight', `a whole number from 1 to ${most}`, weight, Kind);
  }
  return weight;
}
