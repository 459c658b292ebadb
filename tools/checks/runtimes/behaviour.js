// What the built packages must do on every runtime. It uses nothing but the language and the web's globals.
import Bluebird from '@erelong/bluebird';
import the from '@erelong/compat/await-the';
import * as e from 'erelong';

const reasonOf = (promise) =>
  promise.then(
    () => 'no error',
    (error) => error?.name ?? error,
  );

async function peakOf(start) {
  let [running, peak] = [0, 0];
  await start(async () => {
    peak = Math.max(peak, ++running);
    await e.delay(0);
    running--;
  });
  return peak;
}

// [title, expected, run]
const checks = [
  [
    'map keeps order',
    [3, 1, 2],
    () => e.map([3, 1, 2], { concurrency: 2 }, (ms) => e.delay(ms, ms)),
  ],
  [
    'channel, merge and chunks make a pipeline',
    [[0, 1], [2]],
    async () => {
      const [values, batches] = [e.channel({ capacity: 2 }), []];
      for (const value of [1, 2]) values.trySend(value);
      e.delay(50).then(values.close);
      await e.forEach(e.chunks(e.merge([[0], values]), { size: 2, wait: 1 }), (some) =>
        batches.push(some),
      );
      return batches;
    },
  ],
  ['map keeps its limit', 3, () => peakOf((task) => e.map(Array(20), { concurrency: 3 }, task))],
  [
    'a failure aborts siblings and closes the source',
    ['no', 'no', true],
    async () => {
      let sibling, isClosed;
      function* source() {
        try {
          for (;;) yield;
        } finally {
          isClosed = true;
        }
      }
      const task = (_item, index, { signal }) =>
        index ? Promise.reject('no') : e.delay(Infinity, 0, { signal: (sibling = signal) });
      return [
        await reasonOf(e.forEach(source(), { concurrency: 2 }, task)),
        sibling.reason,
        isClosed,
      ];
    },
  ],
  [
    'collect keeps every outcome',
    ['fulfilled', 'rejected'],
    () =>
      e
        .all([1, () => Promise.reject(0)], { errors: 'collect' })
        .catch(
          (error) => error instanceof AggregateError && error.results.map(({ status }) => status),
        ),
  ],
  [
    'mapIterable reads a web stream, and cancels it',
    [2, true],
    async () => {
      let isCancelled;
      const stream = new ReadableStream({
        pull: (controller) => controller.enqueue(1),
        cancel: () => void (isCancelled = true),
      });
      for await (const value of e.mapIterable(stream, (n) => n + 1)) {
        return [value, e.poll(() => isCancelled, { interval: 1, timeout: 5000 })];
      }
    },
  ],
  [
    'retry',
    3,
    () => e.retry({ delay: 1 }, ({ attempt }) => (attempt < 3 ? Promise.reject() : attempt)),
  ],
  [
    'deadline aborts its task',
    ['TimeoutError', true],
    async () => {
      let seen;
      return [
        await reasonOf(
          e.deadline(({ signal }) => e.delay(Infinity, 0, { signal: (seen = signal) }), 1),
        ),
        seen.aborted,
      ];
    },
  ],
  [
    'a wait past 2³¹ ms does not end at once',
    'TimeoutError',
    () => reasonOf(e.deadline((context) => e.delay(2 ** 32, 0, context), 20)),
  ],
  [
    'nextEvent',
    'ping',
    async () => {
      const target = new EventTarget();
      const next = e.nextEvent(target, 'ping');
      target.dispatchEvent(new Event('ping'));
      return (await next)[0].type;
    },
  ],
  ['semaphore', 2, () => peakOf((task) => e.all(Array(9).fill(task), { limiter: e.semaphore(2) }))],
  [
    'rateLimit',
    true,
    async () => {
      const limiter = e.rateLimit({ limit: 2, interval: 20 });
      const starts = await e.times(3, () => limiter.run(() => performance.now()));
      return starts[2] - starts[0] >= 20;
    },
  ],
  [
    'queue serves by priority, and rejects what it clears',
    [[2, 1], 'AbortError'],
    async () => {
      const jobs = e.queue({ concurrency: 1, paused: true });
      const cleared = reasonOf(jobs.add(() => {}));
      jobs.clear();
      const order = [];
      for (const priority of [1, 2]) jobs.add(() => order.push(priority), { priority });
      await jobs.close();
      return [order, await cleared];
    },
  ],
  [
    'batch',
    [2, 2],
    () => Promise.all(['a', 'b'].map(e.batch((keys) => keys.map(() => keys.length)))),
  ],
  [
    'misuse throws at the call',
    'RangeError',
    () => reasonOf(e.attempt(() => void e.map([], { concurrency: 0 }, String))),
  ],
  ['compat', ['a'], () => the.map({ a: 1 }, (_value, key) => key, { limit: 1 })],
  [
    'Bluebird',
    [true, [2], 'TimeoutError'],
    () => [
      Bluebird.resolve().isFulfilled(),
      Bluebird.resolve([1])
        .bind({ step: 1 })
        .map(function (n) {
          return n + this.step;
        }),
      reasonOf(new Bluebird(() => {}).timeout(1)),
    ],
  ],
];

/** The checks for a runtime that has `AsyncLocalStorage`. */
export function contextChecks(storage) {
  const limiters = { semaphore: e.mutex(), rateLimit: e.rateLimit({ limit: 1, interval: 2 }) };
  const [limited, jobs] = [e.concurrent(1), e.queue({ concurrency: 1 })];
  const submitters = {
    concurrent: (task) => limited(task),
    queue: (task) => jobs.add(task),
    semaphore: (task) => limiters.semaphore.run(task),
    rateLimit: (task) => limiters.rateLimit.run(task),
    map: (task) => e.map([1, 2], { limiter: limiters.semaphore }, task).then((ids) => ids[1]),
    retry: (task) =>
      e.retry({ delay: 1 }, ({ attempt }) => (attempt > 1 ? task() : Promise.reject())),
    Bluebird: (task) => Bluebird.delay(1).then(task),
  };
  const read = () => e.delay(1, storage.getStore());
  return Object.entries(submitters).map(([name, submit]) => [
    `${name} keeps async context`,
    [0, 1, 2],
    () => [0, 1, 2].map((id) => storage.run(id, submit, read)),
  ]);
}

/** Gives how many checks were run, and a line for each that failed. */
export async function runChecks(more = []) {
  const failures = [];
  for (const [title, expected, run] of [...checks, ...more]) {
    const result = await e.attempt(run).catch(String);
    const actual = JSON.stringify(Array.isArray(result) ? await Promise.all(result) : result);
    if (actual !== JSON.stringify(expected)) failures.push(`${title}: ${actual}`);
  }
  return { count: checks.length + more.length, failures };
}
