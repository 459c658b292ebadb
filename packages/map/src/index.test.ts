import {
  advance,
  contract,
  flush,
  fulfilled,
  gate,
  lazy,
  manualTask,
  never,
  pending,
  range,
  rejected,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { map } from './index.js';

contract('map', {
  failsEarly: true,
  collection: (input, options, fn) => map(input, options, (v, i, _, context) => fn(v, i, context)),
  misuse: [
    [() => map([], 'fn'), 'fn', '"fn"'],
    [() => map([]), 'fn', 'undefined'],
    [() => map(undefined, String), 'input', 'undefined'],
    [() => map({ a: 1 }, {}, String), 'input', 'object'],
    [() => map(String)(5), 'input', '5'],
    [() => map([], 4, String), 'options', '4'],
    [() => map([], String, 4), 'options', '4'],
    [() => map({ concurrency: 0 }, String), 'concurrency', '0', RangeError],
    [() => map([], { chunk: 'soon' }, String), 'chunk', '"soon"'],
    [() => map([], { chunk: -1 }, String), 'chunk', '-1', RangeError],
    [() => map([], { errors: 'ignore' }, String), 'errors', '"ignore"'],
    [() => map([], { limiter: 4 }, String), 'limiter', '4'],
    [() => map([], { onProgress: Object.create(null) }, String), 'onProgress', 'object'],
  ],
});

const double = async (value) => value * 2;

test.each([
  ['an array', () => [1, Promise.resolve(2), { then: (resolve) => resolve(3) }]],
  ['a Set', () => new Set([1, 2, 3])],
  ['a typed array', () => Uint8Array.of(1, 2, 3)],
  ['an iterable', () => lazy([1, Promise.resolve(2), 3])],
  ['an async iterable', () => lazy([1, Promise.resolve(2), 3], { async: true })],
  ['a promise', () => Promise.resolve([1, Promise.resolve(2), 3])],
])('maps %s', async (_, createInput) => {
  expect(await map(createInput(), double)).toEqual([2, 4, 6]);
  expect(await map(double)(createInput())).toEqual([2, 4, 6]);
});

test.each([
  ['(input, options, fn)', (options, fn) => map([1, 2, 3], options, fn)],
  ['(input, fn, options)', (options, fn) => map([1, 2, 3], fn, options)],
  ['(options, fn)', (options, fn) => map(options, fn)([1, 2, 3])],
  ['(fn, options)', (options, fn) => map(fn, options)([1, 2, 3])],
])('honours the limit when called as %s', async (_, call) => {
  const task = manualTask();
  await stateOf(call({ concurrency: 2 }, task));
  expect(task.calls).toHaveLength(2);
});

test('is unlimited by default, and keeps input order', async () => {
  const task = manualTask();
  const call = map(range(50), { concurrency: undefined }, task);
  for (const { args, resolve } of task.calls.toReversed()) resolve(args[0]);
  expect(await call).toEqual(range(50));
});

test('passes value, index, the input itself, and a context', async () => {
  const input = ['a'];
  const [args] = await map(Promise.resolve(input), (...given) => given);
  expect(args).toEqual(['a', 0, input, expect.anything()]);
  expect(args[2]).toBe(input);
  expect(args[3].signal).toBeInstanceOf(AbortSignal);
});

test('a promised item holds a slot while it is awaited', async () => {
  const fn = jest.fn();
  await stateOf(map([never(), 1], { concurrency: 1 }, fn));
  expect(fn).not.toHaveBeenCalled();
});

test('calls `then` on a lazy thenable once', async () => {
  const then = jest.fn((resolve) => resolve(1));
  await map([{ then }], double);
  expect(then).toHaveBeenCalledTimes(1);
});

test('rejects a promise of something that is not iterable', () =>
  expect(map(Promise.resolve(5), double)).rejects.toThrow('map: input must be iterable, got 5'));

test('takes a context as its options', async () => {
  const controller = new AbortController();
  let inner;
  const nest = (_v, _i, _all, context) => (inner = map([0], context, never));
  track(map([0], { signal: controller.signal }, nest));
  controller.abort('stop');
  expect(await stateOf(inner)).toEqual(rejected('stop'));
});

test('collect keeps the finished work', async () => {
  const input = [1, Promise.reject('item'), 3];
  const fn = (value) => (value === 3 ? Promise.reject(undefined) : value * 2);
  const error = await map(input, { errors: 'collect' }, fn).catch((reason) => reason);
  expect(error.message).toBe('map: 2 of 3 items failed');
  expect(error.errors).toEqual(['item', undefined]);
  expect(error.results).toStrictEqual([fulfilled(2), rejected('item'), rejected(undefined)]);
});

test('collect goes on past items that the limiter refuses', async () => {
  let calls = 0;
  const limiter = {
    run: async (task, context) => (calls++ ? task(context) : Promise.reject('no')),
  };
  const error = await map([1, 2], { errors: 'collect', limiter }, double).catch((reason) => reason);
  expect(error.results).toEqual([rejected('no'), fulfilled(4)]);
});

test('shows a failure to the limiter, even a synchronous one', async () => {
  let seen;
  const limiter = { run: (task, context) => (seen = task(context)) };
  await stateOf(map([1], { limiter }, throwing('thrown')));
  expect(await stateOf(seen)).toEqual(rejected('thrown'));
});

test('drain waits for the source to close, but not for a promised item', async () => {
  const cleanUp = gate();
  async function* source() {
    try {
      yield* [1, 2];
    } finally {
      await cleanUp.promise;
    }
  }
  const options = { errors: 'drain' };
  expect(await stateOf(map([never(), 1], options, throwing('x')))).toEqual(rejected('x'));

  const state = await stateOf(map(source(), options, throwing('x')));
  expect(state).toEqual(pending);
  cleanUp.resolve();
  await flush();
  expect(state).toEqual(rejected('x'));
});

describe('chunk', () => {
  let busyMs;
  const busy = (value) => ((busyMs += 10), value);

  beforeEach(() => {
    useFakeClock();
    busyMs = 0;
    jest.spyOn(performance, 'now').mockImplementation(() => busyMs);
  });
  afterEach(() => {
    delete globalThis.requestIdleCallback;
    delete globalThis.cancelIdleCallback;
  });

  test.each([
    [30, 30],
    ['idle', 20],
  ])('%p gives way after %d ms of 10 ms items', async (chunk, sliceMs) => {
    const state = await stateOf(map(range(6), { chunk }, busy));
    expect(busyMs).toBe(sliceMs);
    await advance(10);
    expect(state).toEqual(fulfilled(range(6)));
  });

  test('implies a concurrency of 1', async () => {
    const task = manualTask();
    await stateOf(map(range(3), { chunk: 50, concurrency: 3 }, task));
    expect(task.calls).toHaveLength(1);
  });

  test('after a first slice, works only in idle time, and does one item even in none', async () => {
    const requests = [];
    globalThis.requestIdleCallback = (callback) => requests.push(callback);
    const state = await stateOf(map(range(6), { chunk: 'idle' }, busy));
    expect(busyMs).toBe(20);
    requests.shift()({ timeRemaining: () => 25 });
    expect(busyMs).toBe(50);
    requests.shift()({ timeRemaining: () => 0 });
    await flush();
    expect([state, requests]).toEqual([fulfilled(range(6)), []]);
  });

  test('a short map finishes on a page that is never idle', async () => {
    globalThis.requestIdleCallback = () => 1;
    expect(await stateOf(map([1], { chunk: 'idle' }, busy))).toEqual(fulfilled([1]));
  });

  test('a number does not wait for idle time', async () => {
    globalThis.requestIdleCallback = jest.fn();
    const state = track(map(range(4), { chunk: 20 }, busy));
    await advance(10);
    expect(state).toEqual(fulfilled(range(4)));
    expect(globalThis.requestIdleCallback).not.toHaveBeenCalled();
  });

  test('reads nothing in idle time that could not be cancelled', async () => {
    const requests = [];
    globalThis.requestIdleCallback = (callback) => requests.push(callback);
    const [source, controller] = [lazy(range(4)), new AbortController()];
    const state = track(map(source, { chunk: 'idle', signal: controller.signal }, busy));
    controller.abort('stop');
    requests.shift()({ timeRemaining: () => 50 });
    await flush();
    expect([state, source.reads]).toEqual([rejected('stop'), 2]);
  });

  test('an abort between slices cancels the next one', async () => {
    globalThis.requestIdleCallback = () => 7;
    globalThis.cancelIdleCallback = jest.fn();
    const controller = new AbortController();
    const { signal } = controller;
    const states = [5, 'idle'].map((chunk) => track(map(range(4), { chunk, signal }, busy)));
    controller.abort('stop');
    await flush();
    expect(states).toEqual([rejected('stop'), rejected('stop')]);
    expect(jest.getTimerCount()).toBe(0);
    expect(globalThis.cancelIdleCallback).toHaveBeenCalledWith(7);
  });
});

test('leaves its input alone, and gives a new array without holes', async () => {
  const input = Object.freeze(Object.assign(Array(3), { 0: 1, 2: 3 }));
  const results = await map(input, { concurrency: 2 }, async (value, index) => [value, index]);
  expect(results).toStrictEqual([
    [1, 0],
    [undefined, 1],
    [3, 2],
  ]);
  const empty = [];
  expect(await map(empty, String)).not.toBe(empty);
});

test('fail-fast does not wait for the source to close', async () => {
  const source = {
    [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: never }),
  };
  expect(await stateOf(map(source, { concurrency: 1 }, throwing('bad')))).toEqual(rejected('bad'));
});

test('an item whose value arrives after a stop does not go to the limiter', async () => {
  const [item, controller, limiter] = [gate(), new AbortController(), { run: jest.fn() }];
  const state = track(map([item.promise], { limiter, signal: controller.signal }, double));
  controller.abort('stop');
  item.resolve(1);
  await flush();
  expect(state).toEqual(rejected('stop'));
  expect(limiter.run).not.toHaveBeenCalled();
});

test('takes a limiter that gives its task no context', async () => {
  const limiter = { run: async (task) => task() };
  expect(await stateOf(map([1, 2], { limiter }, double))).toEqual(fulfilled([2, 4]));
});

test("a signal first read after its item has finished is not the next item's", async () => {
  const task = manualTask();
  const state = track(map(range(2), { concurrency: 1 }, task));
  task.calls[0].resolve();
  await flush();
  const signals = task.calls.map(({ context }) => context.signal);
  task.calls[1].reject('bad');
  await flush();
  expect(state).toEqual(rejected('bad'));
  expect(signals[0]).not.toBe(signals[1]);
  expect(signals[0].aborted).toBe(false);
});

test('takes each error mode by name, and lists them when it is given another', async () => {
  expect(await map([1], { errors: 'fail-fast' }, double)).toEqual([2]);
  expect(() => map([], { errors: 'ignore' }, double)).toThrow(
    'map: errors must be fail-fast or drain or collect, got "ignore"',
  );
});
