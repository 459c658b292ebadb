import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { LeaseLostError, redisMutex, redisRateLimit, RedisUnavailableError } from '@erelong/redis';
import { nextEvent, retry } from 'erelong';
import { startServer } from './server.js';
import { connect, hold, lineReaches } from './support.js';

const unexpected = () => assert.fail('The task started');
const isUnavailable = (error) =>
  error instanceof RedisUnavailableError && error.cause instanceof Error;
const onceBack = (call) => retry({ retries: 50, delay: 50, retryable: isUnavailable }, call);
const soon = () => ({ signal: AbortSignal.timeout(5000) });

for (const connector of ['ioredis', 'node-redis']) {
  describe(connector, { timeout: 120_000 }, () => {
    async function setUp(t) {
      const server = await startServer();
      const [client, admin] = [
        await connect(t, connector, server.port),
        await connect(t, 'ioredis', server.port),
      ];
      t.after(server.stop);
      return { server, client, admin };
    }

    test('calls fail closed while the server is down, and work once it is back', async (t) => {
      const { server, client, admin } = await setUp(t);
      const mutex = redisMutex(client, 'k', { timeout: 300, lease: 600_000 });
      const limiter = redisRateLimit(client, 'k', { limit: 1, interval: 600_000, timeout: 300 });
      const first = await hold(mutex);
      const waiting = assert.rejects(mutex.run(unexpected), isUnavailable);
      await lineReaches(admin, 'k', 1);
      await server.stop();

      const start = performance.now();
      await Promise.all([waiting, assert.rejects(limiter.run(unexpected), isUnavailable)]);
      assert.ok(performance.now() - start < 2000);
      assert.equal(await first.release('result'), 'result');

      await server.start();
      assert.ok(
        (await onceBack(() => mutex.run(({ token }) => token, soon()))) > first.context.token,
      );
      assert.equal(await onceBack(() => limiter.run(() => 'in', soon())), 'in');
    });

    test('a call that timed out leaves nothing behind when the server gets to it', async (t) => {
      const { server, client, admin } = await setUp(t);
      const mutex = redisMutex(client, 'k', { timeout: 200, lease: 600_000 });
      await mutex.run(() => {});
      server.signal('SIGSTOP');
      const queued = redisMutex(client, 'k', { timeout: 200 });
      const behind = Promise.resolve().then(() =>
        assert.rejects(queued.run(unexpected), isUnavailable),
      );
      await assert.rejects(
        mutex.run(unexpected),
        /redisMutex: Redis is unavailable: No answer within 200 ms/,
      );
      await behind;
      server.signal('SIGCONT');
      assert.equal(await onceBack(() => mutex.run(() => 'in', soon())), 'in');
      assert.doesNotMatch(String(await admin.hkeys('erelong:v1:{semaphore:k}:state')), /alive/);
    });

    test('a holder that is cut off is told before its lease runs out on the server', async (t) => {
      const { server, client, admin } = await setUp(t);
      const first = await hold(redisMutex(client, 'k', { lease: 3000 }));
      const [, expiry] = await admin.zrange('erelong:v1:{semaphore:k}:held', 0, 0, 'WITHSCORES');
      server.signal('SIGSTOP');
      await nextEvent(first.context.signal, 'abort');
      assert.ok(Date.now() < expiry / 1000);
      assert.ok(first.context.signal.reason instanceof LeaseLostError);
      server.signal('SIGCONT');
      await first.release();
    });

    test('after a quick restart, waiters carry on and the holder is told', async (t) => {
      const { server, client, admin } = await setUp(t);
      const mutex = redisMutex(client, 'k', { lease: 3000, timeout: 10_000 });
      const first = await hold(mutex);
      const waiting = onceBack(() => mutex.run(({ token }) => token));
      const told = nextEvent(first.context.signal, 'abort');
      await lineReaches(admin, 'k', 1);
      await server.stop();
      await server.start();
      await told;
      assert.ok((await waiting) > first.context.token);
      await first.release();
    });

    test('a pause that could not be delivered goes with the next call', async (t) => {
      const { server, client } = await setUp(t);
      const limiter = redisRateLimit(client, 'k', { limit: 9, interval: 1, timeout: 100 });
      await server.stop();
      const start = performance.now();
      limiter.pause(1);
      await assert.rejects(limiter.pause(1500), isUnavailable);
      await server.start();
      assert.ok((await onceBack(() => limiter.run(() => performance.now() - start))) >= 1499);
    });

    test("an error from the server is the error's cause", async (t) => {
      const { client, admin } = await setUp(t);
      await admin.set('erelong:v1:{semaphore:k}:state', 'not a hash');
      await assert.rejects(redisMutex(client, 'k').run(unexpected), ({ cause }) =>
        /WRONGTYPE/.test(cause.message),
      );
    });

    test('without the right to publish, waiters are still served', async (t) => {
      const { server, client, admin } = await setUp(t);
      await admin.acl('SETUSER', 'default', 'resetchannels');
      const first = await hold(redisMutex(client, 'k'));
      const waiting = redisMutex(await connect(t, connector, server.port), 'k').run(
        () => 'in',
        soon(),
      );
      await lineReaches(admin, 'k', 1);
      await first.release();
      assert.equal(await waiting, 'in');
    });
  });
}
