import { contract, flush, lazy, manualTask, never, rejected, track } from '#testing';
import { race } from './index.js';

contract('race', {
  contest: (tasks, signal) => race(tasks, { signal }),
  misuse: [[() => race(never()), 'tasks', 'object']],
});

test('a failure wins too, and aborts the rest with its error', async () => {
  const task = manualTask();
  const state = track(race([task, task]));
  task.calls[1].reject('first');
  await flush();
  expect(state).toEqual(rejected('first'));
  expect(task.calls[0].context.signal.reason).toBe('first');
});

test('among those that are ready, the earliest wins, as with Promise.race', async () => {
  expect(await race([never(), Promise.resolve('promise'), 'value', () => 'task'])).toBe('promise');
  expect(await race(new Set(['value', Promise.reject('promise')]))).toBe('value');
});

test('a task that aborts the race as it starts is told to stop too', async () => {
  const controller = new AbortController();
  let own;
  const aborting = ({ signal }) => {
    own = signal;
    controller.abort('stop');
    return never();
  };
  await expect(race([aborting], { signal: controller.signal })).rejects.toBe('stop');
  expect(own.reason).toBe('stop');
});

test('does not read a lazy input under a signal that has aborted', async () => {
  const source = lazy([1]);
  await expect(race(source, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  expect(source.reads).toBe(0);
});
