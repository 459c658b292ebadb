import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { LimitError, redisMutex, redisRateLimit, redisSemaphore } from '@erelong/redis';
import { deadline, defer, policy, times, withDeadline, withRetry } from 'erelong';
import { connectors } from './clients.js';
import { startServer } from './server.js';
import { connect, hold, lineReaches, newKey, until } from './support.js';

const server = await startServer();
const { client: admin, close } = await connectors.ioredis(server.port);
after(() => (close(), server.stop()));

const open = (t) => connect(t, 'node-redis', server.port);
const unexpected = () => assert.fail('The task started');
const MINUTE = 60_000;

/** The `retryAfter` of a call that is refused at once, or 0 if it runs. */
const waitFor = (limiter, options) =>
  limiter.run(() => 0, { maxWait: 0, ...options }).catch((error) => error.retryAfter);

test('maxWait skips a job that is locked, and leaves nothing in line', async (t) => {
  const key = newKey();
  const [mine, theirs] = [redisMutex(admin, key), redisMutex(await open(t), key)];
  const first = await hold(mine, { maxWait: 0 });
  await assert.rejects(theirs.run(unexpected, { maxWait: 0 }), LimitError);
  await assert.rejects(theirs.acquire({ maxWait: 50 }), LimitError);
  await lineReaches(admin, key, 0);
  const patient = theirs.run(() => 'in', { maxWait: MINUTE });
  await lineReaches(admin, key, 1);
  assert.deepEqual(await mine.inspect(), { held: 1, free: 0, waiting: 1 });
  await first.release();
  assert.equal(await patient, 'in');
});

test('a rate refuses at once with its wait, those in line included', async () => {
  const limiter = redisRateLimit(admin, newKey(), { limit: 1, interval: MINUTE });
  assert.equal(await waitFor(limiter), 0);
  assert.equal(Math.round((await waitFor(limiter)) / 10_000), 6);
  const controller = new AbortController();
  const waiting = assert.rejects(limiter.run(unexpected, controller));
  assert.equal(Math.round((await waitFor(limiter, { maxWait: 90_000 })) / 10_000), 12);
  controller.abort();
  await waiting;
});

test('several rates admit in one step, and a refund wakes another process', async (t) => {
  const key = newKey();
  const rates = [
    { limit: 100, interval: MINUTE, unit: 'tokens' },
    { limit: 3, interval: MINUTE },
  ];
  const [a, b] = [admin, await open(t)].map((client) => redisRateLimit(client, key, rates));
  const first = await hold(a, { cost: { tokens: 80 } });
  assert.ok(await waitFor(b, { cost: { tokens: 30 } }));
  const second = b.run(() => 'in', { cost: { tokens: 30 } });
  await lineReaches(admin, key, 1, 'rate');
  first.context.charge({ tokens: 10 });
  assert.equal(await second, 'in');
  await a.run(({ charge }) => charge({ tokens: 55 }), { cost: { tokens: 1 } });
  assert.deepEqual(await b.inspect(), { held: 95, free: 5, waiting: 0 });
  assert.ok(await waitFor(b, { cost: { tokens: 0 } }));
  assert.throws(() => a.run(unexpected), /cost.tokens must be/);
  await first.release();
  for (const name of await admin.keys(`*{rate:${key}}*`)) assert.ok((await admin.pttl(name)) > 0);
});

test('a bucket gives its burst, and then its rate evenly', async () => {
  const limiter = redisRateLimit(admin, newKey(), { limit: 10, interval: 1000, burst: 3 });
  const start = performance.now();
  const starts = await times(6, () => limiter.run(() => performance.now() - start));
  assert.ok(starts[2] < starts[3] - 50 && starts[5] >= 299, String(starts));
});

test('sync holds every process to what the server has said', async (t) => {
  const key = newKey();
  const rate = { limit: 100, interval: 1000 };
  const [a, b] = [admin, await open(t)].map((client) => redisRateLimit(client, key, rate));
  await a.sync({ remaining: 1, resetIn: MINUTE });
  await a.sync({ remaining: 50, resetIn: 1000 });
  assert.equal(await waitFor(b), 0);
  assert.ok((await waitFor(b)) > 50_000);
});

test('acquire gives a release with a token and a signal, which suits using', async () => {
  const permits = redisSemaphore(admin, newKey(), 3);
  const release = await permits.acquire({ weight: 2 });
  assert.ok(release.token > 0 && !release.signal.aborted);
  assert.deepEqual(await permits.inspect(), { held: 2, free: 1, waiting: 0 });
  await release[Symbol.asyncDispose]();
  await release();
  assert.equal((await permits.inspect()).held, 0);
});

test('in a policy, a lease is kept until linked work has really ended', async () => {
  const [lock, rollBack] = [redisMutex(admin, newKey()), defer()];
  const api = policy(withRetry({ retries: 0 }), lock, withDeadline(5));
  let seen;
  await assert.rejects(
    api.run(({ token }) => ((seen = token), rollBack.promise)),
    { name: 'TimeoutError' },
  );
  assert.ok(seen > 0);
  assert.equal((await lock.inspect()).held, 1);
  rollBack.resolve();
  await until(async () => (await lock.inspect()).held === 0);
});

test('policies that list two locks in either order do not deadlock', async (t) => {
  const keys = [newKey(), newKey()];
  const policies = [
    [admin, keys],
    [await open(t), keys.toReversed()],
  ].map(([client, names]) => policy(...names.map((name) => redisMutex(client, name))));
  const runs = times(40, (index) => policies[index % 2].run(() => admin.ping()));
  assert.equal((await deadline(runs, 20_000)).length, 40);
});

test('in a policy too, a lost lease tells the task, and the call settles as that does', async () => {
  const key = newKey();
  const rate = redisRateLimit(admin, newKey(), { limit: 9, interval: MINUTE });
  const api = policy(redisMutex(admin, key, { lease: 300 }), rate);
  const outcome = await api.run(async ({ signal }) => {
    await admin.del(await admin.keys(`*${key}*`));
    await until(() => signal.aborted);
    return signal.reason.name;
  });
  assert.equal(outcome, 'LeaseLostError');
});
