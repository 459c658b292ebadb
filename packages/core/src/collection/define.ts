import type { CollectionOptions, Input } from '../types/shared.js';
import { checkFunction } from '../arguments/validate.js';
import { isInput } from '../streams/input.js';
import { runCollection } from './extend.js';
import type { JobFactory } from './job.js';
import { readSettings, type Settings } from './settings.js';

/** A user's callback, as a job sees it. The helper's public type says more. */
export type Callback = (...args: unknown[]) => unknown;

/** Whether a call has an input. What cannot be options or a callback was meant as one. */
export function hasInput(args: unknown[]): boolean {
  return args.length > 2 || isInput(args[0]) || Object(args[0]) !== args[0];
}

/** Sorts the two arguments of a helper that takes `(options?, fn)` as well as `(fn, options?)`. */
export function readCallback(
  helper: string,
  defaultConcurrency: number,
  fn: unknown,
  options: unknown,
): [Callback, Settings] {
  if (typeof fn !== 'function' && options !== undefined) [fn, options] = [options, fn];
  checkFunction(helper, 'fn', fn);
  return [fn as Callback, readSettings(helper, options as CollectionOptions, defaultConcurrency)];
}

/**
 * Makes a collection helper from its job. It can be called as `(input, options?, fn)` or
 * `(input, fn, options?)`, and either way without the input, to get a function that takes it.
 */
export function defineCollection<Helper>(
  helper: string,
  defaultConcurrency: number,
  createJob: (fn: Callback, settings: Settings) => JobFactory<unknown, unknown, unknown>,
): Helper {
  return ((...args: unknown[]) => {
    const isCurried = !hasInput(args);
    const first = isCurried ? 0 : 1;
    const [fn, settings] = readCallback(helper, defaultConcurrency, args[first], args[first + 1]);
    const job = createJob(fn, settings);
    const run = (input: unknown) => runCollection(input as Input<unknown>, settings, job);
    return isCurried ? run : run(args[0]);
  }) as Helper;
}
