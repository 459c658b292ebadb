import { contract, flush, manualTask } from '#testing';
import { find } from './index.js';

contract('find', { collection: find, lacks: ['collect'] });

test('gives the awaited item, even a falsy one, or undefined', async () => {
  expect(await find([1, Promise.resolve(0)], (n) => n === 0)).toBe(0);
  expect(await find(() => false)([1])).toBeUndefined();
});

test('an earlier match beats a faster one', async () => {
  const task = manualTask();
  const call = find(['slow', 'fast'], { concurrency: 2 }, task);
  task.calls[1].resolve(true);
  await flush();
  task.calls[0].resolve(true);
  expect(await call).toBe('slow');
});
