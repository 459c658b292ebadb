import fc from 'fast-check';
import {
  advance,
  contract,
  flush,
  fulfilled,
  isReleased,
  manualTask,
  never,
  pending,
  rejected,
  scriptsOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { memoize } from './index.js';

contract('memoize', {
  task: (task) => memoize(task)(),
  lacks: ['signal'],
  misuse: [
    [() => memoize(), 'fn', 'undefined'],
    [() => memoize(never, { key: 'id' }), 'key', '"id"'],
    [() => memoize(never, { ttl: -1 }), 'ttl', '-1', RangeError],
    [() => memoize(never, { stale: '1' }), 'stale', '"1"'],
    [() => memoize(never, { max: NaN }), 'max', 'NaN', RangeError],
  ],
});

beforeEach(useFakeClock);

test('follows a model of sharing, expiry, staleness and eviction', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        ttl: fc.constantFrom(0, 10, Infinity),
        stale: fc.constantFrom(0, 10),
        max: fc.nat(3),
      }),
      scriptsOf(
        'get',
        'get',
        'get',
        'get',
        'resolve',
        'resolve',
        'resolve',
        'reject',
        'advance',
        'delete',
        'clear',
      ),
      async (options, script) => {
        const { ttl, stale, max } = options;
        const backend = manualTask();
        const get = memoize(backend, options);
        const [results, flights, open, calls] = [new Map(), new Map(), [], []];
        const use = (key, result) => (results.delete(key), results.set(key, result));

        for (const [step, [verb, pick]] of script.entries()) {
          const key = pick % 4;
          if (verb === 'get') {
            const before = backend.calls.length;
            const state = track(get(key));
            const age = performance.now() - (results.get(key)?.time ?? -Infinity);
            const fetches = age >= ttl && !flights.has(key);
            expect(backend.calls).toHaveLength(before + fetches);
            if (fetches) open.push(flights.set(key, backend.calls.at(-1)).get(key));
            if (age < ttl + stale) use(key, results.get(key));
            calls.push({ state, source: age < ttl + stale ? results.get(key) : flights.get(key) });
          } else if (verb === 'advance') await advance(pick % 15);
          else if (verb === 'delete')
            expect(get.delete(key)).toBe(results.delete(key) + flights.delete(key) > 0);
          else if (verb === 'clear') [get, results, flights].forEach((cache) => cache.clear());
          else if (open.length > 0) {
            const [flight] = open.splice(pick % open.length, 1);
            const [own] = flight.args;
            flight[verb](step);
            flight.outcome = verb === 'resolve' ? fulfilled(step) : rejected(step);
            flight.time = performance.now();
            if (flights.get(own) === flight) {
              flights.delete(own);
              if (verb === 'resolve' && ttl + stale > 0) use(own, flight);
              else if (results.has(own)) use(own, results.get(own));
              if (results.size > max) results.delete([...results.keys()][0]);
            }
          }
          await flush();
          expect(calls.map(({ state }) => state)).toEqual(
            calls.map(({ source }) => source.outcome ?? pending),
          );
          expect(jest.getTimerCount()).toBe(0);
        }
      },
    ),
    { numRuns: 200 },
  ));

test('without a key, all arguments count, by identity', async () => {
  const fn = jest.fn();
  const get = memoize(fn);
  const object = {};
  const distinct = [[], [undefined], [1], ['1'], [1, 2], [NaN], [object], [{}], ['__proto__']];
  for (const args of [...distinct, ...distinct]) await get(...args);
  expect(fn.mock.calls).toEqual(distinct);
  expect([get.delete(1), get.delete(1), get.delete(1, 2), get.delete()]).toEqual([
    true,
    false,
    true,
    true,
  ]);
});

test('a key function decides what is the same, and `this` is passed on', async () => {
  const object = {
    get: memoize(
      function (user) {
        return [this, user.name];
      },
      { key: ({ id }) => id },
    ),
  };
  const first = await object.get({ id: 1, name: 'first' });
  expect(first).toEqual([object, 'first']);
  expect(await object.get({ id: 1, name: 'second' })).toBe(first);
  await expect(memoize(never, { key: throwing('key') })()).rejects.toBe('key');
});

test('stale: true serves the old result for any length of time', async () => {
  let version = 0;
  const get = memoize(async () => ++version, { ttl: 10, stale: true });
  await get();
  await advance(1e9);
  expect([await get(), await flush(), await get()]).toEqual([1, undefined, 2]);
});

test('lets go of the arguments of failed and evicted calls', async () => {
  const get = memoize((_prefix, _key, fails) => fails && Promise.reject(), { max: 1 });
  expect(await isReleased((key) => get('prefix', key, true).catch(() => {}))).toBe(true);
  expect(await isReleased((key) => get('prefix', key).then(() => get('prefix', 'other')))).toBe(
    true,
  );
});

test('key gets the this of the call, and so can tell instances apart', async () => {
  function id() {
    return this.id;
  }
  const load = memoize(id, { key: id });
  expect(await Promise.all([load.call({ id: 1 }), load.call({ id: 2 })])).toEqual([1, 2]);
  expect([load.delete.call({ id: 1 }), load.delete.call({ id: 3 })]).toEqual([true, false]);
});

test('with a key, the index that map passes does not count', async () => {
  const fn = jest.fn();
  await Promise.all([7, 7, 7].map(memoize(fn, { key: (id) => id })));
  expect(fn).toHaveBeenCalledTimes(1);
});
