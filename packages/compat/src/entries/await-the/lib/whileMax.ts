import { whilst } from '@erelong/whilst';
import type { Eventually } from '../../../common/types.js';

/** Calls `fn(...args)` while `condition` holds for its last result, at most `max` times, and resolves to that result. */
export default async function whileMax<R, Args extends unknown[]>(
  condition: (last?: R) => unknown,
  max: number,
  fn: (...args: Args) => Eventually<R>,
  ...args: Args
): Promise<R | undefined> {
  const maxIterations = Number(max);
  if (isNaN(maxIterations)) throw new Error(`The max iterations is not a number: ${max}`);
  if (maxIterations < 1) {
    throw new Error(`The whileMax function was started with an invalid max iterations: ${max}`);
  }
  return whilst<R>(
    (last) => condition(last),
    () => fn(...args),
    { maxIterations },
  );
}
