import { contract, flush, manualTask, throwing } from '#testing';
import { any } from './index.js';

const unwrap = (error) => Promise.reject(error instanceof AggregateError ? error.errors[0] : error);

contract('any', {
  contest: (tasks, signal) => any(tasks, { signal }).catch(unwrap),
  misuse: [[() => any(), 'tasks', 'undefined']],
});

test('passes over failures, and counts undefined as a win', async () => {
  expect(
    await any([throwing('a'), Promise.reject('b'), undefined, flush().then(() => 1)]),
  ).toBeUndefined();
});

test('gives all errors in input order', async () => {
  const task = manualTask();
  const call = any([task, task]);
  task.calls[1].reject(undefined);
  task.calls[0].reject('first');
  await expect(call).rejects.toBeInstanceOf(AggregateError);
  await expect(call).rejects.toHaveProperty('errors', ['first', undefined]);
});
