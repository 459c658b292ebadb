// A rolling deploy: processes on the first release and on this code share keys.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as current from '@erelong/redis';
import { deadline, delay, times } from 'erelong';
import { buildSync } from 'esbuild';
import { startServer } from './server.js';
import { connect, newKey } from './support.js';

const LAYOUT_1_RELEASE = 'bc41700';

const folder = mkdtempSync(join(tmpdir(), 'erelong-released-'));
const paths = ['packages/core/src', 'packages/redis/src'];
const root = fileURLToPath(new URL('../../..', import.meta.url));
const input = execFileSync('git', ['archive', LAYOUT_1_RELEASE, ...paths], { cwd: root });
execFileSync('tar', ['-x', '-C', folder], { input });
const [core, redis] = paths.map((path) => join(folder, path, 'index.ts'));
const outfile = join(folder, 'released.mjs');
const settings = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  alias: { '@erelong/core': core },
};
buildSync({ ...settings, entryPoints: [redis], outfile });
const released = await import(pathToFileURL(outfile));

const server = await startServer();
after(() => (rmSync(folder, { recursive: true }), server.stop()));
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

test('both keep one semaphore', async (t) => {
  const [key, gauge] = [newKey(), createGauge()];
  const work = async ({ redisSemaphore }) => {
    const limiter = redisSemaphore(await open(t), key, 3);
    return times(60, { concurrency: 3 }, () => limiter.run(gauge.task));
  };
  await deadline(Promise.all([released, current, released, current].map(work)), 30_000);
  assert.equal(gauge.peak, 3);
});

test('both keep one rate', async (t) => {
  const [key, start] = [newKey(), performance.now()];
  const work = async ({ redisRateLimit }) => {
    const limiter = redisRateLimit(await open(t), key, { limit: 5, interval: 200 });
    return times(10, () => limiter.run(() => performance.now() - start));
  };
  const starts = (await Promise.all([released, current].map(work))).flat().sort((a, b) => a - b);
  assert.ok(
    starts.every((time, index) => time >= Math.floor(index / 5) * 200),
    String(starts),
  );
});

for (const [title, old] of Object.entries({
  'the first release': released,
  'this code': current,
})) {
  test(`a lowered limit does not starve behind processes on ${title}`, async (t) => {
    const [key, gauge, stop] = [newKey(), createGauge(), { isAsked: false }];
    const busy = old.redisSemaphore(await open(t), key, 6);
    const load = times(12, async () => {
      while (!stop.isAsked) await busy.run(gauge.task);
    });
    const lowered = current.redisSemaphore(await open(t), key, 2);
    const runs = times(10, { concurrency: 1 }, () => lowered.run(gauge.task));
    await deadline(runs, 15_000).finally(() => (stop.isAsked = true));
    await load;
    assert.equal(gauge.peak, 6);
  });
}
