import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { redisMutex } from '@erelong/redis';
import { map, times } from 'erelong';
import { connectors } from './clients.js';
import { startCluster, startServer } from './server.js';
import { connect, hold, lineReaches, newKey, startWorker } from './support.js';

const [server, cluster] = [await startServer(), await startCluster()];
const { client: admin, close } = await connectors.ioredis(server.port);
after(() => (close(), Promise.all([server.stop(), cluster.stop()])));

/** The results of eight processes, half on each client, which must then exit by themselves. */
async function inEightProcesses(t, suffix, settings) {
  const workers = await times(8, (index) =>
    startWorker(t, { ...settings, connector: `${index % 2 ? 'ioredis' : 'node-redis'}${suffix}` }),
  );
  const results = await map(workers, ({ go }) => go());
  assert.deepEqual(await map(workers, ({ exited }) => exited), Array(8).fill([0, null]));
  return results.flat();
}

for (const [title, { port }, suffix] of [
  ['one server', server, ''],
  ['a cluster', cluster, ' cluster'],
]) {
  describe(`eight processes on ${title}`, { timeout: 180_000 }, () => {
    for (const permits of [1, 5]) {
      test(`fill ${permits} permits, and never exceed them`, async (t) => {
        const runs = await inEightProcesses(t, suffix, {
          role: 'contend',
          port,
          key: newKey(),
          permits,
          runs: 100,
        });
        assert.equal(Math.max(...runs.map(({ inside }) => inside)), permits);
        assert.equal(new Set(runs.map(({ token }) => token)).size, 800);
      });
    }

    test('keep to one rate', async (t) => {
      const before = Date.now();
      const rate = { limit: 20, interval: 400 };
      const starts = await inEightProcesses(t, suffix, {
        role: 'rate',
        port,
        key: newKey(),
        runs: 15,
        ...rate,
      });
      starts.sort((a, b) => a - b);
      assert.ok(starts[0] >= before);
      // A task starts a moment after the server has admitted it, and that moment varies.
      for (const [index, start] of starts.slice(rate.limit).entries()) {
        assert.ok(start - starts[index] > rate.interval / 2, `start ${index + rate.limit}`);
      }
      assert.ok(starts.at(-1) - starts[0] > 4.5 * rate.interval);
    });
  });
}

for (const connector of ['ioredis cluster', 'node-redis cluster']) {
  test(`${connector} reaches every node, with any key`, { timeout: 60_000 }, async (t) => {
    const client = await connect(t, connector, cluster.port);
    const keys = [
      '}',
      '{}',
      '{a}b',
      ...Array.from({ length: 20 }, (_, index) => `${connector} ${index}`),
    ];
    await map(keys, (key) => times(3, () => redisMutex(client, key).run(() => {})));
    for (const { port } of cluster.nodes) {
      assert.notDeepEqual(await (await connect(t, 'ioredis', port)).keys(`*${connector}*`), []);
    }
  });
}

for (const connector of ['ioredis', 'node-redis']) {
  describe(`a process on ${connector}`, { timeout: 120_000 }, () => {
    const lease = 1000;
    async function setUp(t, options = { lease }) {
      const key = newKey();
      const worker = await startWorker(t, {
        role: 'hold',
        connector,
        port: server.port,
        key,
        ...options,
      });
      return {
        key,
        worker,
        mutex: redisMutex(await connect(t, connector, server.port), key, options),
      };
    }

    test('that is killed gives its permit back within one lease', async (t) => {
      const { key, worker, mutex } = await setUp(t);
      const token = await worker.go();
      worker.child.kill('SIGKILL');
      await worker.exited;
      const killedAt = Date.now();
      const [, expiry] = await admin.zrange(
        `erelong:v1:{semaphore:${key}}:held`,
        0,
        0,
        'WITHSCORES',
      );
      const next = await mutex.run((context) => context.token);
      assert.ok(expiry / 1000 <= killedAt + lease + 1);
      // A token is also the server's time of admission.
      assert.ok(next > token && next >= expiry && next < Number(expiry) + 300_000);
    });

    test('that is frozen past its lease is overtaken, is told so, and frees nothing', async (t) => {
      const { key, worker, mutex } = await setUp(t);
      const token = await worker.go();
      worker.child.kill('SIGSTOP');
      const next = await hold(mutex);
      assert.ok(next.context.token > token);
      worker.child.kill('SIGCONT');
      assert.equal(await worker.next(), 'LeaseLostError');
      assert.equal(await admin.hget(`erelong:v1:{semaphore:${key}}:state`, 'used'), '1');
      await next.release();
    });

    for (const signal of ['SIGKILL', 'SIGSTOP']) {
      test(`that gets ${signal} while it waits does not hold up the line`, async (t) => {
        const { key, worker, mutex } = await setUp(t, { lease: 600_000 });
        const first = await hold(mutex);
        const admitted = worker.go();
        await lineReaches(admin, key, 1);
        worker.child.kill(signal);
        const behind = mutex.run(({ token }) => token, { signal: AbortSignal.timeout(5000) });
        await first.release();
        const token = await behind;
        // One that was only frozen joins the line again.
        if (signal === 'SIGSTOP')
          assert.ok(worker.child.kill('SIGCONT') && (await admitted) > token);
        else assert.ok(token > first.context.token);
      });
    }
  });
}
