import type { Eventually } from '../../../common/types.js';
import whileMax from './whileMax.js';

/** Calls `fn(...args)` while `condition` holds for its last result, and resolves to that result. */
export default function loop<R, Args extends unknown[]>(
  condition: (last?: R) => unknown,
  fn: (...args: Args) => Eventually<R>,
  ...args: Args
): Promise<R | undefined> {
  return whileMax(condition, Infinity, fn, ...args);
}
