import { contract, flush, never, range } from '#testing';
import { mutex } from './index.js';

contract('mutex', {
  limiter: () => mutex().run,
  lacks: ['limit'],
  misuse: [[() => mutex().run(never, { weight: 2 }), 'weight', '2', RangeError]],
});

test('keeps read-modify-write steps apart', async () => {
  const lock = mutex();
  let counter = 0;
  const increment = async () => {
    const before = counter;
    await flush();
    counter = before + 1;
  };
  await Promise.all(range(10).map(() => lock.run(increment)));
  expect(counter).toBe(10);
});

test('a second release does not free the next holder', async () => {
  const lock = mutex();
  const release = await lock.acquire();
  const next = lock.acquire();
  release();
  release();
  await next;
  expect(lock.tryAcquire()).toBeUndefined();
});
