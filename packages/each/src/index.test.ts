import { contract, lazy, manualTask, stateOf } from '#testing';
import { each } from './index.js';

contract('each', { collection: each, lacks: ['context'] });

test('resolves to a new array of the awaited items', async () => {
  const input = [1, 2];
  expect(await each([1, Promise.resolve(2)], () => 'ignored')).toEqual(input);
  expect(await each(input, () => {})).not.toBe(input);
});

test('passes exactly value, index and length, which a lazy input lacks', async () => {
  const fn = jest.fn();
  await each(['a'], fn);
  await each(fn)(lazy(['b']));
  expect(fn.mock.calls).toStrictEqual([
    ['a', 0, 1],
    ['b', 0, undefined],
  ]);
});

test.each([undefined, {}])('is serial with options %p', async (options) => {
  const task = manualTask();
  await stateOf(each([1, 2], options, task));
  expect(task.calls).toHaveLength(1);
});
