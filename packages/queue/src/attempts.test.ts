// A task whose key's limiter tries it again, times it, or changes its mind.
import { circuitBreaker, CircuitOpenError } from '@erelong/circuit-breaker';
import { withDeadline } from '@erelong/deadline';
import { delay } from '@erelong/delay';
import { keyed } from '@erelong/keyed';
import { mutex } from '@erelong/mutex';
import { policy } from '@erelong/policy';
import { rateLimit } from '@erelong/rate-limit';
import { retry, withRetry } from '@erelong/retry';
import { semaphore } from '@erelong/semaphore';
import {
  advance,
  flush,
  fulfilled,
  manualTask,
  never,
  pending,
  range,
  rejected,
  stateOf,
  throwing,
  track,
  unhandledRejections,
  useFakeClock,
} from '#testing';
import { queue, QueueFullError, TimeoutError } from './index.js';

beforeEach(useFakeClock);

const retrying = () => keyed(() => withRetry({ delay: 100 }));
const flaky = (then) => (context) => (context.attempt === 1 ? throwing('blip')() : then(context));
const timedOut = rejected(expect.any(TimeoutError));

describe('between attempts', () => {
  test('it counts as waiting, and for capacity', async () => {
    const tasks = queue({ concurrency: 2, capacity: 2, perKey: retrying() });
    for (const key of 'ab') await stateOf(tasks.add(flaky(String), { key }));
    expect([tasks.running, tasks.waiting]).toEqual([0, 2]);
    await expect(tasks.add(never)).rejects.toBeInstanceOf(QueueFullError);
    await advance(100);
    expect([tasks.running, tasks.waiting]).toEqual([0, 0]);
  });

  test('a pause holds it back', async () => {
    const tasks = queue({ perKey: retrying() });
    const state = await stateOf(
      tasks.add(
        flaky(() => 'again'),
        { key: 'a' },
      ),
    );
    tasks.pause();
    await advance(1000);
    expect([state, tasks.waiting]).toEqual([pending, 1]);
    tasks.resume();
    await flush();
    expect(state).toEqual(fulfilled('again'));
  });

  test('priorities count, and keys take turns', async () => {
    const [tasks, order] = [queue({ concurrency: 1, perKey: retrying() }), []];
    const note = (name) => () => order.push(name);
    for (const name of ['a1', 'a2', 'a3', 'b1']) tasks.add(flaky(note(name)), { key: name[0] });
    await flush();
    tasks.pause();
    await advance(100);
    tasks.add(note('urgent'), { key: 'c', priority: 1 });
    await tasks.close();
    expect(order.join(' ')).toBe('urgent a1 b1 a2 a3');
  });

  test.each([
    ['its backoff', 50],
    ['a slot', 150],
  ])('a clear while it waits for %s drops it, and reports nothing', async (_, ms) => {
    const [tasks, again] = [queue({ concurrency: 1, perKey: retrying() }), jest.fn()];
    tasks.push(flaky(again), { key: 'a' });
    tasks.add(flaky(again), { key: 'b' });
    tasks.add(() => delay(200));
    await advance(ms);
    expect(await unhandledRejections(() => tasks.clear())).toEqual([]);
    await advance(200);
    expect([again.mock.calls, await stateOf(tasks.idle())]).toEqual([[], fulfilled()]);
  });
});

test('an attempt that is running at a clear has its outcome, and is the last', async () => {
  const [tasks, task] = [queue({ perKey: retrying() }), manualTask()];
  const states = [...'ab'].map((key) => track(tasks.add(task, { key })));
  tasks.clear('cleared');
  task.calls[0].resolve('done');
  task.calls[1].reject('blip');
  await flush();
  expect([states, jest.getTimerCount()]).toEqual([[fulfilled('done'), rejected('cleared')], 0]);
});

test('a clear leaves alone a task that has succeeded, and whose key is committing', async () => {
  const commit = { run: (task, options) => task(options).then((result) => delay(10, result)) };
  const tasks = queue({ perKey: keyed(() => commit) });
  const state = await stateOf(tasks.add(() => 'saved', { key: 'a' }));
  tasks.clear();
  await advance(10);
  expect(state).toEqual(fulfilled('saved'));
});

test.each(['limiter', 'perKey'])(
  'a task that its %s has only refused has not started',
  async (option) => {
    const breaker = circuitBreaker({ threshold: 1 });
    await stateOf(breaker.run(throwing('down')));
    const limiter = policy(withRetry({ delay: 100 }), breaker);
    const tasks = queue({
      concurrency: 2,
      [option]: option === 'limiter' ? limiter : keyed(() => limiter),
    });
    const states = range(3).map(() => track(tasks.add(never, { key: 'a' })));
    await flush();
    expect([tasks.running, tasks.waiting, jest.getTimerCount()]).toEqual([0, 3, 2]);
    tasks.clear('cleared');
    await tasks.idle();
    expect(
      await Promise.all(states)
        .then(flush)
        .then(() => states),
    ).toEqual(Array(3).fill(rejected('cleared')));
  },
);

test("an urgent task does not wait behind its key's permit, which a slow one holds", async () => {
  const [tasks, order] = [
    queue({ concurrency: 1, perKey: keyed(() => policy(withRetry({ delay: 1 }), mutex())) }),
    [],
  ];
  const note = (name) => () => delay(10).then(() => order.push(name));
  tasks.add(flaky(note('low')), { key: 'a' });
  for (const key of range(3)) tasks.add(note('middle'), { key, priority: 1 });
  await advance(5);
  tasks.add(note('urgent'), { key: 'a', priority: 2 });
  await advance(100);
  expect(order.slice(0, 3)).toEqual(['middle', 'low', 'urgent']);
});

test('attempts that overlap each take a slot', async () => {
  const hedging = { run: (task, options) => Promise.any(range(3).map(() => task(options))) };
  const [tasks, task] = [queue({ concurrency: 2, perKey: keyed(() => hedging) }), manualTask()];
  const state = await stateOf(tasks.add(task, { key: 'a' }));
  expect([task.calls.length, tasks.running]).toEqual([2, 2]);
  for (const index of range(3)) {
    task.calls[index].reject('failed');
    await flush();
  }
  expect([state.status, await stateOf(tasks.idle())]).toEqual(['rejected', fulfilled()]);
});

describe.each([
  ['a slot', () => ({ concurrency: 1 })],
  ['the limiter', () => ({ concurrency: 2, limiter: mutex() })],
])('while it waits for %s', (_what, optionsOf) => {
  /** Has the key's limiter let a task through at 10 ms, and then keeps it waiting until 500 ms. */
  async function holdUp(create, task) {
    const rate = rateLimit({ limit: 1, interval: 10 });
    const tasks = queue({ ...optionsOf(), perKey: keyed(() => create(rate)) });
    rate.pause(10);
    const state = track(tasks.add(task, { key: 'a' }));
    tasks.add(() => delay(500));
    await advance(20);
    return { rate, state, tasks };
  }

  test('a deadline that comes last has not begun', async () => {
    const { state } = await holdUp((rate) => policy(rate, withDeadline(50)), never);
    await advance(529);
    expect(state).toEqual(pending);
    await advance(1);
    expect(state).toEqual(timedOut);
  });

  test('any other deadline runs', async () => {
    const create = (rate) => policy(rate, withDeadline(50), withRetry({ retries: 0 }));
    const { state, tasks } = await holdUp(create, never);
    await advance(40);
    expect([state, tasks.waiting]).toEqual([timedOut, 0]);
  });

  test.each([
    ['a pause', (rate) => rate.pause(1000)],
    ['a quota', (rate) => rate.sync({ remaining: 0, resetIn: 1000 })],
  ])('%s holds it back, and it holds nothing that others need', async (_, tell) => {
    const shared = semaphore(1);
    const { rate, state, tasks } = await holdUp(
      (rate) => policy(rate, withRetry(), shared),
      () => performance.now(),
    );
    tell(rate);
    await advance(500);
    expect([shared.available, await tasks.add(() => 'free')]).toEqual([1, 'free']);
    await advance(500);
    expect(state).toEqual(fulfilled(1020));
  });

  test('a breaker that opens turns it away', async () => {
    const breaker = circuitBreaker({ threshold: 1 });
    const { state } = await holdUp((rate) => policy(breaker, rate), never);
    await stateOf(breaker.run(throwing('down')));
    expect(state).toEqual(rejected(expect.any(CircuitOpenError)));
  });
});

test("a key's breaker hears of a failure before the slot goes to the key's next task", async () => {
  const create = () => policy(circuitBreaker({ threshold: 1 }), withDeadline(50));
  const [tasks, task] = [
    queue({ concurrency: 1, perKey: keyed(create) }),
    jest.fn(async () => throwing('down')()),
  ];
  await Promise.allSettled(range(3).map(() => tasks.add(task, { key: 'a' })));
  expect(task).toHaveBeenCalledTimes(1);
});

test("the grace of a key's last deadline frees the slot and the limiter too", async () => {
  const limiter = mutex();
  const tasks = queue({ limiter, perKey: keyed(() => withDeadline(10, { grace: 20 })) });
  const state = track(tasks.add(never, { key: 'a' }));
  await advance(29);
  expect([state, tasks.running, limiter.running]).toEqual([timedOut, 1, 1]);
  await advance(1);
  expect([await stateOf(tasks.idle()), limiter.running]).toEqual([fulfilled(), 0]);
});

describe("a key's stage that awaits", () => {
  function setUp(concurrency, keys) {
    const stage = { open: 0, mostOpen: 0 };
    stage.run = async (task, options) => {
      stage.mostOpen = Math.max(stage.mostOpen, ++stage.open);
      await delay(20);
      return task(options).finally(() => stage.open--);
    };
    const tasks = queue({ concurrency, perKey: keyed(() => stage) });
    for (const index of range(100)) tasks.add(() => delay(1), { key: index % keys });
    return { stage, tasks, idle: track(tasks.idle()) };
  }

  test('runs for as many tasks of one key as there are slots', async () => {
    const { stage, idle } = setUp(25, 1);
    await advance(4 * 21);
    expect([idle, stage.mostOpen <= 26]).toEqual([fulfilled(), true]);
  });

  test('runs for no more than one of each key beside those', async () => {
    const { stage, idle } = setUp(5, 10);
    await advance(1000);
    expect([idle, stage.mostOpen <= 20]).toEqual([fulfilled(), true]);
  });

  test('follows a concurrency that is changed', async () => {
    const { stage, tasks, idle } = setUp(1, 1);
    await flush();
    tasks.concurrency = 10;
    await flush();
    expect(stage.open).toBe(10);
    for (const concurrency of [2, Infinity, 3]) {
      tasks.concurrency = concurrency;
      await advance(10);
    }
    await advance(2000);
    expect(idle).toEqual(fulfilled());
  });
});

test('a task that fails after a clear keeps its error while its key rolls back', async () => {
  const rollBack = { run: (task, options) => task(options).finally(() => delay(10)) };
  const [tasks, task] = [queue({ perKey: keyed(() => rollBack) }), manualTask()];
  const state = track(tasks.add(task, { key: 'a' }));
  tasks.clear();
  task.calls[0].reject('disk full');
  await advance(10);
  expect(state).toEqual(rejected('disk full'));
});

test('a clear drops a task whose commit has failed, and that waits for its retry', async () => {
  const commit = { run: jest.fn((task, options) => task(options).then(throwing('conflict'))) };
  const tasks = queue({ perKey: keyed(() => policy(withRetry(), commit)) });
  const state = await stateOf(tasks.add(String, { key: 'a' }));
  tasks.clear('cleared');
  await flush();
  expect([state, tasks.waiting, jest.getTimerCount()]).toEqual([rejected('cleared'), 0, 0]);
});

test('a clear leaves alone a commit that is being tried again', async () => {
  const send = jest.fn().mockRejectedValueOnce('busy');
  const commit = {
    run: (task, { signal }) => task({ signal }).then(() => retry(send, { signal, delay: 10 })),
  };
  const tasks = queue({ perKey: keyed(() => commit) });
  const state = await stateOf(tasks.add(String, { key: 'a' }));
  tasks.clear();
  await advance(10);
  expect([state, send.mock.calls.length]).toEqual([fulfilled(), 2]);
});

test.each([
  ['is throttled', (stage) => policy(stage, rateLimit({ limit: 1, interval: 60_000 }))],
  ['is refused', (stage) => policy(withRetry({ delay: 60_000 }), stage, { run: throwing('no') })],
])("a key that %s does not make another's stage take one task at a time", async (_, create) => {
  const stage = { run: (task, options) => delay(100).then(() => task(options)) };
  const tasks = queue({
    concurrency: 10,
    perKey: keyed((key) => (key === 'bad' ? create(stage) : policy(stage))),
  });
  for (let task = 0; task < 20; task++) tasks.add(String, { key: 'bad' });
  await advance(1000);
  const all = track(Promise.all(range(9).map(() => tasks.add(String, { key: 'good' }))));
  await advance(100);
  expect(all.status).toBe('fulfilled');
});

test("one task at a time waits in the line of a key's limiter that is someone else's", async () => {
  const lock = mutex();
  const tasks = queue({
    concurrency: 10,
    perKey: keyed(() => ({ run: (task) => lock.run(task) })),
  });
  for (let task = 0; task < 5; task++) tasks.add(never, { key: 'a' });
  await flush();
  expect(lock.waiting).toBe(1);
});

test.each([
  ['a rate', (stage) => policy(stage, rateLimit({ limit: 1, interval: 60_000 }))],
  ['a retry', (stage) => policy(withRetry({ delay: 60_000 }), stage, { run: throwing('no') })],
])("a stage that leads to %s does not take in the key's whole backlog", async (_, create) => {
  const stage = { run: jest.fn((task, options) => delay(5).then(() => task(options))) };
  const tasks = queue({ concurrency: 4, perKey: keyed(() => create(stage)) });
  for (let task = 0; task < 100; task++) tasks.add(String, { key: 'a' });
  await advance(1000);
  // Four that wait behind the stage, four more that were in it by then, and the key's one.
  expect(stage.run.mock.calls.length).toBeLessThanOrEqual(9);
});

test("once a key's stage has led to its rate's line, one task at a time goes there", async () => {
  const stage = { run: (task, options) => delay(3).then(() => task(options)) };
  const rate = rateLimit({ limit: 3, interval: 30 });
  const tasks = queue({ concurrency: 8, perKey: keyed(() => policy(stage, rate)) });
  for (let task = 0; task < 99; task++) tasks.add(String, { key: 'a' });
  await advance(200);
  for (let ms = 0; ms < 200; ms++)
    expect(await advance(1).then(() => rate.waiting)).toBeLessThan(2);
});

test("one task's backoff does not make its key's stage take one at a time", async () => {
  let calls = 0;
  const stage = {
    run: (task, options) =>
      delay(10, calls++).then((call) => (call ? task(options) : throwing('no')())),
  };
  const tasks = queue({
    concurrency: 10,
    perKey: keyed(() => policy(withRetry({ delay: 3000 }), stage)),
  });
  for (let task = 0; task < 50; task++) tasks.add(String, { key: 'a' });
  await advance(70);
  expect(tasks.waiting).toBe(1);
});
