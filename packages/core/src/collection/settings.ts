import type { CollectionOptions } from '../types/shared.js';
import { checkLimiter, checkOptions, type Checked } from '../arguments/options.js';
import { checkRunOptions } from '../arguments/run-options.js';
import { checkCount, checkFunction, checkNumber, refuse } from '../arguments/validate.js';

/** {@link CollectionOptions} that have been checked, and the helper to name in errors. */
export interface Settings extends Checked<CollectionOptions> {
  helper: string;
  concurrency: number;
}

const ERROR_MODES = ['fail-fast', 'drain', 'collect'];

const unlessFunction = <T>(option: T | ((...args: never[]) => T)) =>
  typeof option === 'function' ? undefined : option;

/** Checks `options` and fills in the concurrency. */
export function readSettings(
  helper: string,
  options: CollectionOptions | undefined,
  defaultConcurrency: number,
): Settings {
  const given = checkOptions(helper, options);
  const { chunk, limiter, cost, weight, signal, errors, onProgress } = given;
  let { concurrency = defaultConcurrency } = given;

  concurrency = checkCount(helper, 'concurrency', concurrency);
  if (chunk != null) {
    if (chunk !== 'idle') checkNumber(helper, 'chunk', chunk);
    concurrency = 1;
  }
  if (limiter != null) {
    checkLimiter(helper, 'limiter', limiter);
    checkRunOptions(
      helper,
      { cost: unlessFunction(cost), weight: unlessFunction(weight) },
      Infinity,
    );
  }
  if (onProgress != null) checkFunction(helper, 'onProgress', onProgress);
  if (errors != null && !ERROR_MODES.includes(errors)) {
    refuse(helper, 'errors', ERROR_MODES.join(' or '), errors);
  }
  return { helper, concurrency, chunk, limiter, cost, weight, signal, errors, onProgress };
}

/** For a helper that does not run to the end of its input, and so cannot collect every outcome. */
export function refuseCollect({ helper, errors }: Settings): void {
  if (errors === 'collect') refuse(helper, 'errors', 'fail-fast or drain', errors);
}
