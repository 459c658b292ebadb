// A rolling deploy: processes on each release and on this code share keys.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as current from '@erelong/redis';
import { deadline, delay, policy, times } from 'erelong';
import { buildSync } from 'esbuild';
import { connectors } from './clients.js';
import { startServer } from './server.js';
import { connect, hold, intercepted, lineReaches, newKey } from './support.js';

const MINUTE = 60_000;
const folders = mkdtempSync(join(tmpdir(), 'erelong-released-'));

/** The package as it was at `commit`. */
function load(commit) {
  const folder = join(folders, commit);
  const paths = ['packages/core/src', 'packages/redis/src'];
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const input = execFileSync('git', ['archive', commit, ...paths], { cwd: root });
  mkdirSync(folder);
  execFileSync('tar', ['-x', '-C', folder], { input });
  const [core, redis] = paths.map((path) => join(folder, path, 'index.ts'));
  const outfile = join(folder, 'released.mjs');
  const alias = { '@erelong/core': core };
  buildSync({
    bundle: true,
    platform: 'node',
    format: 'esm',
    alias,
    entryPoints: [redis],
    outfile,
  });
  return import(pathToFileURL(outfile));
}

const releases = { bc41700: await load('bc41700'), ee95753: await load('ee95753') };
const server = await startServer();
const { client: admin, close } = await connectors.ioredis(server.port);
after(() => (rmSync(folders, { recursive: true }), close(), server.stop()));
const open = (t) => connect(t, 'ioredis', server.port);

function createGauge() {
  const gauge = { inside: 0, peak: 0 };
  gauge.task = async () => {
    gauge.peak = Math.max(gauge.peak, ++gauge.inside);
    await delay(2);
    gauge.inside--;
  };
  return gauge;
}

for (const [title, old] of Object.entries({ ...releases, 'this code': current })) {
  describe(`beside ${title}`, () => {
    test('both keep one semaphore', async (t) => {
      const [key, gauge] = [newKey(), createGauge()];
      const work = async ({ redisSemaphore }) => {
        const limiter = redisSemaphore(await open(t), key, 3);
        return times(60, { concurrency: 3 }, () => limiter.run(gauge.task));
      };
      await deadline(Promise.all([old, current, old, current].map(work)), 30_000);
      assert.equal(gauge.peak, 3);
    });

    test('both keep one rate, also while our calls wait further on', async (t) => {
      const [key, start, rate] = [newKey(), performance.now(), { limit: 5, interval: 200 }];
      const slow = { run: (task, options) => delay(300).then(() => task(options)) };
      const ours = policy(current.redisRateLimit(await open(t), key, rate), slow);
      const theirs = old.redisRateLimit(await open(t), key, rate);
      const work = (limiter) => times(10, () => limiter.run(() => performance.now() - start));
      const starts = (await Promise.all([ours, theirs].map(work))).flat().sort((a, b) => a - b);
      assert.ok(
        starts.slice(5).every((time, index) => time - starts[index] > 120),
        String(starts),
      );
    });

    for (const [high, low] of [
      [6, 2],
      [2, 1],
    ]) {
      test(`a limit that is lowered from ${high} to ${low} does not starve`, async (t) => {
        const [key, gauge, stop] = [newKey(), createGauge(), { isAsked: false }];
        const busy = old.redisSemaphore(await open(t), key, high);
        const load = times(12, async () => {
          while (!stop.isAsked) await busy.run(gauge.task);
        });
        const runs = times(3, async () => {
          const lowered = current.redisSemaphore(await open(t), key, low);
          return times(4, { concurrency: 1 }, () => lowered.run(gauge.task));
        });
        await deadline(runs, 15_000).finally(() => (stop.isAsked = true));
        await load;
        assert.equal(gauge.peak, high);
      });
    }

    test('their calls do not cut short what a server has told us', async () => {
      const [key, rate] = [newKey(), { limit: 9, interval: 20_000 }];
      await current
        .redisRateLimit(admin, key, { ...rate, interval: 10 })
        .sync({ remaining: 5, resetIn: MINUTE });
      await old.redisRateLimit(admin, key, rate).run(() => {});
      assert.ok((await admin.pttl(`erelong:v1:{rate:${key}}:state`)) > 50_000);
    });

    test('a rate that we add in front leaves their count whole', async () => {
      const [key, perMinute] = [newKey(), { limit: 10, interval: MINUTE }];
      await old.redisRateLimit(admin, key, perMinute).run(() => {}, { weight: 7 });
      const ours = current.redisRateLimit(admin, key, [{ limit: 99, interval: 1000 }, perMinute]);
      await ours.run(() => {});
      assert.equal((await ours.quota()).remaining, 2);
      const late = old
        .redisRateLimit(admin, key, perMinute)
        .run(() => {}, { weight: 3, signal: AbortSignal.timeout(200) });
      await assert.rejects(late, { name: 'TimeoutError' });
    });

    test('a start that they send again does not pass a large rate', async (t) => {
      const [key, rate, controller] = [
        newKey(),
        { limit: 600, interval: MINUTE },
        new AbortController(),
      ];
      const ours = current.redisRateLimit(admin, key, rate);
      await times(599, () => ours.run(() => {}));
      let waiting;
      const repeating = intercepted(await open(t), async (send) => {
        if (waiting) return send();
        await send();
        waiting = ours.run(() => 'in', controller).catch(() => 'held back');
        await lineReaches(admin, key, 1, 'rate');
        return send();
      });
      await old.redisRateLimit(repeating, key, rate).run(() => delay(1200));
      controller.abort();
      assert.equal(await waiting, 'held back');
    });

    test('an admission that they send again does not let our waiter in', async (t) => {
      const key = newKey();
      const ours = current.redisMutex(await open(t), key);
      let waiting;
      const repeating = intercepted(await open(t), async (send) => {
        if (waiting) return send();
        await send();
        waiting = ours.run(() => 'in');
        await lineReaches(admin, key, 1);
        return send();
      });
      const first = await hold(old.redisMutex(repeating, key));
      assert.equal(await Promise.race([waiting, delay(1200, 'held back')]), 'held back');
      await first.release();
      assert.equal(await waiting, 'in');
    });
  });
}

describe('beside ee95753, which', () => {
  const old = releases.ee95753;

  for (const [title, isDeaf] of [
    ['with a message', false],
    ['unheard', true],
  ]) {
    test(`hands a permit over ${title}, we take it for a whole lease`, async (t) => {
      const key = newKey();
      const part = (name) => `erelong:v1:{semaphore:${key}}:${name}`;
      const client = intercepted(await open(t), (send) => send());
      if (isDeaf) client.duplicate = () => ({ on() {}, disconnect() {} });
      const first = await hold(old.redisMutex(admin, key));
      const ours = current.redisMutex(client, key).run(async ({ token }) => {
        const [, expiry] = await admin.zrange(part('held'), 0, 0, 'WITHSCORES');
        return [token > first.context.token, expiry / 1000 - Date.now() > 9000];
      });
      await lineReaches(admin, key, 1);
      await first.release();
      assert.deepEqual(await ours, [true, true]);
      assert.equal((await current.redisMutex(admin, key).inspect()).held, 0);
    });
  }

  test('has windows, buckets, caps and pauses, each reads what the other wrote', async () => {
    const rates = [
      { limit: 50, interval: MINUTE },
      { limit: 60, interval: 60 * MINUTE },
      { limit: 900, interval: MINUTE, unit: 'a b' },
      { limit: 1, interval: 60 * MINUTE, burst: 700, unit: 'points' },
    ];
    const key = newKey();
    const [theirs, ours] = [old, current].map(({ redisRateLimit }) =>
      redisRateLimit(admin, key, rates),
    );
    const cost = { 'a b': 100, points: 100 };
    const left = () =>
      Promise.all(
        [undefined, 'a b', 'points'].map(async (unit) => (await ours.quota(unit)).remaining),
      );
    await theirs.run(({ charge }) => charge({ 'a b': 150 }), { cost });
    assert.deepEqual(await left(), [49, 750, 600]);
    await theirs.sync({ unit: 'a b', remaining: 400, resetIn: MINUTE });
    await ours.run(({ sync }) => sync({ remaining: 2, resetIn: MINUTE }), { cost });
    await theirs.run(() => {}, { cost });
    assert.deepEqual(await left(), [1, 200, 400]);
    await assert.rejects(
      theirs.run(() => {}, { cost, weight: 2, maxWait: 0 }),
      { name: 'LimitError' },
    );
    await theirs.pause(MINUTE);
    assert.deepEqual(await left(), [0, 0, 0]);
  });
});
