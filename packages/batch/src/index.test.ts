import { AsyncLocalStorage } from 'node:async_hooks';
import fc from 'fast-check';
import {
  advance,
  contract,
  flush,
  fulfilled,
  gate,
  listenerCount,
  manualTask,
  never,
  pending,
  range,
  refedTimersAfter,
  rejected,
  removeFrom,
  scriptsOf,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { batch } from './index.js';

contract('batch', {
  task: (task, signal) =>
    batch(async (_keys, context) => [await task(context)], { maxSize: 1 })('key', { signal }),
  waits: (signal) => batch(never, { wait: 100 })('key', { signal }),
  timer: (wait) => batch((keys) => keys, { wait })('key'),
  misuse: [
    [() => batch(), 'loadMany', 'undefined'],
    [() => batch(never, { maxSize: 0 }), 'maxSize', '0', RangeError],
    [() => batch(never, { wait: -1 }), 'wait', '-1', RangeError],
  ],
});

const doubling = () => jest.fn(async (keys) => keys.map((key) => key * 2));
const keysOf = (loadMany) => loadMany.mock.calls.map(([keys]) => keys);

test('gathers a burst of calls, even a few awaits apart, with every kind of timer faked', async () => {
  jest.useFakeTimers();
  const loadMany = doubling();
  const load = batch(loadMany);
  const late = async (key) => {
    for (let tick = 0; tick < key * 3; tick++) await null;
    return load(key);
  };
  expect(await Promise.all([...[0, 0].map(load), ...[1, 2, 3, 4].map(late)])).toEqual([
    0, 0, 2, 4, 6, 8,
  ]);
  await load(5);
  expect(keysOf(loadMany)).toEqual([[0, 0, 1, 2, 3, 4], [5]]);
});

test('follows a model of size, wait, flush and aborts', () => {
  useFakeClock();
  return fc.assert(
    fc.asyncProperty(
      scriptsOf('load', 'load', 'load', 'abort', 'advance', 'flush'),
      async (script) => {
        jest.clearAllTimers();
        const loadMany = doubling();
        const load = batch(loadMany, { maxSize: 3, wait: 10 });
        const [calls, gathering, expected] = [[], [], []];
        let left;

        for (const [key, [verb, pick]] of script.entries()) {
          const call = calls[pick % calls.length];
          if (verb === 'load') {
            const controller = new AbortController();
            calls.push({ key, controller, state: track(load(key, controller)), expected: pending });
            if (gathering.push(calls.at(-1)) === 1) left = 10;
          } else if (verb === 'abort' && call) {
            call.controller.abort('abort');
            if (removeFrom(gathering, call)) call.expected = rejected('abort');
          } else if (verb === 'advance') {
            await advance(pick % 8);
            left -= pick % 8;
          } else if (verb === 'flush') await load.flush();

          if (gathering.length > 0 && (gathering.length === 3 || left <= 0 || verb === 'flush')) {
            expected.push(gathering.map((sent) => sent.key));
            for (const sent of gathering.splice(0)) sent.expected = fulfilled(sent.key * 2);
          }
          await flush();
          expect(keysOf(loadMany)).toEqual(expected);
          expect(calls.map(({ state }) => state)).toEqual(calls.map((one) => one.expected));
          expect(jest.getTimerCount()).toBe(Math.min(gathering.length, 1));
        }
      },
    ),
  );
});

test('a Map answers by key, and a promise in the results fails only its caller', async () => {
  const load = batch(
    () =>
      new Map([
        ['a', 1],
        ['b', Promise.reject('b')],
      ]),
  );
  expect(await Promise.allSettled(['b', 'missing', 'a'].map(load))).toEqual([
    rejected('b'),
    fulfilled(),
    fulfilled(1),
  ]);
});

test('answers by position even if loadMany uses up its keys', async () => {
  const load = batch((keys) => keys.splice(0));
  expect(await Promise.all(range(3).map(load))).toEqual(range(3));
});

test.each([
  ['throws', throwing(new Error('thrown')), 'thrown'],
  [
    'gives too few',
    () => [Promise.reject()],
    'batch: the number of results must be 2, one for each key, got 1',
  ],
  ['gives too many', () => range(3), 'got 3'],
  ['gives no list', () => {}, 'must be an array or a Map, got undefined'],
])('every caller is rejected when loadMany %s', async (_, loadMany, message) => {
  const { signal } = new AbortController();
  const load = batch(loadMany);
  const calls = range(2).map((key) => load(key, { signal }));
  await Promise.all(calls.map((call) => expect(call).rejects.toThrow(message)));
  expect(listenerCount(signal)).toBe(0);
});

test('a batch in flight is aborted only when all its callers have', async () => {
  const loadMany = manualTask();
  const load = batch(loadMany);
  const controllers = range(2).map(() => new AbortController());
  for (const controller of controllers) track(load('key', controller));
  expect(await stateOf(load.flush())).toEqual(pending);
  const aborted = controllers.map(
    (controller) => (controller.abort(), loadMany.calls[0].context.signal.aborted),
  );
  expect(aborted).toEqual([false, true]);
});

test.each([
  ['at the end of the turn', {}, () => {}],
  ['after a wait', { wait: 5 }, () => advance(5)],
  ['when flushed by another', { wait: 5 }, (load) => load.flush()],
])('with a group, each tenant is loaded in its own context, %s', async (_, options, send) => {
  useFakeClock();
  const storage = new AsyncLocalStorage();
  const loadMany = (keys) => keys.map(() => `${keys} as ${storage.getStore()}`);
  const load = batch(loadMany, { ...options, group: () => storage.getStore() });
  const calls = ['a', 'b', 'a'].map((tenant, key) => storage.run(tenant, load, key));
  await storage.run('other', send, load);
  expect(await Promise.all(calls)).toEqual(['0,2 as a', '1 as b', '0,2 as a']);
  storage.disable();
});

test.each([
  ['real timers', () => jest.useRealTimers(), 5000],
  ['a faked nextTick', () => jest.useFakeTimers(), 500],
])('under %s, keeps one turn whole through layers of middleware', async (_, setUp, ticks) => {
  setUp();
  const load = batch((keys) => keys.map(() => keys));
  const late = async () => {
    for (let tick = 0; tick < ticks; tick++) await null;
    return load(2);
  };
  expect(await Promise.all([load(1), late()])).toEqual(Array(2).fill([1, 2]));
});

test('flush waits for promised values, and for batches that had gone already', async () => {
  const values = [gate(), gate()];
  const load = batch((keys) => keys.map((key) => values[key]?.promise), { maxSize: 2 });
  const { signal } = new AbortController();
  const calls = [load(0), load('plain'), load(1, { signal })].map(track);
  const flushed = load.flush().then(() => calls.map(({ status }) => status));
  values[1].reject('no');
  expect(await stateOf(flushed)).toEqual(pending);
  values[0].resolve();
  expect(await flushed).toEqual(['fulfilled', 'fulfilled', 'rejected']);
});

test.each([
  [undefined, 1],
  [false, 0],
])('with ref %p, the wait leaves %d timers that keep the process alive', async (ref, count) => {
  useFakeClock();
  const load = batch((keys) => keys, { wait: 5, ref });
  expect(await refedTimersAfter(() => void load('key'))).toHaveLength(count);
});

test('a full batch whose callers all abort before it is sent loads nothing', async () => {
  const [loadMany, controller] = [jest.fn(), new AbortController()];
  const load = batch(loadMany, { maxSize: 1, group: String });
  const calls = Promise.allSettled([load('key', { signal: controller.signal })]);
  controller.abort();
  await Promise.all([calls, load.flush()]);
  expect(loadMany).not.toHaveBeenCalled();
});
