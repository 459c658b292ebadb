import { delay } from '@erelong/delay';
import { whilst as nativeWhilst } from '@erelong/whilst';
import type { Eventually } from '../../common/types.js';

/** Calls `fn`, and waits for `options.delay`, while `condition` holds. Resolves to its last, falsy value. */
export default async function whilst<C>(
  condition: () => Eventually<C>,
  fn: () => unknown,
  options?: { delay?: number | undefined },
): Promise<C> {
  let verdict!: C;
  await nativeWhilst(
    async () => (verdict = await condition()),
    async () => {
      await fn();
      await delay(options?.delay ?? 0);
    },
  );
  return verdict;
}
