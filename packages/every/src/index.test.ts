import { contract, flush, fulfilled, lazy, manualTask, track } from '#testing';
import { every } from './index.js';

contract('every', { collection: every, carryOn: true, lacks: ['collect'] });

test('is true when all pass, or there are none', async () => {
  expect(await every([1, Promise.resolve(2)], async (n) => n)).toBe(true);
  expect(await every(() => false)([])).toBe(true);
});

test('stops at the first item that does not pass', async () => {
  const source = lazy([1, 0, 1]);
  expect(await every(source, async (n) => n)).toBe(false);
  expect(source).toMatchObject({ reads: 2, closes: 1 });
});

test('answers as soon as any item fails the test, and signals all the others', async () => {
  const task = manualTask();
  const state = track(every([0, 1, 2], { concurrency: 3 }, task));
  task.calls[1].resolve(false);
  await flush();
  expect(state).toEqual(fulfilled(false));
  expect([0, 2].map((index) => task.calls[index].context.signal.aborted)).toEqual([true, true]);
});
