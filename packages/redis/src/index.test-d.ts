import { keyed } from '@erelong/keyed';
import { map } from '@erelong/map';
import { expectTypeOf } from 'expect-type';
import { Cluster, Redis } from 'ioredis';
import { createClient, createClientPool, createCluster, createSentinel } from 'redis';
import { redisMutex, redisRateLimit, redisSemaphore } from './index.js';

for (const client of [
  new Redis(),
  new Cluster([]),
  createClient(),
  createClientPool(),
  createSentinel({ name: 'main', sentinelRootNodes: [] }),
  createCluster({ rootNodes: [] }),
]) {
  expectTypeOf(redisSemaphore(client, 'k', 2).run(({ token }) => token)).toEqualTypeOf<
    Promise<number>
  >();
  expectTypeOf(
    await keyed((key: string) => redisMutex(client, key)).run('k', ({ token }) => token),
  ).toBeNumber();
  const limiter = redisRateLimit(client, 'k', { limit: 1, interval: 1 });
  expectTypeOf(map([1], { limiter }, String)).toEqualTypeOf<Promise<string[]>>();
}

// @ts-expect-error A URL is not a client.
redisMutex('redis://localhost', 'k');
