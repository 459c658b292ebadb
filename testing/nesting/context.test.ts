import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import axios from 'axios';
import * as erelong from 'erelong';
import {
  advance,
  flush,
  heapGrowth,
  manualTask,
  never,
  pending,
  range,
  rejected,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '../support.js';

const { deadline, map, mutex, retry, scope } = erelong;

beforeEach(useFakeClock);

const callers = {
  deadline: (task, c) => deadline(task, 100, c),
  retry: (task, c) => retry(task, c),
  atLeast: (task, c) => erelong.atLeast(task, 1, c),
  race: (task, c) => erelong.race([task], c),
  poll: (task, c) => erelong.poll(task, c),
  whilst: (task, c) => erelong.whilst((_last, inner) => task(inner), String, c),
  map: (task, c) => map([0], c, (_v, _i, _all, inner) => task(inner)),
  all: (task, c) => erelong.all([task], c),
  mapIterable: (task, c) => erelong.mapIterable([0], c, (_v, _i, inner) => task(inner)).next(),
  scope: (task, c) => scope(({ spawn }) => spawn(task), c),
  semaphore: (task, c) => erelong.semaphore(1).run(task, c),
  rateLimit: (task, c) => erelong.rateLimit({ limit: 1, interval: 1 }).run(task, c),
  circuitBreaker: (task, c) => erelong.circuitBreaker().run(task, c),
  keyed: (task, c) => erelong.keyed(mutex).run('key', task, c),
  queue: (task, c) => erelong.queue({ limiter: mutex(), timeout: 100 }).add(task, c),
  policy: (task, c) => erelong.policy(erelong.withRetry(), mutex()).run(task, c),
  batch: (task, c) => erelong.batch((_keys, inner) => task(inner))('key', c),
};

describe.each(Object.entries(callers))('%s', (_name, call) => {
  test.each([
    ['the context', (context) => context],
    ['its signal', ({ signal }) => ({ signal })],
    ['a copy of it', (context) => ({ ...context })],
  ])('given %s, keeps the outer lock until its work has ended', async (_, pass) => {
    const [lock, work] = [mutex(), manualTask()];
    const state = track(lock.run((c) => deadline((timed) => call(work, pass(timed)), 5, c)));
    await advance(5);
    expect(state).toEqual(rejected(expect.any(erelong.TimeoutError)));
    expect([work.calls[0].context.signal.reason, lock.available]).toEqual([state.reason, 0]);
    work.calls[0].reject('rolled back');
    await flush();
    expect(lock.available).toBe(1);
  });

  test('passes an abort down without making a signal', async () => {
    const made = jest.spyOn(AbortController.prototype, 'signal', 'get');
    const inner = (context) => erelong.delay(1000, undefined, context);
    const won = track(erelong.race([(context) => call(inner, context), erelong.delay(5)]));
    await advance(5);
    expect([won.status, jest.getTimerCount()]).toEqual(['fulfilled', 0]);
    expect(made).not.toHaveBeenCalled();
  });
});

test('three calls whose work rolls back slowly are in a mutex one at a time', async () => {
  const lock = mutex();
  let [inside, most] = [0, 0];
  async function work() {
    most = Math.max(most, ++inside);
    await erelong.delay(20);
    inside--;
  }
  const states = range(3).map(() => track(lock.run((c) => deadline(work, 2, c))));
  await advance(60);
  expect([most, states.map(({ status }) => status)]).toEqual([1, Array(3).fill('rejected')]);
});

test('an inner call without the context gives up on hung work', async () => {
  const lock = mutex();
  track(lock.run(() => deadline(never, 2)));
  await advance(2);
  expect(lock.available).toBe(1);
});

test.each([
  ['deadline', (c) => deadline(never(), 2, c)],
  ['race', (c) => erelong.race([never(), erelong.delay(2)], c)],
  ['all', (c) => erelong.all([never(), throwing('no')], c)],
  ['map', (c) => map([never(), 1], c, throwing('no'))],
])('a promise that %s only waited on does not keep the lock', async (_, task) => {
  const lock = mutex();
  track(lock.run(task));
  await advance(2);
  expect(lock.available).toBe(1);
});

test('follow-up work that a task does not wait for does not keep its slot', async () => {
  const jobs = erelong.queue({ concurrency: 1 });
  const followUp = jest.fn();
  await jobs.add((context) => void jobs.push(followUp, context));
  await jobs.idle();
  expect(followUp).toHaveBeenCalled();
});

test.each([
  ['a scope', (tasks) => scope(({ spawn }) => void tasks.forEach(spawn))],
  ['drain', (tasks) => erelong.all(tasks, { errors: 'drain' })],
])('%s waits for the work of an inner call that has rejected', async (_, run) => {
  const work = manualTask();
  const state = await stateOf(run([(c) => retry(work, c), () => Promise.reject('sibling')]));
  expect(state).toEqual(pending);
  work.calls[0].reject('rolled back');
  await advance(10_000);
  expect([state, work.calls.length]).toEqual([rejected('sibling'), 1]);
});

test('a collection resolves without waiting for work that an item gave up on', async () => {
  const state = track(map([1], (n, _i, _all, c) => deadline(never, 2, c).catch(() => n)));
  await advance(2);
  expect(state.value).toEqual([1]);
});

test('a long-lived task keeps nothing of the calls that it has made', async () => {
  const growth = await scope((context) =>
    heapGrowth(async () => {
      for (let round = 0; round < 10_000; round++) {
        const loser = (entrant) => erelong.delay(1, 0, entrant);
        await retry((inner) => erelong.race([loser, round], inner), context);
      }
    }),
  );
  expect(growth).toBeLessThan(1e6);
});

describe('libraries that copy their options', () => {
  let [server, url] = [];
  beforeEach(async () => {
    server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    url = `http://127.0.0.1:${server.address().port}`;
  });
  afterEach(() => server.close().closeAllConnections());

  test.each([
    ['axios', (c) => axios.create({ proxy: false }).get(url, c)],
    ['http.get', (c) => once(get(url, c), 'response')],
    ['fetch', (c) => fetch(url, c)],
    ['a spread', (c) => fetch(url, { ...c, method: 'GET' })],
  ])('%s is aborted at the deadline', async (_, request) => {
    const state = track(deadline(request, 80));
    const [{ socket }] = await once(server, 'request');
    const closed = new Promise((resolve) => socket.once('close', resolve));
    await advance(80);
    await closed;
    expect(state).toEqual(rejected(expect.any(erelong.TimeoutError)));
  });

  test('execFile is killed at the deadline', async () => {
    let child;
    const spin = ['-e', 'setInterval(String, 1000)'];
    track(deadline((c) => ((child = execFile(process.execPath, spin, c, String)), never()), 80));
    await advance(80);
    expect(child.killed).toBe(true);
  });
});

test('a context can be frozen, and then still has its signal', async () => {
  const signal = await retry((context) => Object.freeze(context).signal);
  expect(signal).toBeInstanceOf(AbortSignal);
});

describe('items that time out on work that never ends', () => {
  const giveUp = (work) => (_n, _i, _all, context) => deadline(work, 10, context).catch(String);

  test('keep their slots while another is at work', async () => {
    const work = manualTask();
    const fn = (n, ...rest) => (n === 0 ? never() : giveUp(work)(n, ...rest));
    track(map(range(3), { concurrency: 2 }, fn));
    await advance(60_000);
    expect(work.calls).toHaveLength(1);
  });

  test.each([
    ['drain', (fn) => map(range(2), { concurrency: 1, errors: 'drain' }, fn)],
    ['a scope', (fn) => scope(({ signal }) => map(range(2), { concurrency: 1, signal }, fn))],
  ])('are still waited for by %s', async (_, run) => {
    const work = manualTask();
    const state = track(run(giveUp(work)));
    await advance(60_000);
    work.calls[1].resolve();
    await flush();
    expect(state).toEqual(pending);
    work.calls[0].resolve();
    await flush();
    expect(state.status).toBe('fulfilled');
  });

  test('leave no timer once the call is aborted', async () => {
    const controller = new AbortController();
    track(map(range(2), { concurrency: 1, signal: controller.signal }, giveUp(never)));
    await advance(10);
    controller.abort();
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe.each([
  [
    'deadline',
    (lock, work, grace, signal) => lock.run((c) => deadline(work, 10, { ...c, grace }), { signal }),
  ],
  [
    'withDeadline',
    (lock, work, grace, signal) =>
      erelong.policy(lock, erelong.withDeadline(10, { grace })).run(work, { signal }),
  ],
  [
    'queue',
    (limiter, work, grace, signal) =>
      erelong.queue({ limiter, timeout: 10, grace }).add(work, { signal }),
  ],
])('the grace of %s', (_name, run) => {
  test.each([0, 20])('frees a lock %d ms after the timeout, and once', async (grace) => {
    const [lock, work] = [mutex(), manualTask()];
    track(run(lock, work, grace));
    await advance(9 + grace);
    expect(lock.available).toBe(0);
    await advance(1);
    expect(lock.tryAcquire()).toBeDefined();
    work.calls[0].resolve();
    await flush();
    expect(lock.available).toBe(0);
  });

  test.each([5, 15])('leaves no timer once the work has ended, at %d ms', async (ms) => {
    const lock = mutex();
    track(run(lock, () => erelong.delay(ms), 1000));
    await advance(ms);
    expect([lock.available, jest.getTimerCount()]).toEqual([1, 0]);
  });

  test('runs out at the same time for work that was aborted first', async () => {
    const [lock, controller] = [mutex(), new AbortController()];
    track(run(lock, never, 20, controller.signal));
    controller.abort();
    await advance(29);
    expect(lock.available).toBe(0);
    await advance(1);
    expect(lock.available).toBe(1);
  });

  test('covers what the work has given up on', async () => {
    const lock = mutex();
    track(run(lock, (context) => deadline(never, 1, context), 20));
    await advance(30);
    expect(lock.available).toBe(1);
  });

  test('must be a number from 0', () =>
    expect((async () => run(mutex(), never, -1))()).rejects.toThrow('grace must be'));
});

describe.each([
  ['map', (limiter, work, c) => map([0], { limiter, errors: 'drain', signal: c.signal }, work)],
  ['queue', (limiter, work, c) => erelong.queue({ limiter }).add(work, c)],
  ['keyed', (limiter, work, c) => erelong.keyed(() => limiter).run('key', work, c)],
  [
    'a stage',
    (limiter, work, c) => erelong.policy({ run: (...call) => limiter.run(...call) }).run(work, c),
  ],
  [
    "a queue's key",
    async (limiter, work, { signal }) => {
      const jobs = erelong.queue({ perKey: erelong.keyed(() => limiter) });
      await Promise.allSettled([jobs.add(work, { key: 'key', signal }), jobs.idle()]);
    },
  ],
])('grace in the limiter of %s', (_name, run) => {
  const timed = () => erelong.withDeadline(10, { grace: 20 });
  test.each([
    ['alone', timed],
    ['last', () => erelong.policy(mutex(), timed())],
    ['first', () => erelong.policy(timed(), erelong.withRetry())],
    [
      'before a stage that drops the signal',
      () => erelong.policy(timed(), { run: (task) => task() }),
    ],
    ['by hand', () => ({ run: (task, { signal }) => deadline(task, 10, { signal, grace: 20 }) })],
  ])('%s frees everything above it', async (_where, create) => {
    const lock = mutex();
    track(lock.run((context) => run(create(), never, context)));
    await advance(29);
    expect(lock.available).toBe(0);
    await advance(1);
    expect(lock.available).toBe(1);
  });
});
