// A key's rate is passed before the permits that keys share, and a task that holds one of those may
// wait for that rate again.
import { adaptive } from '@erelong/adaptive';
import { delay } from '@erelong/delay';
import { keyed } from '@erelong/keyed';
import { rateLimit } from '@erelong/rate-limit';
import { semaphore } from '@erelong/semaphore';
import fc from 'fast-check';
import {
  advance,
  flush,
  fulfilled,
  never,
  range,
  rejected,
  stateOf,
  track,
  useFakeClock,
} from '#testing';
import { policy } from './index.js';

beforeEach(useFakeClock);

/** Hosts with a rate each, which note every start that it counts. */
function createHosts(shared, rate, ...rest) {
  const [rates, starts] = [[], []];
  const perHost = keyed((host) => policy((rates[host] ??= rateLimit(rate)), shared, ...rest));
  const noting = (host, task) => (context) => {
    (starts[host] ??= []).push(performance.now());
    return task(context);
  };
  return {
    starts,
    rateOf: (host) => (perHost.limiter(host), rates[host]),
    run: (host, task, options) => perHost.run(host, noting(host, task), options),
    runBare(host, task, options) {
      return this.rateOf(host).run(noting(host, task), options);
    },
  };
}

const isWithin = ({ limit, interval }, times) =>
  times.every((time, index) => index < limit || time - times[index - limit] >= interval);

const ONE_IN_100 = { limit: 1, interval: 100 };

describe.each([
  ['semaphore', () => semaphore(2)],
  ['adaptive', () => adaptive({ initial: 2, max: 2 })],
])('under a shared %s', (_kind, createShared) => {
  test.each([
    ['its own rate', 1, () => undefined],
    ['its own rate, with its context', 1, (context) => context],
    ["another key's rate", 2, () => undefined],
  ])('every task can wait for %s', async (_, count, optionsOf) => {
    const hosts = createHosts(createShared(), ONE_IN_100);
    const pages = range(40).map((page) =>
      hosts.run(page % count, async (context) => {
        await delay(10);
        return hosts.runBare((page + 1) % count, () => page, optionsOf(context));
      }),
    );
    const all = Promise.all(pages);
    // Two starts for each page, and a tenth to spare.
    await advance((1.1 * 80 * 100) / count);
    expect(await stateOf(all)).toEqual(fulfilled(range(40)));
    expect(hosts.starts.every((times) => isWithin(ONE_IN_100, times))).toBe(true);
  });
});

test("a call lends one of its key's rates while it waits for another", async () => {
  const [shared, roomy, tight] = [
    semaphore(1),
    rateLimit({ limit: 3, interval: 100 }),
    rateLimit(ONE_IN_100),
  ];
  const [api] = [policy(roomy, tight, shared), policy(shared)];
  const needsAll = () => roomy.run(() => 'done', { weight: 3 });
  const all = Promise.all(range(6).map(() => api.run(() => delay(200).then(needsAll))));
  await advance(3000);
  expect(await stateOf(all)).toEqual(fulfilled(Array(6).fill('done')));
});

test('and when the other has called it back', async () => {
  const [shared, first, second] = [semaphore(1), rateLimit(ONE_IN_100), rateLimit(ONE_IN_100)];
  const [api] = [policy(first, second, shared), policy(shared)];
  const release = await shared.acquire();
  track(api.run(String));
  second.pause(5000);
  release();
  await flush();
  expect(await stateOf(first.run(() => 'at once'))).toEqual(fulfilled('at once'));
});

test("a call that only a server's word holds back never keeps its permit", async () => {
  const shared = semaphore(1);
  const hosts = createHosts(shared, ONE_IN_100);
  let release = await shared.acquire();
  const call = track(hosts.run(0, () => 'started'));
  for (let round = 0; round < 3; round++) {
    hosts.rateOf(0).sync({ remaining: 0, resetIn: 1000 });
    release();
    await flush();
    release = shared.tryAcquire();
    expect(release).toBeDefined();
    await advance(1000);
  }
  release();
  await flush();
  expect(call).toEqual(fulfilled('started'));
});

test('while no call waits for a permit, calls start in the order they came', async () => {
  const [hosts, order] = [createHosts(semaphore(2), ONE_IN_100), []];
  for (const call of range(8))
    track(hosts[call % 3 ? 'run' : 'runBare'](0, () => order.push(call)));
  await advance(700);
  expect(order).toEqual(range(8));
});

test.each(['before', 'after'])(
  'room that is borrowed just %s the permit comes is spent once, within any maxWait',
  async (moment) => {
    const shared = semaphore(1);
    const hosts = createHosts(shared, ONE_IN_100);
    const release = await shared.acquire();
    for (let count = 0; count < 3; count++) track(hosts.run(0, String));
    if (moment === 'after') release();
    const borrower = hosts.runBare(0, () => 'at once', { maxWait: 0 });
    release();
    expect(await stateOf(borrower)).toEqual(fulfilled('at once'));
    await advance(300);
    expect(hosts.starts[0].map((time) => time - hosts.starts[0][0])).toEqual([0, 100, 200, 300]);
  },
);

test('a call that has its permit keeps its room, so a later stage is not run again', async () => {
  const [shared, begin] = [semaphore(1), jest.fn(() => delay(50))];
  const transaction = { run: (task, options) => begin().then(() => task(options)) };
  const [hosts, order] = [createHosts(shared, ONE_IN_100, transaction), []];
  const release = await shared.acquire();
  track(hosts.run(0, () => order.push('first')));
  release();
  await flush();
  track(hosts.runBare(0, () => order.push('second')));
  await advance(150);
  expect([order, begin.mock.calls.length]).toEqual([['first', 'second'], 1]);
});

test('a backlog of borrowers does not starve a call whose permit is always slow to come', async () => {
  const shared = semaphore(1);
  const hosts = createHosts(shared, ONE_IN_100);
  const keepBusy = () => shared.run(() => delay(330)).then(keepBusy);
  for (let count = 0; count < 3; count++) track(keepBusy());
  const call = hosts.run(0, () => 'started');
  for (let count = 0; count < 1000; count++) track(hosts.runBare(0, String));
  await advance(3000);
  expect(await stateOf(call)).toEqual(fulfilled('started'));
});

describe('a call whose room has been borrowed when its permit comes', () => {
  /** Has a call lose its room `times` times, 100 ms apart. `meanwhile` runs before the last permit comes. */
  async function loseRoom(times, { options, meanwhile } = {}) {
    const shared = semaphore(1);
    const hosts = createHosts(shared, ONE_IN_100);
    let release = await shared.acquire();
    const call = track(hosts.run(0, () => 'started', options));
    for (let loss = 1; loss <= times; loss++) {
      if (loss > 1) {
        release = await shared.acquire();
        await advance(100);
      }
      await hosts.runBare(0, String);
      if (loss === times) meanwhile?.(hosts.rateOf(0));
      release();
      await flush();
    }
    return { call, shared, rate: hosts.rateOf(0) };
  }

  test.each([
    ['gives the permit up the first time', 1, 1],
    ['keeps it the second time', 2, 0],
  ])('%s, and starts with the next room', async (_, times, available) => {
    const { call, shared } = await loseRoom(times);
    await advance(99);
    expect([call.status, shared.available]).toEqual(['pending', available]);
    await advance(1);
    expect(call).toEqual(fulfilled('started'));
  });

  test('keeps no permit if the rate is paused', async () => {
    const { call, shared } = await loseRoom(2, { meanwhile: (rate) => rate.pause(5000) });
    expect([call.status, shared.available]).toEqual(['pending', 1]);
    await advance(5000);
    expect(call).toEqual(fulfilled('started'));
  });

  test('can still be aborted, and spends nothing', async () => {
    const caller = new AbortController();
    const { call, shared, rate } = await loseRoom(2, { options: { signal: caller.signal } });
    caller.abort('stop');
    await advance(100);
    expect([call, shared.available, rate.waiting]).toEqual([rejected('stop'), 1, 0]);
    expect(await rate.run(() => 'at once', { maxWait: 0 })).toBe('at once');
  });

  test('waits no longer than its maxWait', async () => {
    const { call, shared } = await loseRoom(2, { options: { maxWait: 150 } });
    expect([call.reason.name, shared.available]).toEqual(['LimitError', 1]);
  });
});

test('setRates rejects each waiter that no longer fits, whichever way it came', async () => {
  const shared = semaphore(1);
  const hosts = createHosts(shared, { limit: 3, interval: 100 });
  const release = await shared.acquire();
  const recalled = hosts.run(0, String);
  hosts.rateOf(0).pause(50);
  release();
  await flush();
  shared.permits = 3;
  const heavy = [hosts.run(0, never, { weight: 3 }), hosts.runBare(0, never, { weight: 3 })];
  const outcomes = Promise.allSettled([recalled, ...heavy]);
  hosts.rateOf(0).setRates({ limit: 2, interval: 100 });
  await advance(50);
  expect(await stateOf(outcomes)).toMatchObject(
    fulfilled([{ status: 'fulfilled' }, ...heavy.map(() => ({ reason: { name: 'LimitError' } }))]),
  );
});

test('whatever waits for which rate, every call settles within the rates, and nothing is left', async () => {
  const host = fc.nat(2);
  const call = fc.record({
    host,
    at: fc.nat(400),
    takes: fc.nat(150),
    isBare: fc.boolean(),
    next: fc.option(host, { freq: 3 }),
    abortAt: fc.option(fc.nat(900), { freq: 2 }),
  });
  const rate = fc.record({
    limit: fc.integer({ min: 1, max: 3 }),
    interval: fc.constantFrom(20, 100),
  });
  const calls = fc.array(call, { minLength: 10, maxLength: 40 });

  async function holds(rate, permits, calls) {
    const shared = semaphore(permits);
    const hosts = createHosts(shared, rate);
    const outcomes = calls.map(async ({ host, at, takes, isBare, next, abortAt }) => {
      const caller = new AbortController();
      if (abortAt !== null) setTimeout(() => caller.abort(), abortAt);
      await delay(at);
      const task = async () => {
        await delay(takes);
        if (next !== null) await hosts.runBare(next, String);
      };
      await hosts[isBare ? 'runBare' : 'run'](host, task, { signal: caller.signal }).catch(
        (error) => expect(error).toBe(caller.signal.reason),
      );
    });
    const all = Promise.all(outcomes);
    await advance(60_000);
    expect((await stateOf(all)).status).toBe('fulfilled');
    expect(hosts.starts.every((times) => isWithin(rate, times))).toBe(true);
    expect([shared.available, jest.getTimerCount()]).toEqual([permits, 0]);
    for (const host of range(3)) {
      const whole = hosts.run(host, String, { weight: Math.min(rate.limit, permits), maxWait: 0 });
      expect((await stateOf(whole)).status).toBe('fulfilled');
    }
    await advance(1000);
  }
  await fc.assert(fc.asyncProperty(rate, fc.integer({ min: 1, max: 3 }), calls, holds), {
    numRuns: 60,
  });
});
