import { AsyncLocalStorage } from 'node:async_hooks';
import { circuitBreaker, CircuitOpenError } from '@erelong/circuit-breaker';
import { delay } from '@erelong/delay';
import { mutex } from '@erelong/mutex';
import { semaphore } from '@erelong/semaphore';
import {
  advance,
  contract,
  flush,
  fulfilled,
  listenerCount,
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
import { queue, QueueClosedError, QueueFullError, TimeoutError } from './index.js';

contract('queue', {
  limiter: (concurrency) => queue({ concurrency }).add,
  waits: (signal) => queue({ paused: true, capacity: 0 }).push(never, { signal }),
  timer: (timeout) => queue({ timeout }).add(never),
  misuse: [
    [() => queue({ concurrency: 0 }), 'concurrency', '0', RangeError],
    [() => (queue().concurrency = NaN), 'concurrency', 'NaN', RangeError],
    [() => queue({ capacity: -1 }), 'capacity', '-1', RangeError],
    [() => queue({ limiter: {} }), 'limiter', 'object'],
    [() => queue().add(never()), 'task', 'object'],
    [() => queue().push(never, { priority: 'high' }), 'priority', '"high"'],
  ],
});
contract('queue, when idle is awaited,', {
  waits(signal) {
    const tasks = queue();
    tasks.add(never);
    return tasks.idle({ signal });
  },
});
contract('queue, with a limiter,', {
  waits(signal) {
    const limiter = mutex();
    limiter.tryAcquire();
    return queue({ limiter }).add(never, { signal });
  },
  follows: (promise) => queue({ limiter: mutex() }).add(() => promise),
});

beforeEach(useFakeClock);

test('a full queue rejects add with a QueueFullError', async () => {
  const tasks = queue({ concurrency: 1, capacity: 1 });
  const states = range(3).map(() => track(tasks.add(never)));
  await flush();
  expect(states).toEqual([pending, pending, rejected(expect.any(QueueFullError))]);
  expect(states[2].reason.name).toBe('QueueFullError');
});

test('clear rejects with its reason, or an AbortError, and lets go of signals', async () => {
  const { signal } = new AbortController();
  const tasks = queue({ paused: true });
  const first = tasks.add(never, { signal });
  tasks.clear('reason');
  const second = tasks.add(never);
  tasks.clear();
  await expect(first).rejects.toBe('reason');
  await expect(second).rejects.toMatchObject({ name: 'AbortError' });
  expect(listenerCount(signal)).toBe(0);
});

test.each([
  ['clear', 'rejected'],
  ['pause', 'pending'],
])('%s stops a task that was woken in the same tick', async (verb, status) => {
  const task = jest.fn();
  const tasks = queue({ paused: true });
  const call = tasks.add(task);
  tasks.resume();
  tasks[verb]();
  expect([(await stateOf(call)).status, task.mock.calls]).toEqual([status, []]);
  tasks.resume();
  await tasks.idle();
  expect(task).toHaveBeenCalledTimes(verb === 'pause' ? 1 : 0);
});

test('close refuses newcomers and waiting pushes, and finishes the rest even if paused', async () => {
  const tasks = queue({ paused: true, capacity: 1 });
  const task = manualTask();
  const accepted = track(tasks.add(task));
  const blocked = track(tasks.push(never));
  const closing = track(tasks.close());
  const refused = [blocked, track(tasks.add(never)), track(tasks.push(never))];
  await flush();
  expect(refused).toEqual(Array(3).fill(rejected(expect.any(QueueClosedError))));
  expect(closing).toEqual(pending);
  task.calls[0].resolve('done');
  await flush();
  expect([accepted, closing]).toEqual([fulfilled('done'), fulfilled()]);
});

test("a pushed task's failure goes to onError, or else is unhandled", async () => {
  const onError = jest.fn();
  const push = (options) => unhandledRejections(() => queue(options).push(throwing('error')));
  expect(await push({ onError })).toEqual([]);
  expect(onError.mock.calls).toEqual([['error']]);
  expect(await push({})).toEqual(['error']);
});

test('onError hears of a pushed task that is cleared', async () => {
  const onError = jest.fn();
  const tasks = queue({ paused: true, onError });
  await tasks.push(never);
  tasks.clear('reason');
  await flush();
  expect(onError.mock.calls).toEqual([['reason']]);
});

test.each([
  ['its own slot', () => ({ concurrency: 1 })],
  ['the limiter', () => ({ limiter: mutex() })],
])('a timeout counts from the start, and the task keeps %s until it ends', async (_, options) => {
  const tasks = queue({ timeout: 100, ...options() });
  const task = manualTask();
  const states = [track(tasks.add(task)), track(tasks.add(task))];
  await advance(500);
  expect(states).toEqual([rejected(expect.any(TimeoutError)), pending]);
  expect(task.calls.map(({ context }) => context.signal.reason)).toEqual([states[0].reason]);
  task.calls[0].resolve();
  await advance(99);
  expect([task.calls.length, states[1]]).toEqual([2, pending]);
});

test('only one task waits at the limiter, so priorities still count', async () => {
  const limiter = semaphore(1);
  const release = limiter.tryAcquire();
  const tasks = queue({ limiter });
  const order = [];
  for (const priority of [0, 1, 3, 2]) tasks.add(() => order.push(priority), { priority });
  await flush();
  expect([limiter.waiting, tasks.waiting]).toEqual([1, 4]);
  release();
  await tasks.idle();
  expect(order).toEqual([0, 3, 2, 1]);
});

test("a limiter's refusal fails only that task", async () => {
  const tasks = queue({ concurrency: 1, limiter: circuitBreaker({ threshold: 1 }) });
  await stateOf(tasks.add(throwing('down')));
  const states = range(2).map(() => track(tasks.add(never)));
  await tasks.idle();
  await flush();
  expect(states).toEqual(Array(2).fill(rejected(expect.any(CircuitOpenError))));
});

test("a push that waited for room and a limiter keeps its caller's async context", async () => {
  const storage = new AsyncLocalStorage();
  const tasks = queue({ capacity: 1, limiter: mutex() });
  const seen = [];
  for (const caller of range(4))
    storage.run(caller, tasks.push, async () => seen.push(storage.getStore()));
  await tasks.idle();
  storage.disable();
  expect(seen).toEqual(range(4));
});

test('onError has run by the time that close resolves, and may itself wait for it', async () => {
  const onError = jest.fn(() => tasks.close());
  const tasks = queue({ concurrency: 1, onError });
  await tasks.push(() => Promise.reject('first'));
  await tasks.push(throwing('second'));
  await tasks.close();
  expect(onError.mock.calls).toEqual([['first'], ['second']]);
});

test('capacity bounds what waits at a limiter, whatever the concurrency', async () => {
  const tasks = queue({ capacity: 2, limiter: mutex() });
  const states = range(5).map(() => track(tasks.push(never)));
  await flush();
  expect([tasks.running, tasks.waiting]).toEqual([1, 2]);
  expect(states.map(({ status }) => status).lastIndexOf('fulfilled')).toBe(2);
});

test.each(['clear', 'close'])(
  '%s does not miss a push that got room in the same tick',
  async (verb) => {
    const task = jest.fn();
    const tasks = queue({ paused: true, capacity: 0 });
    const pushed = track(tasks.push(task));
    tasks.resume();
    await tasks[verb]();
    await flush();
    expect([pushed, task.mock.calls.length]).toEqual([fulfilled(), verb === 'close' ? 1 : 0]);
  },
);

test('a task can add, pause and clear from inside', async () => {
  const tasks = queue({ concurrency: 2 });
  const [first, second] = [jest.fn(), jest.fn()];
  let states;
  await tasks.add(() => {
    states = [track(tasks.add(first))];
    tasks.pause();
    states.push(track(tasks.add(second)));
    tasks.clear('cleared');
  });
  await tasks.idle();
  await flush();
  expect(states).toEqual([fulfilled(), rejected('cleared')]);
  expect(second).not.toHaveBeenCalled();
});

test('a clear is no unhandled rejection, for add or for a waiting push', async () => {
  const tasks = queue({ paused: true, capacity: 1 });
  const clear = () => (tasks.add(never), tasks.push(never), tasks.clear());
  expect(await unhandledRejections(clear)).toEqual([]);
});

test("a task's timeout takes the place of the queue's", async () => {
  const tasks = queue({ timeout: 10 });
  const states = [5, undefined, Infinity].map((timeout) => track(tasks.add(never, { timeout })));
  await advance(5);
  expect(states.map(({ status }) => status)).toEqual(['rejected', 'pending', 'pending']);
  await advance(1000);
  expect(states.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'pending']);
  expect(() => tasks.add(never, { timeout: '5' })).toThrow('queue: timeout must be');
});

test('paused can be read', () => {
  const tasks = queue();
  const seen = ['pause', 'resume'].map((verb) => (tasks[verb](), tasks.paused));
  expect([queue().paused, queue({ paused: true }).paused, ...seen]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('a pause calls back every task that is on its way through the limiter', async () => {
  const limiter = {
    run: jest.fn((task, options) => delay(10, 0, options).then(() => task(options))),
  };
  const [tasks, starts] = [queue({ concurrency: 3, limiter }), []];
  for (const call of range(4)) tasks.add(() => starts.push(call));
  await flush();
  tasks.pause();
  await advance(100);
  expect([starts, tasks.waiting]).toEqual([[], 4]);
  await expect(limiter.run.mock.results[0].value).rejects.toHaveProperty(
    'message',
    'queue: the task has to wait again',
  );
  tasks.resume();
  await advance(20);
  expect(starts).toEqual(range(4));
});

test("the last task's handlers have run by the time that idle resolves, also under a limiter", async () => {
  const [tasks, onFailure] = [queue({ limiter: mutex() }), jest.fn()];
  tasks.add(throwing('last')).catch(onFailure);
  await tasks.idle();
  expect(onFailure).toHaveBeenCalled();
});

test('a task that gives up in a stage keeps its slot until it has left that', async () => {
  const stage = { run: jest.fn((task) => delay(100).then(task)) };
  const tasks = queue({ concurrency: 1, limiter: stage });
  track(tasks.add(never, { maxWait: 10 }));
  tasks.add(never);
  await advance(99);
  expect(stage.run).toHaveBeenCalledTimes(1);
  await advance(1);
  expect(stage.run).toHaveBeenCalledTimes(2);
});
