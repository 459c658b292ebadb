// Room that is set aside for longer than a round, on the fake clock.
import { delay, policy } from 'erelong';
import { advance, never, track, useFakeClock } from '#testing';
import { redisRateLimit } from '../src/index.js';
import { clientOnFakeClock } from './bridged.js';

beforeEach(useFakeClock);

const stageOf = (...waits) => ({
  run: (task, options) => delay(waits.shift(), undefined, options).then(() => task(options)),
});

test('a call that waits long further on starts, though each trip takes over a second', async () => {
  const client = await clientOnFakeClock();
  const evalsha = (...args) => client.evalsha(...args).then((reply) => delay(1100, reply));
  const rate = redisRateLimit({ ...client, evalsha }, 'slow', { limit: 9, interval: 1000 });
  const call = track(policy(rate, stageOf(7000, 7000, Infinity)).run(() => 'in'));
  await advance(25_000);
  expect(call.value).toBe('in');
});

test('a round that is heard late does not earn a bucket a refund of what it has regained', async () => {
  const client = await clientOnFakeClock();
  const bucket = { limit: 1, interval: 5000, burst: 1 };
  async function evalsha(...args) {
    if (performance.now() > 9000) await delay(17_500 - performance.now());
    return client.evalsha(...args);
  }
  const mine = redisRateLimit({ ...client, evalsha }, 'late', bucket, { timeout: 60_000 });
  const theirs = redisRateLimit(client, 'late', bucket);
  track(policy(mine, stageOf(5100, Infinity)).run(String));
  await advance(17_200);
  await theirs.run(String, { maxWait: 0 });
  await advance(1000);
  expect((await theirs.quota()).remaining).toBe(0);
});

test('nor does a first round that is heard late', async () => {
  const client = await clientOnFakeClock();
  const bucket = { limit: 1, interval: 1000, burst: 1 };
  const waits = [0, 1300];
  const evalsha = (...args) => delay(waits.shift() ?? 0).then(() => client.evalsha(...args));
  const [mine, theirs] = [{ ...client, evalsha }, client].map((one) =>
    redisRateLimit(one, 'first', bucket),
  );
  const controller = new AbortController();
  track(policy(mine, stageOf(Infinity)).run(String, controller));
  await advance(1200);
  await theirs.run(String, { maxWait: 0 });
  await advance(200);
  controller.abort();
  await advance(50);
  expect((await theirs.quota()).remaining).toBe(0);
});

test('a bucket counts a start that reaches the server together with a late round', async () => {
  const client = await clientOnFakeClock();
  async function evalsha(...args) {
    if (performance.now() > 9000) await delay(12_500 - performance.now());
    return client.evalsha(...args);
  }
  const bucket = { limit: 1, interval: 5000, burst: 1 };
  const rate = redisRateLimit({ ...client, evalsha }, 'together', bucket, { timeout: 60_000 });
  const call = track(policy(rate, stageOf(5100, 5500)).run(() => performance.now()));
  await advance(9900);
  track(rate.inspect());
  await advance(3000);
  const quota = track(rate.quota());
  await advance(10);
  expect([call.value < 11_000, quota.value.remaining]).toEqual([true, 0]);
});

test('a bucket counts as spent the room of a process that has fallen silent', async () => {
  const client = await clientOnFakeClock();
  const bucket = { limit: 1, interval: 5000, burst: 1 };
  const evalsha = (...args) => (performance.now() < 100 ? client.evalsha(...args) : never());
  const [mine, theirs] = [{ ...client, evalsha }, client].map((one) =>
    redisRateLimit(one, 'silent', bucket),
  );
  track(policy(mine, stageOf(4800)).run(String));
  await advance(7300);
  expect(await theirs.quota()).toEqual({ remaining: 0, resetIn: 4700 });
});
