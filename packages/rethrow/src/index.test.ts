import { contract, flush, manualTask, pending, rejected, stateOf, throwing } from '#testing';
import { rethrow } from './index.js';

contract('rethrow', {
  follows: (promise) => promise.catch(rethrow(() => {})),
  misuse: [[() => rethrow(), 'fn', 'undefined']],
});

test('waits for the callback, then throws the error again', async () => {
  const task = manualTask();
  const state = await stateOf(Promise.reject('error').catch(rethrow(task)));
  expect([state, task.calls[0].args]).toEqual([pending, ['error']]);
  task.calls[0].resolve();
  await flush();
  expect(state).toEqual(rejected('error'));
});

test("the callback's own failure takes over", () =>
  expect(rethrow(throwing('new'))('old')).rejects.toBe('new'));
