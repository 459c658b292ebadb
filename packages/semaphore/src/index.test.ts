import { map } from '@erelong/map';
import fc from 'fast-check';
import {
  contract,
  flush,
  fulfilled,
  manualTask,
  never,
  range,
  removeFrom,
  scriptsOf,
  stateOf,
  track,
} from '#testing';
import { semaphore } from './index.js';

contract('semaphore', {
  limiter: (permits) => semaphore(permits).run,
  waits(signal) {
    const permits = semaphore(1);
    permits.tryAcquire();
    return permits.acquire({ signal });
  },
  misuse: [
    [() => semaphore(0), 'permits', '0', RangeError],
    [() => semaphore(2).run(never()), 'task', 'object'],
    [() => semaphore(2).run(never, { weight: 3 }), 'weight', '3', RangeError],
    [() => semaphore(2).acquire({ weight: 0.5 }), 'weight', '0.5', RangeError],
    [() => semaphore(2).acquire({ weight: 0 }), 'weight', '0', RangeError],
    [() => semaphore(2).tryAcquire({ weight: '1' }), 'weight', '"1"'],
  ],
});

test('follows a model through acquiring, aborting and releasing twice, with weights', () =>
  fc.assert(
    fc.asyncProperty(
      scriptsOf('acquire', 'acquire', 'try', 'abort', 'release', 'release'),
      async (script) => {
        const permits = semaphore(4);
        const [calls, line] = [[], []];
        let free = 4;

        for (const [verb, pick] of script) {
          const weight = 1 + (pick % 4);
          const call = calls[pick % calls.length];
          if (verb === 'acquire') {
            const controller = new AbortController();
            const state = track(permits.acquire({ weight, signal: controller.signal }));
            line.push(calls[calls.push({ weight, controller, state, expected: 'pending' }) - 1]);
          } else if (verb === 'try') {
            const release = permits.tryAcquire({ weight });
            expect(!!release).toBe(line.length === 0 && weight <= free);
            release?.();
          } else if (verb === 'abort' && call) {
            call.controller.abort();
            if (removeFrom(line, call)) call.expected = 'rejected';
          } else if (call?.expected === 'fulfilled') {
            call.state.value();
            free += call.weight;
            call.weight = 0;
          }
          while (line[0]?.weight <= free) {
            free -= line[0].weight;
            line.shift().expected = 'fulfilled';
          }

          await flush();
          expect(calls.map(({ state }) => state.status)).toEqual(
            calls.map(({ expected }) => expected),
          );
          expect([permits.available, permits.waiting]).toEqual([free, line.length]);
        }
      },
    ),
  ));

test('waiters that share a signal all leave, and take no permit with them', async () => {
  const permits = semaphore(2);
  const controller = new AbortController();
  const task = jest.fn();
  permits.tryAcquire();
  for (const weight of [2, 1]) track(permits.run(task, { weight, signal: controller.signal }));
  controller.abort();
  await flush();
  expect([task.mock.calls, permits.available, permits.waiting]).toEqual([[], 1, 0]);
});

test('a permit suits `using`', async () => {
  const permits = semaphore(1);
  {
    using release = await permits.acquire();
    expect([typeof release, permits.available]).toEqual(['function', 0]);
  }
  expect(permits.available).toBe(1);
});

test('is shared fairly by collection helpers', async () => {
  const limiter = semaphore(2);
  const task = manualTask();
  const calls = ['a', 'b'].map((name) => map(Array(4).fill(name), { limiter }, task));
  await flush();
  expect([task.calls.length, limiter.waiting]).toEqual([2, 2]);
  for (const index of range(8)) await stateOf(Promise.resolve(task.calls[index].resolve(index)));
  expect(task.calls.map(({ args }) => args[0]).join('')).toBe('aaababbb');
  expect(await stateOf(calls[0])).toEqual(fulfilled([0, 1, 2, 4]));
});

test('without a signal too, acquire takes just its weight and is counted while it waits', async () => {
  const permits = semaphore(3);
  const releaseOne = await permits.acquire();
  const all = track(permits.acquire({ weight: 3 }));
  await flush();
  expect([permits.available, permits.waiting]).toEqual([2, 1]);
  releaseOne();
  await flush();
  expect([permits.available, permits.waiting]).toEqual([0, 0]);
  all.value();
  expect(permits.available).toBe(3);
});

test('a release function is disposable, also where compilers must make up the symbol', () => {
  const permits = semaphore(1);
  permits.tryAcquire()[Symbol.dispose ?? Symbol.for('Symbol.dispose')]();
  expect(permits.available).toBe(1);
});

test('a refused weight is told what would fit', () => {
  expect(() => semaphore(2).acquire({ weight: 3 })).toThrow('a whole number from 1 to 2, got 3');
});

test('permits can be changed while in use', async () => {
  const permits = semaphore(3);
  const release = permits.tryAcquire({ weight: 3 });
  const [heavy, light] = [3, 2].map((weight) => track(permits.acquire({ weight })));
  permits.permits = 2;
  await flush();
  expect([heavy.reason.name, permits.available, permits.running, permits.waiting]).toEqual([
    'LimitError',
    0,
    1,
    1,
  ]);
  permits.permits = 5;
  await flush();
  release();
  expect([light.status, permits.available]).toEqual(['fulfilled', 3]);
  await expect(permits.acquire({ weight: 4, maxWait: 0 })).rejects.toMatchObject({
    name: 'LimitError',
  });
  expect(() => (permits.permits = 0)).toThrow('semaphore: permits must be');
});
