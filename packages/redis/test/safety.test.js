// Each way in which a limit was, or could be, passed. chaos.test.js looks for those that have no name.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { LeaseLostError, redisMutex, redisRateLimit, redisSemaphore } from '@erelong/redis';
import { deadline, defer, delay, keyed, policy, queue, times } from 'erelong';
import { connectors } from './clients.js';
import { startServer } from './server.js';
import {
  connect,
  hold,
  intercepted,
  lineReaches,
  newKey,
  scriptsDuring,
  stall,
  until,
} from './support.js';

const server = await startServer();
const { client: admin, close } = await connectors.ioredis(server.port);
after(() => (close(), server.stop()));

const open = (t) => connect(t, 'ioredis', server.port);
const unexpected = () => assert.fail('The task started');
const MINUTE = 60_000;

/** A stage at which calls wait until it is opened. */
function createDoor() {
  const opened = defer();
  const door = {
    arrived: 0,
    open: opened.resolve,
    run: (task, options) => (door.arrived++, opened.promise.then(() => task(options))),
  };
  return door;
}

test('an admission that is sent again, with another call in line, lets nobody else in', async (t) => {
  const key = newKey();
  const theirs = redisMutex(await open(t), key);
  let waiting;
  const repeating = intercepted(await open(t), async (send) => {
    if (waiting) return send();
    await send();
    waiting = theirs.run(() => 'in');
    await lineReaches(admin, key, 1);
    return send();
  });
  await theirs.run(() => {});
  const first = await hold(redisMutex(repeating, key));
  assert.equal(await Promise.race([waiting, delay(700, 'held back')]), 'held back');
  await first.release();
  assert.equal(await waiting, 'in');
});

test('every exchange can be repeated, at once or after later ones, and changes nothing', async (t) => {
  const sends = [];
  const client = intercepted(await open(t), (send) => (sends.push(send), send().then(send)));
  const rates = [
    { limit: 1, interval: 1e9, burst: 1000, unit: 'tokens' },
    { limit: 100, interval: MINUTE },
  ];
  const [rate, lock] = [redisRateLimit(client, newKey(), rates), redisMutex(client, newKey())];
  const call = () =>
    policy(lock, rate).run(({ charge }) => charge({ tokens: 15 }), { cost: { tokens: 10 } });
  await times(3, { concurrency: 1 }, call);
  await rate.pause(MINUTE);
  await rate.resume();
  for (const send of sends.splice(0)) await send();
  const left = [await rate.quota('tokens'), await rate.quota()].map(({ remaining }) => remaining);
  assert.deepEqual([left, await lock.inspect()], [[955, 97], { held: 0, free: 1, waiting: 0 }]);
});

test('a permit that was waited for lasts a whole lease on the server as its task starts', async (t) => {
  const key = newKey();
  const first = await hold(redisMutex(admin, key));
  // It cannot renew, so the server has what it was admitted with.
  let isCutOff = false;
  const client = intercepted(await open(t), (send) => (isCutOff ? delay(300).then(send) : send()));
  const second = redisMutex(client, key).run(async () => {
    isCutOff = true;
    const [, expiry] = await admin.zrange(`erelong:v1:{semaphore:${key}}:held`, 0, 0, 'WITHSCORES');
    return expiry / 1000 - Date.now();
  });
  await lineReaches(admin, key, 1);
  await first.release();
  assert.ok((await second) > 9000);
});

for (const [place, run] of Object.entries({
  'at a later stage': (lock, door) => policy(lock, door).run(unexpected),
  "at a queue's limiter": (lock, door) =>
    queue({ perKey: keyed(() => lock), limiter: door }).add(unexpected, { key: 1 }),
})) {
  test(`a call whose lease runs out in a stall ${place} does not start`, async () => {
    const door = createDoor();
    const call = run(redisMutex(admin, newKey(), { lease: 300 }), door);
    await until(() => door.arrived);
    stall(350);
    door.open();
    await assert.rejects(call, LeaseLostError);
  });
}

test('a task does not start if one that was admitted with it has blocked past the lease', async () => {
  const permits = redisSemaphore(admin, newKey(), 2, { lease: 300 });
  const task = ({ signal }) => [signal.aborted, stall(350)][0];
  assert.deepEqual(await times(2, () => permits.run(task)), [false, false]);
});

test('a policy takes one key once, by the fewest permits, but the same key of two servers twice', async (t) => {
  const [key, other] = [newKey(), await startServer()];
  const elsewhere = redisMutex(await connect(t, 'ioredis', other.port), key);
  t.after(other.stop);
  const here = [redisSemaphore(admin, key, 5), redisMutex(admin, key), redisMutex(admin, key)];
  const api = policy(...here, elsewhere);
  const first = await deadline(hold(api), 5000);
  assert.deepEqual([(await here[0].inspect()).held, (await elsewhere.inspect()).held], [1, 1]);
  const second = api.run(() => {});
  await lineReaches(admin, key, 1);
  await Promise.all([first.release(), second]);
});

for (const [kind, more] of Object.entries({ window: {}, bucket: { burst: 2 } })) {
  test(`a ${kind} counts the real start of calls that wait further on`, async () => {
    const [rate, door] = [
      redisRateLimit(admin, newKey(), { limit: 2, interval: 200, ...more }),
      createDoor(),
    ];
    const calls = times(6, () => policy(rate, door).run(() => performance.now()));
    await delay(700);
    assert.equal(door.arrived, 2);
    door.open();
    const starts = await calls;
    assert.ok(starts[2] - starts[0] > 90 && starts[5] - starts[0] > 390, String(starts));
  });
}

test('room that is kept for long is given back, and its call waits again', async () => {
  const [rate, door] = [redisRateLimit(admin, newKey(), { limit: 1, interval: 300 }), createDoor()];
  const call = policy(rate, door).run(() => performance.now());
  await until(() => door.arrived);
  // What the call waits for needs the rate too.
  const direct = await deadline(
    rate.run(() => performance.now()),
    9000,
  );
  door.open();
  assert.ok((await call) - direct > 200);
  assert.equal(door.arrived, 2);
});

test('a call that waits further on costs three scripts, for seconds on end', async () => {
  const [rate, door] = [redisRateLimit(admin, newKey(), { limit: 9, interval: 10 }), createDoor()];
  await rate.inspect();
  const run = () => Promise.all([policy(rate, door).run(() => {}), delay(2500).then(door.open)]);
  assert.equal(await scriptsDuring(admin, run), 3);
});

test("a bucket's room that is kept for long is given back whole", async () => {
  const [rate, door] = [
    redisRateLimit(admin, newKey(), { limit: 1, interval: MINUTE, burst: 1 }),
    createDoor(),
  ];
  const controller = new AbortController();
  const call = assert.rejects(policy(rate, door).run(unexpected, controller));
  await until(() => door.arrived);
  assert.equal(
    await deadline(
      rate.run(() => 'in'),
      9000,
    ),
    'in',
  );
  controller.abort();
  door.open();
  await call;
});

test('a bucket counts a start whose room has run out on the server', async () => {
  const [key, door] = [newKey(), createDoor()];
  const rate = redisRateLimit(admin, key, { limit: 1, interval: 1000, burst: 1 });
  const call = policy(rate, door).run(() => {});
  await delay(1100);
  await admin.del(`erelong:v1:{rate:${key}}:window::0`);
  door.open();
  await call;
  assert.equal((await rate.quota()).remaining, 0);
});

test('a pause calls back a call that waits further on', async () => {
  const [rate, door] = [
    redisRateLimit(admin, newKey(), { limit: 9, interval: MINUTE }),
    createDoor(),
  ];
  const call = policy(rate, door).run(() => performance.now());
  await until(() => door.arrived);
  const start = performance.now();
  rate.pause(300);
  door.open();
  assert.ok((await call) - start >= 299);
  assert.equal((await rate.inspect()).held, 1);
});

test('two rates of one key in a policy do not wait for each other', async (t) => {
  const [key, rate] = [newKey(), { limit: 1, interval: 100 }];
  const both = policy(redisRateLimit(admin, key, rate), redisRateLimit(await open(t), key, rate));
  assert.equal(
    await deadline(
      both.run(() => 'in'),
      900,
    ),
    'in',
  );
});

const [perSecond, perMinute] = [
  { limit: 1000, interval: 1000 },
  { limit: 10, interval: MINUTE },
];
const lists = [[perMinute], [perSecond, perMinute], [perMinute, perSecond]];
for (const [first, second] of lists.flatMap((one) => lists.map((other) => [one, other]))) {
  const title = [first, second].map((list) => list.map(({ limit }) => limit)).join(' and then ');
  test(`lists of ${title} share one count`, async () => {
    const key = newKey();
    let starts = 0;
    for (let call = 0; call < 20; call++) {
      const limiter = redisRateLimit(admin, key, call % 8 < 4 ? first : second);
      await limiter.run(() => starts++, { maxWait: 0 }).catch(() => {});
    }
    assert.equal(starts, 10);
  });
}

test('a longer rate that is added behind leaves the count of calls that waited further on', async () => {
  const [key, door] = [newKey(), createDoor()];
  const calls = times(10, () => policy(redisRateLimit(admin, key, perMinute), door).run(() => {}));
  await until(() => door.arrived === 10);
  await delay(20).then(door.open);
  await calls;
  const longer = redisRateLimit(admin, key, [perMinute, { limit: 99, interval: 60 * MINUTE }]);
  assert.equal((await longer.quota()).remaining, 0);
});

for (const order of ['toReversed', 'slice']) {
  test(`each window keeps its count when state is evicted (${order})`, async () => {
    const key = newKey();
    const rate = redisRateLimit(admin, key, [perSecond, perMinute][order]());
    await rate.run(() => {}, { weight: 7 });
    await admin.del(`erelong:v1:{rate:${key}}:state`);
    const { remaining, resetIn } = await rate.quota();
    assert.ok(remaining === 3 && resetIn > 50_000, `${remaining} for ${resetIn} ms`);
  });
}

for (const [kind, more] of Object.entries({ window: {}, bucket: { limit: 1, burst: 1000 } })) {
  test(`a charge that is lost does not make the next one wrong in a ${kind}`, async (t) => {
    let isDown = false;
    const client = intercepted(await open(t), (send) =>
      isDown ? Promise.reject(new Error('ERR down')) : send(),
    );
    const rate = redisRateLimit(client, newKey(), {
      limit: 1000,
      interval: MINUTE,
      unit: 'tokens',
      ...more,
    });
    const { context, release } = await hold(rate, { cost: { tokens: 10 } });
    isDown = true;
    context.charge({ tokens: 200 });
    await assert.rejects(rate.inspect());
    isDown = false;
    context.charge({ tokens: 900 });
    await release();
    assert.equal((await rate.quota('tokens')).remaining, 100);
  });
}

test('a bucket does not refund what it has regained', async (t) => {
  const [key, controller, replied] = [newKey(), new AbortController(), defer()];
  const bucket = { limit: 10, interval: 1000, burst: 10 };
  const slow = intercepted(await open(t), (send) => send().finally(() => replied.promise));
  const [mine, theirs] = [slow, admin].map((client) => redisRateLimit(client, key, bucket));
  const call = assert.rejects(mine.run(unexpected, { weight: 10, signal: controller.signal }));
  await delay(1100);
  await theirs.run(() => {}, { weight: 10 });
  controller.abort();
  replied.resolve();
  await call;
  await mine.inspect();
  assert.ok((await mine.quota()).remaining < 5);
});

test('a call waits again if Redis heard late that it waits further on', async (t) => {
  const door = createDoor();
  let exchanges = 0;
  const client = intercepted(await open(t), (send) =>
    ++exchanges === 2 ? delay(900).then(send) : send(),
  );
  const call = policy(redisRateLimit(client, newKey(), { limit: 1, interval: 50 }), door).run(
    () => {},
  );
  await until(() => door.arrived);
  await delay(700).then(door.open);
  await call;
  assert.equal(door.arrived, 2);
});

test('a heavy call that is refused does not take lighter ones with it', async () => {
  const permits = redisSemaphore(admin, newKey(), 3);
  const first = await hold(permits);
  const tryWith = (weight) =>
    permits.run(() => 'in', { weight, maxWait: 0 }).catch(({ name }) => name);
  assert.deepEqual(await Promise.all([3, 1, 3, 1].map(tryWith)), [
    'LimitError',
    'in',
    'LimitError',
    'in',
  ]);
  await first.release();
});

test("a call's sync counts later calls, though the keys have expired in between", async () => {
  const key = newKey();
  const rate = redisRateLimit(admin, key, { limit: 9000, interval: MINUTE, unit: 'tokens' });
  const { context, release } = await hold(rate, { cost: { tokens: 5000 } });
  await admin.del(await admin.keys(`*{rate:${key}}*`));
  await rate.run(() => {}, { cost: { tokens: 5000 } });
  context.sync({ unit: 'tokens', remaining: 6000, resetIn: MINUTE });
  await release();
  assert.equal((await rate.quota('tokens')).remaining, 1000);
});

test('a window that is not listed first keeps held when state is evicted', async () => {
  const key = newKey();
  await redisRateLimit(admin, key, perMinute).run(() => {});
  const rate = redisRateLimit(admin, key, [perSecond, perMinute]);
  await rate.run(() => {}, { weight: 6 });
  await admin.del(['state', 'window::1000000'].map((part) => `erelong:v1:{rate:${key}}:${part}`));
  assert.equal((await rate.quota()).remaining, 3);
});

for (const [kind, more] of Object.entries({ window: {}, bucket: { burst: 1 } })) {
  test(`behind a call that a ${kind} has set aside, another is neither refused nor keeps asking`, async () => {
    const [rate, door] = [
      redisRateLimit(admin, newKey(), { limit: 1, interval: 5, ...more }),
      createDoor(),
    ];
    const first = policy(rate, door).run(() => {});
    await until(() => door.arrived);
    const second = rate.run(() => 'in', { maxWait: 2500 });
    assert.ok((await scriptsDuring(admin, () => delay(400))) < 8);
    door.open();
    assert.equal((await Promise.all([first, second]))[1], 'in');
  });
}

test('a call whose leases run out on their way gives up', async (t) => {
  const client = intercepted(await open(t), (send) => send().then((reply) => delay(30, reply)));
  await assert.rejects(redisMutex(client, newKey(), { lease: 20 }).run(unexpected), LeaseLostError);
});

test('a subscription that has died in silence is replaced', async (t) => {
  const [key, real] = [newKey(), await open(t)];
  const client = intercepted(real, (send) => send());
  const dead = [{ on() {}, disconnect() {} }];
  client.duplicate = (...args) => dead.pop() ?? real.duplicate(...args);
  const work = (limiter) => times(30, { concurrency: 1 }, () => limiter.run(() => delay(2)));
  await deadline(Promise.all([client, admin].map((one) => work(redisMutex(one, key)))), 6000);
});

test("a collection's items share their trips to the server", async () => {
  const limiter = redisRateLimit(admin, newKey(), { limit: 1000, interval: MINUTE });
  const scripts = await scriptsDuring(admin, () =>
    times(500, { concurrency: 50, limiter }, () => delay(5)),
  );
  assert.ok(scripts < 250, `${scripts} scripts`);
});

test('a call just behind a whole batch of another process is woken', async (t) => {
  const key = newKey();
  const [a, b] = await times(2, async () => redisSemaphore(await open(t), key, 2000));
  const first = await hold(redisSemaphore(admin, key, 2000), { weight: 2000 });
  const opened = defer();
  const batch = times(500, () => a.run(() => opened.promise));
  await lineReaches(admin, key, 500);
  const behind = b.run(() => performance.now());
  await lineReaches(admin, key, 501);
  await until(async () => (await admin.pubsub('CHANNELS')).length >= 2);
  // Its next heartbeat is then half a second away.
  await b.inspect();
  const start = performance.now();
  await first.release();
  assert.ok((await behind) - start < 400);
  await Promise.all([opened.resolve(), batch]);
});

test('a wake-up that comes ahead of the reply is not lost', async (t) => {
  const key = newKey();
  const theirs = redisMutex(admin, key);
  let onSent;
  const client = intercepted(await open(t), async (send) => {
    const [reply, action] = [await send(), onSent];
    onSent = undefined;
    await action?.();
    return reply;
  });
  const mine = redisMutex(client, key);
  // A first wait opens the subscription.
  const warmUp = await hold(theirs);
  const waited = mine.run(() => {});
  await until(async () => (await admin.pubsub('CHANNELS')).length > 0);
  await Promise.all([warmUp.release(), waited]);

  const first = await hold(theirs);
  onSent = () => first.release().then(() => delay(20));
  const start = performance.now();
  assert.ok((await mine.run(() => performance.now() - start)) < 400);
});
