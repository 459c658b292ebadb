import { contract } from '#testing';
import { attempt } from './index.js';

contract('attempt', {
  task: (task) => attempt(task),
  lacks: ['signal'],
  misuse: [[() => attempt(1), 'fn', '1']],
});

test('calls at once, with exactly the arguments', async () => {
  const fn = jest.fn(() => 'result');
  const call = attempt(fn, 1, 2);
  expect(fn.mock.calls).toEqual([[1, 2]]);
  await expect(call).resolves.toBe('result');
});
