import { contract, throwing } from '#testing';
import { flow } from './index.js';

contract('flow', {
  task: (task) => flow(0, task),
  follows: flow,
  lacks: ['signal'],
  misuse: [[() => flow(0, String, null), 'step 2', 'null']],
});

test('awaits the value and each step, and passes nothing else', async () => {
  expect(
    await flow(
      Promise.resolve(1),
      async (n) => n + 1,
      (...args) => args,
    ),
  ).toEqual([2]);
});

test('runs no step after a failure', async () => {
  const later = jest.fn();
  await expect(flow(0, throwing('error'), later)).rejects.toBe('error');
  expect(later).not.toHaveBeenCalled();
});
