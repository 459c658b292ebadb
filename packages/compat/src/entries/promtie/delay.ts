import { delay as nativeDelay } from '@erelong/delay';
import { passOn } from '../../promtie/outcome.js';
import type { Eventually } from '../../common/types.js';

/** A handler for `then` that holds a value back for `ms`. An Error it throws after that time. */
export default function delay(ms: number): <T>(outcome: T) => Promise<T>;
/** Calls `fn` after `ms`, and resolves to its result. */
export default function delay<R>(ms: number, fn: () => Eventually<R>): Promise<R>;
export default function delay(ms: number, fn?: () => unknown): unknown {
  if (fn) return nativeDelay(ms).then(fn);
  return (outcome: unknown) => nativeDelay(ms, outcome).then(passOn);
}
