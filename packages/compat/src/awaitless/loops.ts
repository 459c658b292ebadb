import { doWhilst as nativeDoWhilst, whilst as nativeWhilst } from '@erelong/whilst';
import type { Eventually } from '../common/types.js';

/** The options of `whilst` and `doWhilst`. */
export interface LoopOptions<T> {
  /** What the first call is given. Default: null. */
  initialValue?: T | undefined;
  /** The most iterations. Needing one more is an error. Default: no limit. */
  maxRetry?: number | undefined;
}

type Step<T, R = unknown> = (last: T) => Eventually<R>;

function prepare<T>(helper: string, body: Step<T, T>, options: LoopOptions<T> = {}) {
  const { initialValue = null, maxRetry = Infinity } = options;
  let runs = 0;
  const counted = (last: T) => {
    if (++runs > maxRetry) throw new Error(`Reached maximum number of retries in ${helper} loop.`);
    return body(last);
  };
  return { counted, initial: initialValue as T };
}

/** Calls `body` with its last result while `condition` holds for that, and resolves to it. */
export async function whilst<T>(
  condition: Step<T>,
  body: Step<T, T>,
  options?: LoopOptions<T>,
): Promise<T> {
  const { counted, initial } = prepare('whilst', body, options);
  return nativeWhilst((last: T) => condition(last), counted, { initial });
}

/** Like {@link whilst}, but calls `body` before it first asks. */
export async function doWhilst<T>(
  body: Step<T, T>,
  condition: Step<T>,
  options?: LoopOptions<T>,
): Promise<T> {
  const { counted, initial } = prepare('doWhilst', body, options);
  return nativeDoWhilst(counted, (last: T) => condition(last), { initial });
}
