// A real server runs on a real clock, so these tests wait for events, and bound times loosely.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { after, describe, test } from 'node:test';
import { redisMutex, redisRateLimit, redisSemaphore } from '@erelong/redis';
import { delay, keyed, map, queue, times } from 'erelong';
import { connectors } from './clients.js';
import { startServer } from './server.js';
import { connect, hold, lineReaches, newKey, scriptsDuring, until } from './support.js';

const server = await startServer();
const { client: admin, close } = await connectors.ioredis(server.port);
after(() => (close(), server.stop()));

const unexpected = () => assert.fail('The task started');

for (const connector of ['ioredis', 'node-redis']) {
  describe(connector, { timeout: 120_000 }, () => {
    const open = (t) => connect(t, connector, server.port);

    test('a run settles as its task does, and gives its permit back either way', async (t) => {
      const mutex = redisMutex(await open(t), newKey());
      await assert.rejects(
        mutex.run(() => Promise.reject(0)),
        (error) => error === 0,
      );
      assert.equal(await mutex.run(() => 'value'), 'value');
    });

    test('uncontended, a semaphore takes two round trips and a rate limit one', async (t) => {
      const client = await open(t);
      const rate = { limit: 100, interval: 1000 };
      for (const [limiter, trips] of [
        [redisSemaphore(client, newKey(), 2), 2],
        [redisRateLimit(client, newKey(), rate), 1],
      ]) {
        await limiter.run(() => {});
        assert.equal(await scriptsDuring(admin, () => limiter.run(() => {})), trips);
      }
    });

    test('waiters on several connections are served in order, and woken rather than left to poll', async (t) => {
      const key = newKey();
      const mutexes = await times(3, async () => redisMutex(await open(t), key));
      const first = await hold(mutexes[0]);
      const served = [];
      const runs = [];
      for (let index = 0; index < 30; index++) {
        runs.push(mutexes[index % 3].run(({ token }) => served.push({ index, token })));
        await lineReaches(admin, key, index + 1);
      }
      const start = performance.now();
      await Promise.all([first.release(), ...runs]);
      // Polling would take a quarter of a second for each, on average.
      assert.ok(performance.now() - start < 3000);
      assert.deepEqual(
        served.map(({ index }) => index),
        [...runs.keys()],
      );
      assert.ok(
        served.every(({ token }, index) => token > (served[index - 1] ?? first.context).token),
      );
    });

    test('thousands of waiters cost two scripts a second, and keep their order', async (t) => {
      const key = newKey();
      const first = await hold(redisSemaphore(await open(t), key, 2000), { weight: 2000 });
      const semaphore = redisSemaphore(await open(t), key, 2000);
      const served = [];
      const runs = times(5000, (index) => semaphore.run(() => served.push(index)));
      await lineReaches(admin, key, 5000);
      assert.ok((await scriptsDuring(admin, () => delay(1000))) <= 4);
      await Promise.all([first.release(), runs]);
      assert.deepEqual(served, [...Array(5000).keys()]);
    });

    test('a heavy waiter is not overtaken, and aborting it lets the next one in', async (t) => {
      const key = newKey();
      const [a, b] = await times(2, async () => redisSemaphore(await open(t), key, 3));
      const first = await hold(a, { weight: 2 });
      const controller = new AbortController();
      const heavy = a.run(unexpected, { weight: 2, signal: controller.signal });
      await lineReaches(admin, key, 1);
      const light = b.run(() => 'in');
      await lineReaches(admin, key, 2);
      controller.abort('gave up');
      await assert.rejects(heavy, (reason) => reason === 'gave up');
      assert.equal(await light, 'in');
      assert.equal(getEventListeners(controller.signal, 'abort').length, 0);
      await first.release();
    });

    test('an abort rejects at once, but the permit is held until the task ends', async (t) => {
      const key = newKey();
      const mutex = redisMutex(await open(t), key);
      await assert.rejects(
        mutex.run(unexpected, { signal: AbortSignal.abort('early') }),
        (reason) => reason === 'early',
      );
      const controller = new AbortController();
      const first = await hold(mutex, { signal: controller.signal });
      controller.abort('stop');
      await assert.rejects(first.outcome);
      assert.equal(first.context.signal.reason, 'stop');
      const next = mutex.run(() => 'next');
      await lineReaches(admin, key, 1);
      first.release().catch(() => {});
      assert.equal(await next, 'next');
    });

    test('a call aborted on its way to the server spends no rate budget', async (t) => {
      const limiter = redisRateLimit(await open(t), newKey(), { limit: 1, interval: 600_000 });
      const controller = new AbortController();
      const aborted = limiter.run(unexpected, { signal: controller.signal });
      controller.abort();
      await assert.rejects(aborted);
      assert.equal(await limiter.run(() => 'in', { signal: AbortSignal.timeout(5000) }), 'in');
    });

    test('a lease is renewed for as long as its task runs', async (t) => {
      const key = newKey();
      const [a, b] = await times(2, async () => redisMutex(await open(t), key, { lease: 600 }));
      const first = await hold(a);
      await assert.rejects(b.run(unexpected, { signal: AbortSignal.timeout(2000) }), {
        name: 'TimeoutError',
      });
      assert.equal(first.context.signal.aborted, false);
      await first.release();
    });

    test('a task that waited sees the async context of its caller', async (t) => {
      const mutex = redisMutex(await open(t), newKey());
      const storage = new AsyncLocalStorage();
      assert.deepEqual(
        await times(3, (id) => storage.run(id, () => mutex.run(() => storage.getStore()))),
        [0, 1, 2],
      );
    });

    test('it limits map and queue, and works inside keyed', async (t) => {
      const client = await open(t);
      const key = newKey();
      const limiter = redisSemaphore(client, key, 2);
      const jobs = queue({ limiter });
      const perKey = keyed((name) => redisSemaphore(client, name, 2));
      let [running, peak] = [0, 0];
      const task = async () => {
        peak = Math.max(peak, ++running);
        await admin.ping();
        running--;
      };
      await Promise.all([
        map(Array(30), { limiter }, task),
        times(30, () => jobs.add(task)),
        times(30, () => perKey.run(key, task)),
      ]);
      assert.equal(peak, 2);
      // The last of them may still be giving its permit back.
      await limiter.run(() => {}, { weight: 2 });
    });

    test('a rate limit counts weights, and admits as soon as its window moves on', async (t) => {
      const limiter = redisRateLimit(await open(t), newKey(), { limit: 3, interval: 150 });
      const start = performance.now();
      const starts = await map([2, 1, 3, 1], (weight) =>
        limiter.run(() => performance.now() - start, { weight }),
      );
      assert.ok(starts[2] >= 150 && starts[3] >= 300 && starts[3] < 900, String(starts));
    });

    test('a pause holds back other connections, and a shorter one does not end it', async (t) => {
      const key = newKey();
      const [a, b] = await times(2, async () =>
        redisRateLimit(await open(t), key, { limit: 9, interval: 10 }),
      );
      const start = performance.now();
      await a.pause(400);
      await b.pause(1);
      assert.ok((await b.run(() => performance.now() - start)) >= 399);
    });

    test('keys are data, whatever they hold', async (t) => {
      const client = await open(t);
      const keys = ["'] redis.call('FLUSHALL') --", '}{', '{}', 'a}:state', 'a', 'é \n %d'];
      const holders = await map(keys, (key) => hold(redisMutex(client, key)));
      for (const key of keys)
        assert.equal(await admin.zcard(`erelong:v1:{semaphore:${key}}:held`), 1);
      await map(holders, ({ release }) => release());
    });

    test('it survives SCRIPT FLUSH', async (t) => {
      const mutex = redisMutex(await open(t), newKey());
      await mutex.run(() => admin.script('FLUSH'));
      assert.equal(await mutex.run(() => 'again', { signal: AbortSignal.timeout(5000) }), 'again');
    });

    test('idle keys expire, the subscriber closes, and tokens still rise', async (t) => {
      const client = await open(t);
      const key = `idle ${connector}`;
      const mutex = redisMutex(client, key, { lease: 500 });
      const limiter = redisRateLimit(client, key, { limit: 1, interval: 20 });
      const tokens = await times(3, () => mutex.run(({ token }) => token));
      await times(3, () => limiter.run(() => {}));
      assert.notDeepEqual(await admin.keys(`*${key}*`), []);
      await until(
        async () =>
          (await admin.keys(`*${key}*`)).length + (await admin.pubsub('CHANNELS')).length === 0,
      );
      assert.ok((await mutex.run(({ token }) => token)) > Math.max(...tokens));
    });
  });
}

// Data of format 1 must open in every later release. Do not change what this test writes.
test('format 1, as the README describes it, is honoured', async (t) => {
  const client = await connect(t, 'ioredis', server.port);
  const [seconds] = await admin.time();
  const [later, token] = [(Number(seconds) + 600) * 1e6, 8e15];
  const name = (part) => `erelong:v1:{semaphore:stored}:${part}`;
  await admin.hset(name('state'), {
    used: 2,
    soonest: later,
    token,
    paused: 0,
    last: 1,
    expires: later,
    'alive:ab.1': later,
    'turn:ab.1': 1,
  });
  await admin.zadd(name('held'), later, 'ab.1:1:2');
  await admin.zadd(name('line'), 1, 'ab.1:2:1');

  const semaphore = redisSemaphore(client, 'stored', 4);
  const first = await hold(semaphore);
  assert.equal(first.context.token, token + 1);
  await assert.rejects(semaphore.run(unexpected, { signal: AbortSignal.timeout(200) }), {
    name: 'TimeoutError',
  });
  await first.release();
});

test('an exchange that the client sends twice admits nobody twice, and leaks nothing', async (t) => {
  const client = await connect(t, 'ioredis', server.port);
  let calls = 0;
  const stuttering = {
    duplicate: (...args) => client.duplicate(...args),
    eval: (...args) => client.eval(...args),
    async evalsha(...args) {
      if (calls++ % 3 === 0) await client.evalsha(...args);
      return client.evalsha(...args);
    },
  };
  const key = newKey();
  const mutex = redisMutex(stuttering, key, { lease: 600_000 });
  let running = 0;
  const counts = await times(20, () =>
    mutex.run(async () => (running++, await admin.ping(), running--), {
      signal: AbortSignal.timeout(20_000),
    }),
  );
  assert.deepEqual(counts, Array(20).fill(1));
  assert.equal(await admin.hget(`erelong:v1:{semaphore:${key}}:state`, 'used'), '0');
});
