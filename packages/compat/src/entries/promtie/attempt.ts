import { attempt as nativeAttempt } from '@erelong/attempt';
import type { Eventually } from '../../common/types.js';

/** Calls `fn`, and gives its outcome as a promise even if it throws. */
export default async function attempt<R>(fn: () => Eventually<R>): Promise<R> {
  return nativeAttempt(fn);
}
