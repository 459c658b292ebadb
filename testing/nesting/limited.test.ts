// What a limiter may do to the items of a collection and the tasks of a queue.
import { AsyncLocalStorage } from 'node:async_hooks';
import * as erelong from 'erelong';
import {
  advance,
  flush,
  fulfilled,
  gate,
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
import { userLimiters } from './limiters.js';

const { circuitBreaker, deadline, map, mutex, policy, queue, retry, semaphore } = erelong;

beforeEach(useFakeClock);

const runners = {
  map: (items, options, fn) => map(items, options, (item, _i, _all, context) => fn(item, context)),
  async queue(items, options, fn) {
    const jobs = queue(options);
    const added = items.map((item) => jobs.add((context) => fn(item, context)));
    const [results] = await Promise.all([Promise.all(added), jobs.close()]);
    return results;
  },
};

async function cooledDown() {
  const breaker = circuitBreaker({ threshold: 1, cooldown: 10 });
  await stateOf(breaker.run(throwing('down')));
  await advance(10);
  return breaker;
}

describe.each(Object.entries(runners))('%s', (_name, run) => {
  test('under a limiter that retries, each item has its own result within the limit', async () => {
    const limiter = { run: (task, options) => retry(task, options) };
    const attempts = [];
    let [inside, most] = [0, 0];
    async function flaky(item, { attempt }) {
      attempts.push(`${item}.${attempt}`);
      most = Math.max(most, ++inside);
      await erelong.delay(5);
      inside--;
      if (item % 2 === 0 && attempt === 1) throw 'flaky';
      return item * 10;
    }
    const state = track(run(range(4), { concurrency: 2, limiter }, flaky));
    await advance(1000);
    expect([state, most]).toEqual([fulfilled([0, 10, 20, 30]), 2]);
    expect(attempts.sort()).toEqual(['0.1', '0.2', '1.1', '2.1', '2.2', '3.1']);
  });

  test.each([
    [{ run: (task, options) => deadline(task, 5, options) }, expect.any(erelong.TimeoutError)],
    [userLimiters.failingCommit(), 'commit'],
    [userLimiters.impatient(), 'late'],
  ])('rejects as a limiter does that has admitted the item (%#)', async (limiter, reason) => {
    const state = track(run([0], { limiter }, () => erelong.delay(10)));
    await advance(10);
    expect(state).toEqual(rejected(reason));
  });

  test.each([
    ['a stage that awaits', () => userLimiters.slow()],
    [
      'one after a rate',
      () => policy(erelong.rateLimit({ limit: 99, interval: 1 }), userLimiters.slow()),
    ],
    ['one after a line', () => policy(semaphore(4), userLimiters.slow())],
  ])('%s takes as many items at once as there are slots', async (_, create) => {
    const state = track(
      run(range(12), { concurrency: 4, limiter: create() }, () => performance.now()),
    );
    await advance(9);
    expect(state).toEqual(fulfilled([3, 6, 9].flatMap((time) => Array(4).fill(time))));
  });

  test("an item in a retry's wait takes a slot, and lets the next one go", async () => {
    let calls = 0;
    const picky = { run: (task, options) => (calls++ ? task(options) : Promise.reject('no')) };
    const limiter = policy(erelong.withRetry({ delay: 100 }), picky);
    const state = track(
      run(range(3), { concurrency: 2, limiter }, () => erelong.delay(10, performance.now())),
    );
    await advance(110);
    expect(state).toEqual(fulfilled([100, 0, 10]));
  });

  test.each([
    ['a lock', (lock) => lock],
    ['a policy', (lock) => policy(erelong.withRetry(), lock)],
    ['a wrapper', (lock) => ({ run: async (task, options) => (await lock).run(task, options) })],
  ])('one item at a time waits in the line of %s', async (_, wrap) => {
    const lock = mutex();
    await stateOf(run(range(9), { concurrency: 5, limiter: wrap(lock) }, never));
    expect(lock.waiting).toBe(1);
  });

  test("or in that of someone else's limiter", async () => {
    const limiter = { run: jest.fn(erelong.concurrent(1, (task) => task())) };
    await stateOf(run(range(9), { concurrency: 5, limiter }, never));
    expect(limiter.run).toHaveBeenCalledTimes(2);
  });

  test('or in that of another queue', async () => {
    const other = queue({ concurrency: 1 });
    await stateOf(run(range(9), { concurrency: 5, limiter: { run: other.add } }, never));
    expect(other.waiting).toBe(1);
  });

  test('once a stage has led to a line, one item at a time goes there', async () => {
    const rate = erelong.rateLimit({ limit: 3, interval: 30 });
    track(run(range(99), { concurrency: 8, limiter: policy(userLimiters.slow(), rate) }, String));
    await advance(200);
    for (let ms = 0; ms < 100; ms++)
      expect(await advance(1).then(() => rate.waiting)).toBeLessThan(2);
  });

  test('a stage before a semaphore keeps most of its permits busy', async () => {
    let begun = 0;
    const stage = {
      run: (task, options) => erelong.delay(6 + ((begun++ * 3) % 8)).then(() => task(options)),
    };
    const limiter = policy(stage, erelong.semaphore(10));
    const state = track(run(range(500), { concurrency: 20, limiter }, () => erelong.delay(10)));
    // The permits force 500 ms, and one item at a time in the stage would take 4,750.
    await advance(1000);
    expect(state.status).toBe('fulfilled');
  });

  test('so does a slow stage before a lock that is held briefly', async () => {
    let begun = 0;
    const stage = {
      run: (task, options) => erelong.delay(5 + ((begun++ * 7) % 11)).then(() => task(options)),
    };
    const limiter = policy(stage, erelong.mutex());
    const state = track(run(range(500), { concurrency: 20, limiter }, () => erelong.delay(1)));
    await advance(1000);
    expect(state.status).toBe('fulfilled');
  });

  test("a stage is timed by the clock that node:test's mock timers move", async () => {
    Date.isMock = true;
    const frozen = jest.spyOn(performance, 'now').mockReturnValue(0);
    const stage = { run: (task, options) => erelong.delay(100).then(() => task(options)) };
    const limiter = policy(stage, erelong.semaphore(2));
    const state = track(run(range(200), { concurrency: 20, limiter }, () => erelong.delay(10)));
    await advance(1500);
    frozen.mockRestore();
    delete Date.isMock;
    expect(state.status).toBe('fulfilled');
  });

  test('two jobs take turns at a rate', async () => {
    const [limiter, tasks] = [
      erelong.rateLimit({ limit: 10, interval: 10 }),
      [jest.fn(), jest.fn()],
    ];
    for (const task of tasks) track(run(range(99), { limiter }, task));
    await advance(40);
    // The first had the first window to itself.
    expect(tasks.map((task) => task.mock.calls.length)).toEqual([30, 20]);
  });

  test('a stage that is slow now and then is not narrowed for its quick calls', async () => {
    let begun = 0;
    const stage = {
      run: (task, options) => erelong.delay(++begun % 20 ? 1 : 400).then(() => task(options)),
    };
    const limiter = policy(stage, erelong.semaphore(4));
    const state = track(run(range(1000), { concurrency: 100, limiter }, () => erelong.delay(8)));
    // The permits force 2,000 ms, and one item at a time in the stage would take 21,000.
    await advance(5000);
    expect(state.status).toBe('fulfilled');
  });

  test('a call that a pause sends back to its rate does not show that a later stage leads to a line', async () => {
    const [rate, task] = [erelong.rateLimit({ limit: 99, interval: 1 }), jest.fn()];
    const stage = { run: (next, options) => erelong.delay(10).then(() => next(options)) };
    track(run(range(99), { concurrency: 8, limiter: policy(rate, stage) }, task));
    await advance(5);
    rate.pause(10);
    await advance(30);
    expect(task).toHaveBeenCalledTimes(16);
  });

  test('without a concurrency, one item at a time waits anywhere', async () => {
    const limiter = { run: jest.fn(never) };
    await stateOf(run(range(9), { limiter }, never));
    expect(limiter.run).toHaveBeenCalledTimes(1);
  });

  test('an item that the limiter answers itself has that answer', async () => {
    const options = { concurrency: 1, limiter: userLimiters.cached() };
    expect(await run([0, 1], options, never)).toEqual(['cached', 'cached']);
  });

  test('a slot is held until every call of the task has ended', async () => {
    const task = manualTask();
    track(run([0, 1], { concurrency: 1, limiter: userLimiters.hedging() }, task));
    await advance(2);
    task.calls[1].resolve();
    await flush();
    expect(task.calls.map(({ args }) => args[0])).toEqual([0, 0]);
    task.calls[0].resolve();
    await flush();
    expect(task.calls.map(({ args }) => args[0])).toEqual([0, 0, 1]);
  });

  test('a task that its limiter has failed is told so', async () => {
    const task = manualTask();
    track(run([0], { limiter: userLimiters.impatient() }, task));
    await advance(4);
    expect(task.calls[0].context.signal.reason).toBe('late');
  });

  test.each([
    ['a breaker', (breaker) => breaker],
    ['a policy', (breaker) => policy(userLimiters.slow(), erelong.withDeadline(50), breaker)],
    ['a wrapper', (breaker) => ({ run: (task, { signal }) => breaker.run(task, { signal }) })],
  ])("through %s, items wait for the probe's verdict", async (_, wrap) => {
    const [breaker, task] = [await cooledDown(), manualTask()];
    const state = track(run([1, 2, 3], { limiter: wrap(breaker), concurrency: 2 }, task));
    await advance(10);
    expect(task.calls).toHaveLength(1);
    const direct = [breaker.run(never), breaker.run(never, task.calls[0].context)].map(track);
    for (const index of range(3)) {
      await advance(3);
      task.calls[index].resolve(index);
    }
    await flush();
    expect(direct).toEqual(Array(2).fill(rejected(expect.any(erelong.CircuitOpenError))));
    expect([state, breaker.state]).toEqual([fulfilled([0, 1, 2]), 'closed']);
  });

  test('in series, the next item arrives after the last outcome is recorded', async () => {
    const breaker = circuitBreaker({ threshold: 2, isFailure: () => erelong.delay(1, true) });
    const task = jest.fn(() => Promise.reject('down'));
    track(run(range(5), { limiter: breaker, concurrency: 1, errors: 'collect' }, task));
    await advance(10);
    expect(task).toHaveBeenCalledTimes(2);
  });

  test("an item starts in its own limiter's async context, not in the last item's", async () => {
    const storage = new AsyncLocalStorage();
    const lock = mutex();
    const limiter = {
      run: (task, options) =>
        lock.run((context) => storage.run([...storage.getStore(), 'span'], task, context), options),
    };
    const seen = await storage.run(['caller'], run, range(3), { limiter }, async () =>
      storage.getStore(),
    );
    storage.disable();
    expect(seen).toEqual(Array(3).fill(['caller', 'span']));
  });
});

test.each([
  ['a semaphore', () => semaphore(2)],
  ['a rate limit', () => erelong.rateLimit({ limit: 9, interval: 1 })],
  ['a breaker that judges slowly', () => circuitBreaker({ isFailure: () => erelong.delay(5) })],
  ['a policy of limits', () => policy(circuitBreaker(), semaphore(2))],
])('under %s, no callback begins after the failing task has ended', async (_, create) => {
  for (const ticks of range(6)) {
    const task = manualTask();
    const state = await stateOf(map(range(9), { limiter: create(), concurrency: 2 }, task));
    task.calls[0].reject('failed');
    for (let tick = 0; tick < ticks; tick++) await null;
    task.calls[1].resolve();
    await advance(5);
    expect([state, task.calls.length]).toEqual([rejected('failed'), 2]);
  }
  const thrower = jest.fn(throwing('thrown'));
  track(map(range(9), { limiter: create() }, thrower));
  await advance(5);
  expect(thrower).toHaveBeenCalledTimes(1);
});

test("a breaker sees the failure that ends a map, and a queue's timeouts", async () => {
  const [first, second] = range(2).map(() => circuitBreaker({ threshold: 1 }));
  await stateOf(map([0, 1], { limiter: first }, (n) => (n ? never() : Promise.reject('down'))));
  track(queue({ timeout: 5, limiter: second }).add(() => erelong.delay(10)));
  await advance(10);
  expect([first.state, second.state]).toEqual(['open', 'open']);
});

test('drain waits for a transaction to roll back', async () => {
  const rollBack = gate();
  const limiter = { run: (task) => task().finally(() => rollBack.promise) };
  const state = await stateOf(map([0], { limiter, errors: 'drain' }, throwing('failed')));
  expect(state).toEqual(pending);
  rollBack.resolve();
  await flush();
  expect(state).toEqual(rejected('failed'));
});

test('a task that begins after its limiter has answered gets its item', async () => {
  const [fn, limiter] = [jest.fn(), policy(userLimiters.detached(), userLimiters.slow())];
  track(map(['a', 'b'], { concurrency: 1, limiter }, fn));
  await advance(3);
  expect(fn.mock.calls[0][0]).toBe('a');
});

test('a limiter that calls the task once the call is over starts nothing', async () => {
  const [fn, kept] = [jest.fn(), []];
  await map([0], { limiter: { run: async (task) => kept.push(task) } }, fn);
  await expect(kept[0]()).rejects.toMatchObject({ name: 'AbortError' });
  expect(fn).not.toHaveBeenCalled();
});

describe('a failure of the source, behind items that wait in a stage,', () => {
  function read(helper, fn) {
    const jobs = erelong.channel({ capacity: 3 });
    for (const job of range(3)) jobs.trySend(job);
    jobs.close('broken');
    return track(helper(jobs, { concurrency: 8, limiter: userLimiters.slow() }, fn));
  }

  test('comes once they are done', async () => {
    const done = [];
    const state = read(erelong.forEach, (job, _i, context) =>
      erelong.delay(2, job, context).then(() => done.push(job)),
    );
    await advance(5);
    expect([state, done, jest.getTimerCount()]).toEqual([rejected('broken'), range(3), 0]);
  });

  test('however long that takes them in turn', async () => {
    const state = read(erelong.forEach, (job) => erelong.delay(4000 * (job + 1)));
    await advance(12_002);
    expect(state).toEqual(pending);
    await advance(1);
    expect(state).toEqual(rejected('broken'));
  });

  test('or after 5 seconds', async () => {
    const state = read(erelong.forEach, never);
    await advance(5000);
    expect(state).toEqual(rejected('broken'));
  });

  test('does not replace a match', async () => {
    const state = read(erelong.find, (job) => job === 2);
    await advance(3);
    expect([state, jest.getTimerCount()]).toEqual([fulfilled(2), 0]);
  });
});

describe.each([
  [
    'drain',
    (limiter, signal) =>
      erelong.times(3, { concurrency: 3, limiter, signal, errors: 'drain' }, never),
  ],
  [
    'idle',
    (limiter, signal) => {
      const jobs = queue({ concurrency: 3, limiter });
      for (let job = 0; job < 3; job++) jobs.push(never, { signal });
      return jobs.idle();
    },
  ],
])('%s waits for items that were stopped in a stage', (_name, run) => {
  test.each([
    ['to roll back', 20, 20],
    ['for 5 seconds at most', Infinity, 5000],
  ])('%s', async (_how, beginMs, ms) => {
    const controller = new AbortController();
    const limiter = policy({ run: (task) => erelong.delay(beginMs).then(task) });
    const state = await stateOf(run(limiter, controller.signal));
    controller.abort();
    await advance(ms - 1);
    expect(state).toEqual(pending);
    await advance(1);
    expect([state.status === 'pending', jest.getTimerCount()]).toEqual([false, 0]);
  });
});

describe('cost and weight', () => {
  const spy = () => ({ run: jest.fn((task) => task()) });
  const termsOf = ({ run }) => run.mock.calls.map(([, { cost, weight }]) => [cost, weight]);

  test.each([
    ['map', (options) => map([Promise.resolve(0), 1], options, String)],
    ['times', (options) => erelong.times(2, options, String)],
    ['mapValues', (options) => erelong.mapValues({ a: 0, b: 1 }, options, String)],
    [
      'mapIterable',
      (options) => erelong.forEach(erelong.mapIterable([0, 1], options, String), String),
    ],
  ])('of each item of %s reach the limiter', async (_, run) => {
    const limiter = spy();
    await run({ limiter, weight: 3, cost: (item, index) => ({ item, index }) });
    expect(termsOf(limiter)).toEqual(range(2).map((n) => [{ item: n, index: n }, 3]));
  });

  test('a token rate paces a map, and hears of a charge', async () => {
    const limiter = erelong.rateLimit({ limit: 10, interval: 100, unit: 'tokens' });
    const fn = (used, _i, _all, { charge }) => (charge({ tokens: used }), performance.now());
    const state = track(map([0, 10, 1], { limiter, cost: { tokens: 10 } }, fn));
    await advance(100);
    expect(state).toEqual(fulfilled([0, 0, 100]));
  });

  test('a wrong value throws, and a function that fails or gives one fails its item', async () => {
    const limiter = semaphore(2);
    expect(() => map([], { limiter, weight: 0 }, String)).toThrow('map: weight must be');
    expect(() => map([], { limiter, cost: 5 }, String)).toThrow('map: cost must be');
    const weight = (n) => n || throwing('no weight')();
    const { results } = await map([0, 3, 1], { limiter, weight, errors: 'collect' }, String).catch(
      (error) => error,
    );
    expect(results).toEqual([
      rejected('no weight'),
      rejected(expect.any(RangeError)),
      fulfilled('1'),
    ]);
  });
});
