// Work that a task queues with its context, and does not wait for.
import * as erelong from 'erelong';
import {
  advance,
  flush,
  heapGrowth,
  listenerCount,
  manualTask,
  never,
  range,
  rejected,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '../support.js';

const { deadline, keyed, map, mutex, policy, queue, retry, scope, withDeadline, withRetry } =
  erelong;

beforeEach(useFakeClock);

const stages = () => policy(withRetry(), erelong.circuitBreaker(), mutex(), withDeadline(100));

const callers = {
  queue: (task, options) => queue().add(task, options),
  'a queue with every limit': (task, options) =>
    queue({ perKey: keyed(stages), limiter: mutex(), timeout: 100 }).add(task, {
      ...options,
      key: 1,
    }),
  policy: (task, options) => stages().run(task, options),
  'a stage that drops the signal': (task, options) =>
    policy({ run: (start) => start() }).run(task, options),
  map: (task, options) =>
    map([0], options, (_n, _i, _all, context) => task(context)).then(([result]) => result),
  'map with a limiter': (task, options) =>
    map([0], { ...options, limiter: stages() }, (_n, _i, _all, context) => task(context)).then(
      ([result]) => result,
    ),
  scope: (task, options) => scope(task, options),
  'a child of a scope': (task, options) => scope(({ spawn }) => spawn(task), options),
};

describe.each(Object.entries(callers))('from a task of %s', (name, call) => {
  describe.each([
    ['its context', (context) => context],
    ['its signal', ({ signal }) => ({ signal })],
  ])('given %s', (_what, pass) => {
    test("it hears the caller's signal, whether it waits or runs", async () => {
      const [controller, jobs, task] = [
        new AbortController(),
        queue({ concurrency: 1 }),
        manualTask(),
      ];
      const pushTwo = (context) => [1, 2].map(() => track(jobs.add(task, pass(context))));
      const states = await call(pushTwo, { signal: controller.signal });
      await flush();
      controller.abort('stop');
      await flush();
      expect([states, task.calls[0].context.signal.reason]).toEqual([
        Array(2).fill(rejected('stop')),
        'stop',
      ]);
    });

    test('it is refused once that has aborted', async () => {
      const [controller, task] = [new AbortController(), jest.fn()];
      const options = pass(await call((context) => context, { signal: controller.signal }));
      await flush();
      controller.abort('stop');
      await expect(queue().push(task, options)).rejects.toBe('stop');
      expect(task).not.toHaveBeenCalled();
    });
  });

  describe('that has left work running', () => {
    async function leaveWork(then, options) {
      const task = (context) => deadline(never, 1, context).catch(() => then(context));
      track(call(task, options));
      await advance(1);
    }

    test("it hears the caller's signal", async () => {
      const [controller, jobs, states] = [new AbortController(), queue({ paused: true }), []];
      const push = (context) => void states.push(track(jobs.add(String, context)));
      await leaveWork(push, { signal: controller.signal });
      controller.abort('stop');
      await flush();
      expect(states).toEqual([rejected('stop')]);
    });

    test('only a call that has not settled keeps a listener', async () => {
      const { signal } = new AbortController();
      await leaveWork(String, { signal });
      // A scope waits for that work.
      expect(listenerCount(signal)).toBe(name.includes('scope') ? 1 : 0);
    });
  });

  test('it leaves no listener', async () => {
    const [{ signal }, jobs] = [new AbortController(), queue({ paused: true })];
    await call((context) => void jobs.push(String, context), { signal });
    await flush();
    expect(listenerCount(signal)).toBe(1);
    await jobs.close();
    expect(listenerCount(signal)).toBe(0);
  });
});

test('it hears a task further up that is still running', async () => {
  const [jobs, states] = [queue({ concurrency: 1 }), []];
  const visit = (depth) => (context) =>
    depth === 3 ? never() : void states.push(track(jobs.add(visit(depth + 1), context)));
  const crawl = track(deadline((context) => jobs.add(visit(0), context).then(never), 10));
  await advance(10);
  expect(states.at(-1)).toEqual(rejected(crawl.reason));
});

test.each([undefined, new AbortController().signal])(
  'a retry spares that of an inner call which succeeded (%#)',
  async (signal) => {
    const jobs = queue({ paused: true });
    const attempt = (context) =>
      mutex()
        .run((inner) => void track(jobs.add(String, inner)), context)
        .then(throwing('later'));
    await stateOf(retry(attempt, { retries: 1, delay: 1, signal }));
    await advance(1);
    expect(jobs.waiting).toBe(2);
  },
);

test.each([
  ['gives a signal of its own', (task) => task({ signal: new AbortController().signal })],
  ['gives none', (task) => task()],
])('a retry aborts that of its attempt behind a stage that %s', async (_how, run) => {
  const jobs = queue({ paused: true });
  const attempt = async (context) => (track(jobs.add(String, context)), throwing('no')());
  track(policy(withRetry({ retries: 2, delay: 1 }), { run }).run(attempt));
  await advance(5);
  expect(jobs.waiting).toBe(1);
});

test('a retry spares it too while another inner call is still rolling back', async () => {
  const [jobs, { signal }] = [queue({ paused: true }), new AbortController()];
  async function attempt(context) {
    await mutex().run((inner) => void track(jobs.add(String, inner)), context);
    await deadline(never, 1, context);
  }
  track(retry(attempt, { retries: 1, delay: 1, signal }));
  await advance(5);
  expect(jobs.waiting).toBe(2);
});

test("a breaker's probe that has left work running keeps no listener", async () => {
  const breaker = erelong.circuitBreaker({ threshold: 1, cooldown: 1 });
  const { signal } = new AbortController();
  await stateOf(breaker.run(throwing('down')));
  await advance(1);
  track(breaker.run((context) => deadline(never, 1, context), { signal }));
  await advance(1);
  expect([breaker.running, listenerCount(signal)]).toEqual([1, 0]);
});

describe('a chain of 5,000 that are all still running hears an abort at once', () => {
  async function expectAllToHear(startChain) {
    const [controller, signals] = [new AbortController(), []];
    const stay = (context, goOn) => {
      if (signals.push(context.signal) < 5000) track(goOn());
      return never();
    };
    const first = track(startChain(stay, { signal: controller.signal }));
    await flush();
    controller.abort('stop');
    expect(signals.filter(({ reason }) => reason === 'stop').length).toBe(5000);
    await flush();
    expect(first).toEqual(rejected('stop'));
  }

  test.each([
    ['queues', () => ({})],
    ['queues with keys', () => ({ perKey: keyed(() => policy(withRetry(), withDeadline(100))) })],
  ])('in %s, where each task begins by queueing the next', (_name, optionsOf) =>
    expectAllToHear((stay, options) => {
      const visit = (context) => stay(context, () => add(context));
      const add = (given) => queue(optionsOf()).add(visit, { ...given, key: 1 });
      return add(options);
    }),
  );

  test.each(['map', 'policy'])('through %s', (name) =>
    expectAllToHear((stay, options) => {
      const visit = async (context) => stay(await context, () => callers[name](visit, context));
      return callers[name](visit, options);
    }),
  );
});

describe('a task that has settled while a call of its own runs on', () => {
  describe.each([
    ['alone', () => undefined],
    ['under a limiter', () => erelong.semaphore(9)],
  ])('as an item, %s', (_name, createLimiter) => {
    function start(sibling, signal?) {
      // The work heeds the item's signal, and not that of its deadline.
      const item = ({ signal }) =>
        deadline(() => new Promise((resolve) => (signal.onabort = resolve)), 1, { signal }).catch(
          String,
        );
      const options = { errors: 'drain', limiter: createLimiter(), signal };
      return track(map([item, sibling], options, (work, _i, _all, context) => work(context)));
    }

    test('is told when a sibling fails', async () => {
      const state = start(() => erelong.delay(5).then(throwing('no')));
      await advance(5);
      expect(state).toEqual(rejected('no'));
    });

    test('is told when the caller aborts', async () => {
      const controller = new AbortController();
      const state = start(String, controller.signal);
      await advance(5);
      controller.abort('stop');
      await flush();
      expect(state).toEqual(rejected('stop'));
    });
  });

  test('is held by the next that times out too', async () => {
    const lock = mutex();
    const timed = (context) => (ms) => deadline(() => erelong.delay(ms), 1, context);
    track(lock.run((context) => Promise.all([5, 20].map(timed(context)))));
    await advance(19);
    expect(lock.available).toBe(0);
    await advance(1);
    expect(lock.available).toBe(1);
  });

  test('is held by a stream that its closing reaches only later', async () => {
    const lock = mutex();
    async function* slowToClose(values) {
      for await (const value of values) {
        try {
          yield value;
        } finally {
          await erelong.delay(1);
        }
      }
    }
    const task = (context) => {
      const values = erelong.mapIterable([1, 20], { ...context, concurrency: 2 }, (ms) =>
        erelong.delay(ms),
      );
      return erelong.forEach(slowToClose(values), context, throwing('no'));
    };
    track(lock.run(task));
    await advance(19);
    expect(lock.available).toBe(0);
    await advance(1);
    expect(lock.available).toBe(1);
  });
});

test.each(['merge', 'mapIterable'])(
  '%s reads nothing if the abort came between its making and its use',
  async (name) => {
    const [controller, read] = [new AbortController(), jest.fn(() => 1)];
    const input = { [Symbol.iterator]: () => ({ next: () => ({ value: [read()], done: false }) }) };
    const make = (context) =>
      name === 'merge'
        ? erelong.merge([input], context)
        : erelong.mapIterable(input, context, String);
    const stream = await mutex().run(make, { signal: controller.signal });
    controller.abort('stop');
    await expect(stream.next()).rejects.toBe('stop');
    expect(read).not.toHaveBeenCalled();
  },
);

test('the end of a follow-up of 20,000 nested calls takes no stack, and leaves no listener', async () => {
  const [{ signal }, jobs] = [new AbortController(), queue({ paused: true })];
  const visit = (depth) => async (context) =>
    (await depth) < 20_000 ? retry(visit(depth + 1), context) : void jobs.push(String, context);
  await retry(visit(0), { signal });
  expect(listenerCount(signal)).toBe(1);
  await jobs.close();
  expect(listenerCount(signal)).toBe(0);
});

test('tasks that begin by queueing their children find the free slots in order, however deep they are', async () => {
  const [jobs, started] = [queue({ capacity: 0, limiter: erelong.semaphore(999) }), []];
  let added = 0;
  function add(depth) {
    const serial = added++;
    const visit = () => {
      started.push(serial);
      if (depth < 100) [depth + 1, 100].forEach(add);
    };
    track(jobs.add(visit, { maxWait: 0 }));
  }
  add(0);
  await jobs.idle();
  expect(started).toEqual(range(201));
});

test('a chain of 100,000 keeps none of its tasks, and its last still hears the signal', async () => {
  const [controller, jobs, last] = [
    new AbortController(),
    queue({ concurrency: 1, onError: String }),
    manualTask(),
  ];
  let depth = 0;
  const growth = await heapGrowth(
    () =>
      new Promise((resolve) => {
        const visit = (context) =>
          ++depth < 100_000 ? void jobs.push(visit, context) : (resolve(), last(context));
        jobs.push(visit, { signal: controller.signal });
      }),
  );
  controller.abort('stop');
  expect([last.calls[0].context.signal.reason, growth < 2e6]).toEqual(['stop', true]);
});

test.each([
  ['limiter', (limiter) => ({ limiter })],
  ['limiter, with a timeout', (limiter) => ({ limiter, timeout: 100 })],
  ['perKey', (limiter) => ({ perKey: keyed(() => limiter) })],
  [
    'perKey, with the rest',
    (limiter) => ({ perKey: keyed(() => limiter), limiter: mutex(), timeout: 100 }),
  ],
])('it is aborted with an attempt whose commit fails in %s', async (_where, optionsOf) => {
  const commit = { run: (task, options) => task(options).then(throwing('conflict')) };
  const limiter = policy(withRetry({ retries: 1, delay: 1 }), commit, withDeadline(100));
  const [later, states] = [queue({ paused: true }), []];
  const task = (context) => states.push(track(later.add(String, context)));
  track(queue(optionsOf(limiter)).add(task, { key: 'a' }));
  await advance(1);
  expect(states[0]).toEqual(rejected('conflict'));
});
