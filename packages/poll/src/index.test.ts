import {
  advance,
  contract,
  fulfilled,
  manualTask,
  never,
  rejected,
  track,
  useFakeClock,
} from '#testing';
import { poll, TimeoutError } from './index.js';

contract('poll', {
  waits: (signal) => poll(() => false, { timeout: 1000, signal }),
  follows: (promise) => poll(() => promise),
  timer: (timeout) => poll(never, { timeout }),
  misuse: [
    [() => poll(), 'fn', 'undefined'],
    [() => poll(never, { interval: -1 }), 'interval', '-1', RangeError],
    [() => poll(never, { timeout: '1' }), 'timeout', '"1"'],
  ],
});

beforeEach(useFakeClock);

test('checks at once and then every 100 ms, until a result is truthy', async () => {
  const results = [0, undefined, 'ready'];
  const state = track(poll(async () => results.shift(), { timeout: 1000 }));
  await advance(199);
  expect(results).toEqual(['ready']);
  await advance(1);
  expect([state, jest.getTimerCount()]).toEqual([fulfilled('ready'), 0]);
});

test('a timeout aborts the check under way, and none follows', async () => {
  const task = manualTask();
  const state = track(poll(task, { interval: 10, timeout: 50 }));
  await advance(50);
  expect(state).toEqual(rejected(expect.any(TimeoutError)));
  expect(task.calls[0].context.signal.reason).toBe(state.reason);
  task.calls[0].resolve(false);
  await advance(100);
  expect(task.calls).toHaveLength(1);
});

test('an interval of 0 does not starve the timeout', async () => {
  const state = track(poll(() => false, { interval: 0, timeout: 5 }));
  await advance(5);
  expect([state, jest.getTimerCount()]).toEqual([rejected(expect.any(TimeoutError)), 0]);
});
