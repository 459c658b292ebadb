import { asTasks, contract, manualTask, stateOf } from '#testing';
import { all } from './index.js';

contract('all', { collection: (input, options, fn) => all(asTasks(input, fn), options) });

test('takes tasks, promises and values, and keeps their order', async () => {
  expect(await all([async () => 1, Promise.resolve(2), 3, () => 4, null])).toEqual([
    1,
    2,
    3,
    4,
    null,
  ]);
  expect(await Promise.resolve(new Set([() => 1])).then(all)).toEqual([1]);
});

test('does not call a function that a promise or task gives', async () => {
  const fn = jest.fn();
  expect(await all([Promise.resolve(fn), () => fn])).toEqual([fn, fn]);
  expect(fn).not.toHaveBeenCalled();
});

test('is unlimited by default, and passes only the context', async () => {
  const task = manualTask();
  await stateOf(all(Array(20).fill(task)));
  expect(task.calls.map(({ args }) => args.length)).toEqual(Array(20).fill(1));
});
