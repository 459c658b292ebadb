import { withDeadline } from '@erelong/deadline';
import { keyed } from '@erelong/keyed';
import { map } from '@erelong/map';
import { rateLimit } from '@erelong/rate-limit';
import { withRetry } from '@erelong/retry';
import { semaphore } from '@erelong/semaphore';
import type { Context, Limiter } from '@erelong/core';
import { expectTypeOf } from 'expect-type';
import { policy } from './index.js';

declare const transaction: Limiter<Context & { client: 'client' }>;

const api = policy(withRetry(), semaphore(8), policy(transaction), withDeadline(5));
expectTypeOf(api.run(({ attempt, client }) => [attempt, client] as const)).toEqualTypeOf<
  Promise<readonly [number, 'client']>
>();
expectTypeOf(keyed(() => api).run('key', async ({ attempt }) => attempt)).toEqualTypeOf<
  Promise<number>
>();
expectTypeOf(map([1], { limiter: api }, String)).toEqualTypeOf<Promise<string[]>>();

// A stage written in place needs no annotations.
policy({ run: async (task, options) => semaphore(1).run(task, options) }).run(
  ({ signal }) => signal,
);

// @ts-expect-error No stage gives an attempt.
policy(semaphore(1)).run(({ attempt }) => attempt);

policy(withRetry(), rateLimit({ limit: 1, interval: 1 })).run(({ charge }) =>
  charge({ tokens: 1 }),
);
