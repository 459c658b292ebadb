// A key's rate is passed before the permits that keys share, and a task that holds one of those may
// wait for that rate again.
import { adaptive } from '@erelong/adaptive';
import { circuitBreaker } from '@erelong/circuit-breaker';
import { delay } from '@erelong/delay';
import { keyed } from '@erelong/keyed';
import { map } from '@erelong/map';
import { rateLimit } from '@erelong/rate-limit';
import { semaphore } from '@erelong/semaphore';
import fc from 'fast-check';
import {
  advance,
  flush,
  fulfilled,
  never,
  pending,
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

  test('a call stands behind no more of a backlog than there are permits', async () => {
    const [hosts, order] = [createHosts(createShared(), ONE_IN_100), []];
    for (const page of range(6)) track(hosts.run(0, () => order.push(page)));
    track(hosts.runBare(0, () => order.push('redirect')));
    await advance(600);
    expect(order).toEqual([0, 1, 2, 'redirect', 3, 4, 5]);
  });
});

test.each([
  ['a shared breaker', circuitBreaker],
  ['another semaphore', () => semaphore(1)],
])('or wait for it through a policy with %s', async (_, createOther) => {
  const [hosts, other] = [createHosts(semaphore(2), ONE_IN_100), createOther()];
  const redirect = () => policy(hosts.rateOf(0), other).run(() => 'done');
  const all = Promise.all(range(20).map(() => hosts.run(0, () => delay(150).then(redirect))));
  await advance(4400);
  expect(await stateOf(all)).toEqual(fulfilled(Array(20).fill('done')));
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

test('it lends an inner rate while it waits to get an outer one back', async () => {
  const [shared, outer, inner] = [semaphore(1), rateLimit(ONE_IN_100), rateLimit(ONE_IN_100)];
  const [api] = [policy(outer, inner, shared), policy(shared)];
  const release = await shared.acquire();
  const call = track(api.run(() => 'started'));
  await advance(60);
  await outer.run(String);
  inner.pause(250);
  release();
  await advance(200);
  await outer.run(String);
  await advance(50);
  expect([call, outer.waiting, inner.running]).toEqual([pending, 1, 1]);
  expect(await stateOf(inner.run(() => 'at once'))).toEqual(fulfilled('at once'));
  await advance(100);
  expect(call).toEqual(fulfilled('started'));
});

test('it lends an outer rate when an inner one has called it back', async () => {
  const [shared, first, second] = [semaphore(1), rateLimit(ONE_IN_100), rateLimit(ONE_IN_100)];
  const [api] = [policy(first, second, shared), policy(shared)];
  const release = await shared.acquire();
  track(api.run(String));
  second.pause(5000);
  release();
  await flush();
  expect(await stateOf(first.run(() => 'at once'))).toEqual(fulfilled('at once'));
});

test('while there are permits for all, calls start in the order they came', async () => {
  const [hosts, order] = [createHosts(semaphore(8), ONE_IN_100), []];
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

test('a route whose waiting calls fill the rate does not block another that is lending', async () => {
  const [full, free, paused] = [semaphore(1), semaphore(9), rateLimit(ONE_IN_100)];
  const { a, b, slowB } = keyed(() => {
    const rate = rateLimit({ limit: 3, interval: 100 });
    const [a, b] = [policy(rate, full), policy(rate, free)];
    return Object.assign(policy(rate), { a, b, slowB: policy(rate, free, paused) });
  }).limiter('key');
  await full.acquire();
  paused.pause(60_000);
  for (let count = 0; count < 4; count++) track(a.run(String));
  track(slowB.run(String));
  await flush();
  expect(await stateOf(b.run(() => 'at once'))).toEqual(fulfilled('at once'));
});

test('a call that needs a permit is refused at once behind a backlog that needs none', async () => {
  const hosts = createHosts(semaphore(1), ONE_IN_100);
  for (let count = 0; count < 100; count++) track(hosts.runBare(0, String));
  const { reason } = await stateOf(hosts.run(0, String, { maxWait: 5000 }));
  expect(reason.retryAfter).toBe(10_000);
});

test('a refusal tells the wait behind calls of every kind', async () => {
  const hosts = createHosts(semaphore(100), ONE_IN_100);
  for (let count = 0; count < 50; count++) track(hosts.run(0, String));
  const { reason } = await stateOf(hosts.runBare(0, String, { maxWait: 0 }));
  expect(reason.retryAfter).toBe(5000);
});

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
  await advance(10_000);
  expect(await stateOf(call)).toEqual(fulfilled('started'));
});

describe('a call whose room has been borrowed when its permit comes', () => {
  /** Has a call lose its room after 60 ms, get the next 100 ms later, and wait for the permit again. */
  async function loseRoom(options) {
    const shared = semaphore(1);
    const hosts = createHosts(shared, ONE_IN_100);
    const releaseFirst = await shared.acquire();
    const call = track(hosts.run(0, () => 'started', options));
    await advance(60);
    await hosts.runBare(0, String);
    releaseFirst();
    await flush();
    const release = shared.tryAcquire();
    await advance(100);
    return {
      call,
      shared,
      release,
      rate: hosts.rateOf(0),
      borrower: track(hosts.runBare(0, () => 'borrowed')),
    };
  }

  test('gives the permit up, and keeps the next room for as long as it waited for that', async () => {
    const { call, release, borrower } = await loseRoom();
    await advance(99);
    release();
    await flush();
    expect([call, borrower]).toEqual([fulfilled('started'), pending]);
  });

  /** Has it lose that room too, and get the permit after 100 ms more. `meanwhile` runs just before. */
  async function loseRoomTwice(options, meanwhile) {
    const { release, borrower, ...rest } = await loseRoom(options);
    await advance(100);
    expect(borrower).toEqual(fulfilled('borrowed'));
    meanwhile?.(rest.rate);
    release();
    await flush();
    return rest;
  }

  test('lends it after that, and then keeps the permit until the next', async () => {
    const { call, shared } = await loseRoomTwice();
    await advance(99);
    expect([call, shared.available]).toEqual([pending, 0]);
    await advance(1);
    expect(call).toEqual(fulfilled('started'));
  });

  describe.each([
    ['pause', (rate) => rate.pause(5000)],
    ['sync', (rate) => rate.sync({ remaining: 0, resetIn: 5000 })],
    ['slower rate', (rate) => rate.setRates({ limit: 1, interval: 5000 })],
  ])('keeps the permit no longer than its patience through a %s', (_, holdBack) => {
    test.each(['before', 'after'])('that comes %s it', async (moment) => {
      const { call, shared, rate } = await loseRoomTwice(
        {},
        moment === 'before' ? holdBack : undefined,
      );
      if (moment === 'after') holdBack(rate);
      await advance(moment === 'after' ? 120 : 0);
      expect([call, shared.available]).toEqual([pending, 1]);
      await advance(5000);
      expect(call).toEqual(fulfilled('started'));
    });
  });

  test('keeps no permit past its maxWait', async () => {
    const { call, shared } = await loseRoomTwice({ maxWait: 310 });
    expect([call.reason.name, shared.available]).toEqual(['LimitError', 1]);
  });

  test('leaves no timer and no room behind if it is aborted', async () => {
    const caller = new AbortController();
    const { call, borrower } = await loseRoom({ signal: caller.signal });
    const timers = jest.getTimerCount();
    caller.abort('stop');
    await flush();
    expect([call, borrower]).toEqual([rejected('stop'), fulfilled('borrowed')]);
    expect(jest.getTimerCount()).toBeLessThan(timers);
  });
});

test('a key whose rate every page needs holds them up only once for its own call', async () => {
  const hosts = createHosts(semaphore(1), ONE_IN_100);
  const redirect = () => delay(10).then(() => hosts.runBare(0, String));
  const pages = map(range(60), { concurrency: 2 }, (page) => hosts.run(1 + page, redirect));
  const own = track(hosts.run(0, () => 'started'));
  await advance(1000);
  expect(own).toEqual(fulfilled('started'));
  await advance(5400);
  expect((await stateOf(pages)).status).toBe('fulfilled');
});

test('room is lent to a call that needs only the second of two permits', async () => {
  const [browsers, sockets, rate] = [semaphore(1), semaphore(8), rateLimit(ONE_IN_100)];
  // The last makes the permits shared, and so has the rate passed first.
  const [render] = [policy(rate, browsers, sockets), policy(browsers, sockets)];
  const release = await browsers.acquire();
  const rendered = track(render.run(() => 'rendered'));
  const fetch = policy(rate, sockets);
  expect(await stateOf(fetch.run(() => 'fetched'))).toEqual(fulfilled('fetched'));
  release();
  await advance(100);
  expect(rendered).toEqual(fulfilled('rendered'));
});

test('a heavy call starts though light ones keep taking the permit that it gives up', async () => {
  const shared = semaphore(10);
  const hosts = createHosts(shared, { limit: 10, interval: 1000 });
  const keepBusy = () => shared.run(() => delay(1500), { weight: 10 }).then(keepBusy);
  for (let count = 0; count < 2; count++) track(keepBusy());
  const heavy = track(hosts.run(0, () => 'started', { weight: 8 }));
  for (let time = 0; time < 15_000; time += 300) {
    track(hosts.runBare(0, String));
    track(hosts.run(0, String));
    await advance(300);
  }
  expect(heavy).toEqual(fulfilled('started'));
});

test('a call starts though borrowers keep refunding, so that no forecast holds', async () => {
  const shared = semaphore(1);
  const hosts = createHosts(shared, { limit: 3, interval: 60_000, unit: 'tokens' });
  const options = { cost: { tokens: 1 } };
  const keepBusy = () => shared.run(() => delay(2000)).then(keepBusy);
  const refund = ({ charge }) => delay(1000).then(() => charge({ tokens: 0 }));
  const keepBorrowing = () => hosts.runBare(0, refund, options).then(keepBorrowing);
  for (let count = 0; count < 2; count++) track(keepBusy());
  const call = track(hosts.run(0, () => 'started', options));
  for (let count = 0; count < 4; count++) track(keepBorrowing());
  await advance(60_000);
  expect(call).toEqual(fulfilled('started'));
});

test.each([
  ['pause', (rate) => rate.pause(990)],
  ['sync', (rate) => rate.sync({ remaining: 0, resetIn: 990 })],
])(
  'a call starts though others end each window with a %s before its permit comes',
  async (_, close) => {
    const shared = semaphore(1);
    const hosts = createHosts(shared, { limit: 50, interval: 1000 });
    const keepBusy = () => shared.run(() => delay(70)).then(keepBusy);
    const keepClosing = () =>
      hosts.runBare(0, () => delay(10).then(() => close(hosts.rateOf(0)))).then(keepClosing);
    for (let count = 0; count < 3; count++) track(keepBusy());
    const call = track(hosts.run(0, () => 'started'));
    track(keepClosing());
    await advance(6000);
    expect(call).toEqual(fulfilled('started'));
  },
);

test('a heavy call starts though light ones of its own route keep charging more than they said', async () => {
  const shared = semaphore(1);
  const hosts = createHosts(shared, { limit: 100, interval: 1000, unit: 'tokens' });
  const underestimate = ({ charge }) => delay(600).then(() => charge({ tokens: 55 }));
  const keepCalling = () => hosts.run(0, underestimate, { cost: { tokens: 10 } }).then(keepCalling);
  for (let count = 0; count < 3; count++) track(keepCalling());
  await advance(100);
  const heavy = track(hosts.run(0, () => 'started', { cost: { tokens: 60 } }));
  await advance(5000);
  expect(heavy).toEqual(fulfilled('started'));
});

test('an outer rate is lent once the patience for an inner one has run out', async () => {
  const [shared, outer, inner] = [semaphore(1), rateLimit(ONE_IN_100), rateLimit(ONE_IN_100)];
  const [api] = [policy(outer, inner, shared), policy(shared)];
  let release = await shared.acquire();
  track(api.run(String));
  for (const wait of [60, 200]) {
    await advance(wait);
    await inner.run(String);
    release();
    await flush();
    release = shared.tryAcquire();
  }
  expect([shared.available, inner.waiting, release]).toEqual([0, 1, undefined]);
  inner.pause(5000);
  await advance(120);
  expect(await stateOf(outer.run(() => 'at once'))).toEqual(fulfilled('at once'));
});

test('a pause does not lengthen the time for which a call keeps its room', async () => {
  const shared = semaphore(1);
  const hosts = createHosts(shared, ONE_IN_100);
  const release = await shared.acquire();
  track(hosts.run(0, String));
  await advance(20);
  await hosts.runBare(0, String);
  release();
  await shared.acquire();
  hosts.rateOf(0).pause(60_000);
  const redirect = track(hosts.runBare(0, () => 'followed'));
  await advance(60_040);
  expect(redirect).toEqual(fulfilled('followed'));
});

test('throttled keys whose rates are also used alone hold no permit', async () => {
  const shared = semaphore(2);
  const hosts = createHosts(shared, { limit: 4, interval: 60_000 });
  for (let call = 0; call < 400; call++)
    track(hosts[call % 3 ? 'run' : 'runBare'](call % 10, () => delay(200)));
  const waits = range(300).map(async (second) => {
    await delay(second * 1000);
    const since = performance.now();
    return hosts.run(10 + second, () => performance.now() - since);
  });
  await advance(310_000);
  // At worst behind one window's tasks of each of the ten.
  expect(Math.max(...(await Promise.all(waits)))).toBeLessThanOrEqual((10 * 4 * 200) / 2);
});

test('tasks that each need the whole rate again are not held up longer and longer', async () => {
  const hosts = createHosts(semaphore(1), { limit: 20, interval: 100 });
  const needsAll = () => delay(10).then(() => hosts.runBare(0, () => 'done', { weight: 20 }));
  const all = Promise.all(range(60).map(() => hosts.run(0, needsAll)));
  // The rate forces two intervals for each.
  await advance(60 * 300);
  expect(await stateOf(all)).toEqual(fulfilled(Array(60).fill('done')));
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

test('a call that waits for its permit is rejected if new rates need a cost that it lacks', async () => {
  const shared = semaphore(1);
  const hosts = createHosts(shared, ONE_IN_100);
  const release = await shared.acquire();
  const call = hosts.run(0, String);
  hosts.rateOf(0).setRates({ ...ONE_IN_100, unit: 'tokens' });
  release();
  await expect(call).rejects.toMatchObject({ name: 'LimitError' });
});
