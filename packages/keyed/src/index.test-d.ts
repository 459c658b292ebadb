import { expectTypeOf } from 'expect-type';
import { semaphore } from '@erelong/semaphore';
import { keyed } from './index.js';

const perHost = keyed((host: string) => semaphore(host.length));
expectTypeOf(perHost.run('a', async ({ signal }) => signal)).toEqualTypeOf<Promise<AbortSignal>>();
expectTypeOf(keyed(() => semaphore(1)).run(1, () => 1)).toEqualTypeOf<Promise<number>>();
// @ts-expect-error The key must be a string.
perHost.run(1, () => {});
