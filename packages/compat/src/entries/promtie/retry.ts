import { attempt } from '@erelong/attempt';
import { delay } from '@erelong/delay';
import type { Eventually } from '../../common/types.js';

/**
 * Calls `fn`, which asks for a further attempt by returning `again(error)`. Once `attempts` have
 * been made, `again` throws that error instead. `options.delay` is the wait before each retry.
 */
export default async function retry<R>(
  attempts: number,
  fn: (again: (error?: unknown) => Promise<never>, attemptsLeft: number) => Eventually<R>,
  options?: { delay?: number | undefined },
): Promise<R> {
  const again = (error?: unknown) => {
    if (!(attempts > 1)) throw error || new Error('RetryError');
    return delay(options?.delay ?? 0).then(() => retry(attempts - 1, fn, options));
  };
  return attempt(fn, again as (error?: unknown) => Promise<never>, attempts);
}
