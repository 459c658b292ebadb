import { contract, flush, fulfilled, manualTask, pending, stateOf } from '#testing';
import { tap } from './index.js';

contract('tap', {
  task: (task) => tap(task)(),
  lacks: ['signal'],
  misuse: [[() => tap(), 'fn', 'undefined']],
});

test('waits for the callback, then passes the value on', async () => {
  const task = manualTask();
  const state = await stateOf(Promise.resolve('value').then(tap(task)));
  expect([state, task.calls[0].args]).toEqual([pending, ['value']]);
  task.calls[0].resolve('ignored');
  await flush();
  expect(state).toEqual(fulfilled('value'));
});
