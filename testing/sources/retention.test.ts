import { AsyncLocalStorage } from 'node:async_hooks';
import * as erelong from 'erelong';
import { gate, heapGrowth, isReleased, never, stateOf } from '../support.js';

const { all, map, mapValues, mutex, props, reduce } = erelong;

const bad = () => Promise.reject('bad');
const leave = (stream) => Promise.all([stream.next(), stream.return()]);

const calls = {
  all: (pending) => all([pending, bad]),
  'all, behind the failure': (pending) => all([bad, pending], { concurrency: 1 }),
  'all, under a limiter': (pending) => all([pending, bad], { limiter: erelong.semaphore(2) }),
  settle: (pending, signal) => erelong.settle([pending], { signal }),
  map: (pending) => map([pending, 1], bad),
  'map, of a lazy input': (pending) => map([pending, 1].values(), bad),
  'map, under a limiter': (pending, signal) => map([pending], { limiter: mutex(), signal }, bad),
  'map, of a promised input': (pending, signal) => map(pending, { signal }, bad),
  props: (pending) => props({ pending, bad: bad() }),
  'props, of a promised input': (pending, signal) => props(pending, { signal }),
  'mapValues, of a promised input': (pending, signal) => mapValues(pending, { signal }, bad),
  'reduce, from a promise': (pending) => reduce(bad(), bad, pending),
  'whilst, from a promise': (initial, signal) => erelong.whilst(bad, bad, { initial, signal }),
  chunks: (pending) => leave(erelong.chunks([pending], { size: 1 })),
  merge: (pending) => leave(erelong.merge([pending, [pending]])),
  mapIterable: (pending) => leave(erelong.mapIterable([pending], String)),
};

test.each(Object.entries(calls))('a promise that hangs keeps nothing of %s', async (_, call) => {
  const pending = never();
  const repeat = async (times) => {
    for (let round = 0; round < times; round++) {
      const controller = new AbortController();
      const outcome = call(pending, controller.signal).catch(() => {});
      await null;
      controller.abort('stop');
      await outcome;
    }
  };
  // Compiled code grows the heap now and then. A leak does so every time.
  const growths = [];
  for (let run = 0; run < 3; run++) growths.push(await heapGrowth(() => repeat(2000)));
  expect(Math.min(...growths) / 2000).toBeLessThan(120);
  expect((await stateOf(pending)).status).toBe('pending');
});

test('a value that hangs keeps no other value of props alive', async () => {
  const pending = never();
  const use = (value) => stateOf(props({ value: Promise.resolve(value), pending, bad: bad() }));
  expect(await isReleased(use)).toBe(true);
  expect((await stateOf(pending)).status).toBe('pending');
});

test("a promise that another call gave up on does not bring that call's async context", async () => {
  const [storage, item] = [new AsyncLocalStorage(), gate()];
  await stateOf(storage.run('first', map, [item.promise, 1], bad));
  const second = storage.run('second', map, [item.promise], () => storage.getStore());
  item.resolve();
  expect(await second).toEqual(['second']);
  storage.disable();
});
