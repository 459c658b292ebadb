import { expectTypeOf } from 'expect-type';
import type { Limiter } from '@erelong/core';
import { semaphore } from './index.js';

expectTypeOf(semaphore(2)).toExtend<Limiter>();
expectTypeOf(semaphore(2).run(async ({ signal }) => signal, { weight: 2 })).toEqualTypeOf<
  Promise<AbortSignal>
>();
using release = await semaphore(2).acquire();
release();
