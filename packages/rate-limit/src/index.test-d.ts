import { expectTypeOf } from 'expect-type';
import type { Limiter } from '@erelong/core';
import { rateLimit } from './index.js';

expectTypeOf(rateLimit([{ limit: 1, interval: 1 }])).toExtend<Limiter>();
expectTypeOf(rateLimit({ limit: 1, interval: 1 }).run(async () => 1)).toEqualTypeOf<
  Promise<number>
>();
// @ts-expect-error The interval is required.
rateLimit({ limit: 1 });

const rate = rateLimit([]);
expectTypeOf(rate.quota('tokens')).toEqualTypeOf<{ remaining: number; resetIn: number }>();
void rate.run(({ charge, sync }) => {
  const reply = {} as { usage?: { tokens: number }; headers: Headers };
  charge({ tokens: reply.usage?.tokens });
  sync({ remaining: reply.headers.get('x-remaining') });
  // @ts-expect-error It must say what is left.
  sync({ resetIn: 1 });
});
