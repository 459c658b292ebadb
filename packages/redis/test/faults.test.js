// What production does to a Redis, and to the processes that use it.
import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { LeaseLostError, redisMutex, redisSemaphore } from '@erelong/redis';
import { deadline, delay, nextEvent, times } from 'erelong';
import { createClient as createClient4 } from 'redis-4';
import { connectors } from './clients.js';
import { startCluster, startSentinel, startServer } from './server.js';
import { connect, hold, lineReaches, newKey, scriptsDuring, stall, until } from './support.js';

const server = await startServer();
const { client: admin, close } = await connectors.ioredis(server.port);
after(() => (close(), server.stop()));

const open = (t, connector = 'node-redis') => connect(t, connector, server.port);
const partOf = (key, part) => `erelong:v1:{semaphore:${key}}:${part}`;

/** Has `clients` pass a mutex round, and gives the runs a second. It fails if two are ever inside. */
async function passRound(clients, key, runs) {
  let inside = 0;
  const start = performance.now();
  const task = async () => {
    assert.equal(++inside, 1);
    await delay(0);
    inside--;
  };
  const work = (client) => times(runs, { concurrency: 1 }, () => redisMutex(client, key).run(task));
  await deadline(Promise.all(clients.map(work)), 30_000);
  return (runs * clients.length * 1000) / (performance.now() - start);
}

for (const part of ['state', 'held', 'line']) {
  test(`heals after ${part} is evicted`, async (t) => {
    const key = newKey();
    const clients = [await open(t), await open(t, 'ioredis')];
    const [a, b] = clients.map((client) => redisMutex(client, key, { lease: 1500 }));
    const first = await hold(a);
    const waiting = b.run(() => 'in');
    await lineReaches(admin, key, 1);
    await admin.del(partOf(key, part));
    if (part === 'held') await nextEvent(first.context.signal, 'abort');
    else assert.equal(await Promise.race([waiting, delay(700, 'held back')]), 'held back');
    await first.release();
    assert.equal(await deadline(waiting, 5000), 'in');
    await passRound(clients, key, 10);
    assert.equal(await admin.hget(partOf(key, 'state'), 'used'), '0');
  });
}

test('waiters outlast a reset connection, a BUSY, a TRYAGAIN and the READONLY of Redis 6.0', async (t) => {
  const client = await open(t);
  const faults = [
    'BUSY Redis is busy',
    'TRYAGAIN Multiple keys',
    'ASK 1 somewhere',
    "ERR Error running script (call to f_1): @user_script:9: @user_script: 9: -READONLY You can't write against a read only replica.",
  ];
  const flaky = {
    duplicate: () => client.duplicate(),
    eval: (...args) => client.eval(...args),
    evalSha: (...args) =>
      faults.length ? Promise.reject(new Error(faults.pop())) : client.evalSha(...args),
  };
  const id = await client.clientId();
  const mutex = redisMutex(flaky, newKey());
  assert.equal(await mutex.run(() => 'in'), 'in');
  await admin.client('PAUSE', 200, 'WRITE');
  const runs = times(5, (index) => mutex.run(() => index));
  await delay(20);
  await admin.client('KILL', 'ID', id);
  assert.deepEqual(await runs, [0, 1, 2, 3, 4]);
});

for (const connector of ['node-redis', 'ioredis, pipelined']) {
  test(`${connector}: a stall just after run is not taken for an outage`, async (t) => {
    const mutex = redisMutex(await open(t, connector), newKey(), { timeout: 400, lease: 400 });
    const call = mutex.run(({ signal }) => signal.aborted);
    stall(500);
    assert.equal(await call, false);
  });
}

test('after a stall past the lease, the signal has aborted as soon as it is read', async () => {
  const mutex = redisMutex(admin, newKey(), { lease: 200 });
  let before, after, reason;
  function look({ signal }) {
    before = signal.aborted;
    stall(250);
    ({ aborted: after, reason } = signal);
  }
  await assert.rejects(
    mutex.run((context) => deadline(look, 9000, context)),
    LeaseLostError,
  );
  assert.deepEqual([before, after, reason instanceof LeaseLostError], [false, true, true]);
});

test('a limiter object for each of 5,000 waiting calls costs what one does', async (t) => {
  const [key, client] = [newKey(), await open(t)];
  const first = await hold(redisSemaphore(admin, key, 500), { weight: 500 });
  const runs = times(5000, () => redisSemaphore(client, key, 500).run(() => {}));
  await lineReaches(admin, key, 5000);
  assert.ok((await scriptsDuring(admin, () => delay(1000))) <= 4);
  await Promise.all([first.release(), runs]);
});

test('no number is stored with an exponent, however round', async () => {
  const key = newKey();
  await admin.hset(partOf(key, 'state'), 'token', '8999999999999999');
  assert.equal(await redisMutex(admin, key).run(({ token }) => token), 9e15);
  assert.equal(await admin.hget(partOf(key, 'state'), 'token'), '9000000000000000');
});

for (const connector of ['ioredis 5', 'ioredis', 'node-redis 4', 'node-redis']) {
  test(`${connector}: when channel rights are revoked it warns once, and polls briskly`, async (t) => {
    const own = await startServer();
    const clients = await times(2, () => connect(t, connector, own.port));
    const root = await connect(t, 'ioredis', own.port);
    t.after(own.stop);
    const warn = t.mock.method(console, 'warn', () => {});
    const first = await hold(redisMutex(clients[0], 'k'));
    const waiting = redisMutex(clients[1], 'k').run(() => {});
    await until(async () => (await root.pubsub('CHANNELS')).length > 0);
    await root.acl('SETUSER', 'default', 'resetchannels');
    await until(() => warn.mock.callCount() > 0);
    await Promise.all([first.release(), waiting]);
    const perSecond = await passRound(clients, 'k', 60);
    assert.ok(perSecond >= 50, `${perSecond} runs a second`);
    assert.equal(warn.mock.callCount(), clients.length);
  });
}

for (const command of ['SUBSCRIBE', 'PUBLISH']) {
  test(`with ${command} disabled it warns, and polls briskly`, async (t) => {
    const own = await startServer('--rename-command', command, '');
    const clients = [
      await connect(t, 'ioredis', own.port),
      await connect(t, 'node-redis', own.port),
    ];
    t.after(own.stop);
    const warn = t.mock.method(console, 'warn', () => {});
    const perSecond = await passRound(clients, 'k', 100);
    assert.ok(perSecond >= 50, `${perSecond} runs a second`);
    assert.equal(warn.mock.callCount(), clients.length);
  });
}

test('legacyMode is refused by name', () =>
  assert.throws(() => redisMutex(createClient4({ legacyMode: true }), 'k'), /without legacyMode/));

describe('other kinds of client', () => {
  test('a pool and a Sentinel client', async (t) => {
    const sentinel = await startSentinel(server);
    const clients = [
      await open(t, 'node-redis pool'),
      await connect(t, 'node-redis sentinel', sentinel.port),
    ];
    t.after(sentinel.stop);
    assert.ok((await passRound(clients, newKey(), 30)) > 20);
  });

  test('the oldest clusters, on any slot, and through a migration', async (t) => {
    const cluster = await startCluster();
    const names = [
      'ioredis 5 cluster',
      'node-redis 4 cluster',
      'node-redis cluster',
      'ioredis cluster',
    ];
    const clients = await Promise.all(names.map((name) => connect(t, name, cluster.port)));
    const nodes = await Promise.all(cluster.nodes.map(({ port }) => connect(t, 'ioredis', port)));
    t.after(cluster.stop);
    for (const key of ['a', 'b', 'c', 'd']) await passRound(clients, key, 3);

    const slot = await nodes[0].cluster('KEYSLOT', partOf('a', 'state'));
    const from = slot < 5461 ? 0 : slot < 10_922 ? 1 : 2;
    const to = (from + 1) % 3;
    const ids = await Promise.all(nodes.map((node) => node.cluster('MYID')));
    const round = passRound(clients, 'a', 40);
    await nodes[to].cluster('SETSLOT', slot, 'IMPORTING', ids[from]);
    await nodes[from].cluster('SETSLOT', slot, 'MIGRATING', ids[to]);
    await delay(200);
    const keys = await nodes[from].cluster('GETKEYSINSLOT', slot, 10);
    await nodes[from].migrate('127.0.0.1', cluster.nodes[to].port, '', 0, 5000, 'KEYS', ...keys);
    for (const index of [to, from]) await nodes[index].cluster('SETSLOT', slot, 'NODE', ids[to]);
    await round;
  });
});
