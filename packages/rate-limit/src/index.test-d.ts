import { expectTypeOf } from 'expect-type';
import type { Limiter } from '@erelong/core';
import { rateLimit } from './index.js';

expectTypeOf(rateLimit([{ limit: 1, interval: 1 }])).toExtend<Limiter>();
expectTypeOf(rateLimit({ limit: 1, interval: 1 }).run(async () => 1)).toEqualTypeOf<
  Promise<number>
>();
// @ts-expect-error The interval is required.
rateLimit({ limit: 1 });
