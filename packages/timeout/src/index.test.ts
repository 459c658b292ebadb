import {
  advance,
  contract,
  gate,
  heapGrowth,
  never,
  unhandledRejections,
  useFakeClock,
} from '#testing';
import { timeout } from './index.js';

contract('timeout', {
  timer: (ms) => timeout(never(), ms),
  follows: (promise) =>
    timeout(promise, 10).then(({ reflection }) => Promise.reject(reflection.error)),
  misuse: [
    [() => timeout(never, 1), 'promise', 'function'],
    [() => timeout(never()), 'ms', 'undefined'],
  ],
});

beforeEach(useFakeClock);

test('reflects a promise that is in time, and clears its timer', async () => {
  const promise = Promise.resolve('value');
  const result = await timeout(promise, 100);
  const reflection = { isResolved: true, isRejected: false, value: 'value' };
  expect(result).toEqual({ timedout: false, reflection, promise });
  expect(result.promise).toBe(promise);
  expect(jest.getTimerCount()).toBe(0);
});

test('hands back a late promise, which can be waited for again', async () => {
  const { promise, reject } = gate();
  const first = timeout(promise, 100);
  await advance(100);
  expect(await first).toStrictEqual({ timedout: true, reflection: undefined, promise });

  const second = timeout(promise, 100);
  expect(await unhandledRejections(() => reject('late'))).toEqual([]);
  expect((await second).reflection.error).toBe('late');
  expect((await timeout(promise, 100)).reflection.error).toBe('late');
});

test('holds constant memory against a promise that never settles', async () => {
  const promise = never();
  const growth = await heapGrowth(() => {
    for (let round = 0; round < 30_000; round++) {
      timeout(promise, 1);
      jest.advanceTimersByTime(1);
    }
  });
  expect(growth).toBeLessThan(1e6);
  expect(promise).toBeInstanceOf(Promise);
});
