// What the limiters cost a server that other programs share. Work is counted, not timed.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { redisMutex, redisRateLimit } from '@erelong/redis';
import { settle, times } from 'erelong';
import { connectors } from './clients.js';
import { startServer } from './server.js';
import { connect, intercepted, newKey } from './support.js';

const server = await startServer();
const { client: admin, close } = await connectors.ioredis(server.port);
after(() => (close(), server.stop()));

const MINUTE = 60_000;
const partOf = (key, part) => `erelong:v1:{rate:${key}}:${part}`;

/** A client that notes the `most` entries and commands that one run of the script has gone through. */
function metered() {
  const counting = `
    local work, real = 0, redis
    local redis = { pcall = real.pcall, call = function(...)
      local reply = real.call(...)
      work = work + 1 + (type(reply) == 'table' and #reply or 0)
      return reply
    end }
    local reply = (function() SCRIPT end)()
    return { reply, work }`;
  const client = {
    most: 0,
    duplicate: (...args) => admin.duplicate(...args),
    evalsha: () => Promise.reject(new Error('NOSCRIPT')),
    async eval(script, ...rest) {
      const [reply, work] = await admin.eval(counting.split('SCRIPT').join(script), ...rest);
      client.most = Math.max(client.most, work);
      return reply;
    },
  };
  return client;
}

test('a backlog with maxWait costs no script more than a batch', async () => {
  const [client, controller] = [metered(), new AbortController()];
  const rate = redisRateLimit(client, newKey(), { limit: 1000, interval: MINUTE });
  const options = { maxWait: 4.5 * MINUTE, signal: controller.signal };
  const calls = Array.from({ length: 6000 }, () => rate.run(() => {}, options));
  const results = settle(calls);
  await assert.rejects(calls.at(-1), { name: 'LimitError' });
  assert.equal((await rate.inspect()).waiting, 4000);
  controller.abort();
  await results;
  await rate.inspect();
  assert.ok(client.most < 5000, String(client.most));
});

test('a window of 100,000 that has run out is cleared in batches, and refuses nobody', async () => {
  const [client, key] = [metered(), newKey()];
  const fill = "for i = 1, 100000 do redis.call('ZADD', KEYS[1], i, 'ab.1:' .. i .. ':1') end";
  await admin.eval(fill, 1, partOf(key, 'held'));
  await admin.hset(partOf(key, 'state'), 'used', 100_000);
  const rate = redisRateLimit(client, key, { limit: 100_000, interval: MINUTE });
  assert.equal(await rate.run(() => 'in', { maxWait: 0, weight: 9000 }), 'in');
  assert.equal((await rate.quota()).remaining, 91_000);
  assert.ok(client.most < 2000, String(client.most));
});

test('hundreds of calls that have yet to claim their room cost a question one script', async () => {
  const key = newKey();
  await admin.hset(partOf(key, 'state'), 'alive:ab.1', (Date.now() + MINUTE) * 1000);
  await admin.zadd(
    partOf(key, 'line'),
    Array.from({ length: 700 }, (_, n) => [n + 1, `ab.1:${n}:1`]).flat(),
  );
  let scripts = 0;
  const client = intercepted(admin, (send) =>
    ++scripts < 5 ? send() : Promise.reject(new Error('ERR too many')),
  );
  const rate = redisRateLimit(client, key, { limit: 1000, interval: MINUTE });
  assert.equal((await rate.inspect()).waiting, 700);
});

test('a sync and a charge on each reply leave the state no larger', async () => {
  const key = newKey();
  const rate = redisRateLimit(admin, key, { limit: 1e6, interval: MINUTE, unit: 'tokens' });
  function task({ charge }) {
    charge({ tokens: 1 });
    return rate.sync({ unit: 'tokens', remaining: 9000, resetIn: MINUTE });
  }
  await times(600, { concurrency: 1 }, () => rate.run(task, { cost: { tokens: 2 } }));
  assert.equal((await rate.quota('tokens')).remaining, 9000 - 599);
  assert.ok(JSON.stringify(await admin.hgetall(partOf(key, 'state'))).length < 4000);
});

test('the receipts of owners that have gone are cleared away', async () => {
  const key = newKey();
  const receipts = async () =>
    (await admin.hkeys(partOf(key, 'state'))).filter((field) => field.startsWith('receipt:'));
  const call = () =>
    redisRateLimit(
      intercepted(admin, (send) => send()),
      key,
      { limit: 99, interval: MINUTE },
    ).run(() => {});
  await call();
  for (let owner = 0; owner < 20; owner++)
    await admin.hset(partOf(key, 'state'), `receipt:ab.${owner}`, '1 1000 -1 0 0');
  await times(20, { concurrency: 1 }, call);
  assert.equal((await receipts()).length, 21);
});

for (const connector of ['ioredis', 'node-redis']) {
  test(`${connector}: a burst on a new server uploads the script once`, async (t) => {
    const client = await connect(t, connector, server.port);
    await admin.script('FLUSH');
    await admin.config('RESETSTAT');
    await times(2000, () => redisMutex(client, newKey(), { timeout: MINUTE }).run(() => {}));
    assert.match(await admin.info('commandstats'), /cmdstat_eval:calls=1,/);
  });
}
