import {
  advance,
  contract,
  flush,
  fulfilled,
  isReleased,
  manualTask,
  never,
  pending,
  rejected,
  stateOf,
  throwing,
  track,
  unhandledRejections,
  useFakeClock,
} from '#testing';
import { atLeast } from './index.js';

contract('atLeast', {
  task(task, signal) {
    const call = atLeast(task, 1, { signal });
    jest.advanceTimersByTime(1);
    return call;
  },
  waits: (signal) => atLeast('value', 100, { signal }),
  timer: (ms) => atLeast('value', ms),
  misuse: [[() => atLeast(never, NaN), 'ms', 'NaN']],
});

beforeEach(useFakeClock);

test('holds back either outcome', async () => {
  const states = [async () => 1, throwing(2), Promise.reject(undefined)].map((work) =>
    track(atLeast(work, 100)),
  );
  await advance(99);
  expect(states).toEqual([pending, pending, pending]);
  await advance(1);
  expect(states).toEqual([fulfilled(1), rejected(2), rejected(undefined)]);
});

test('adds nothing to work that takes longer', async () => {
  const task = manualTask();
  const state = track(atLeast(task, 100));
  await advance(150);
  expect(state).toEqual(pending);
  task.calls[0].resolve('late');
  await flush();
  expect(state).toEqual(fulfilled('late'));
});

test('observes a promise under a signal that has aborted', async () => {
  const call = () =>
    void track(atLeast(Promise.reject('work'), 1, { signal: AbortSignal.abort() }));
  expect(await unhandledRejections(call)).toEqual([]);
});

test('after an abort, a promise that never settles holds nothing', async () => {
  const forever = never();
  const use = (reason) => {
    const controller = new AbortController();
    const call = atLeast(forever, 1, { signal: controller.signal });
    controller.abort(reason);
    return stateOf(call);
  };
  expect(await isReleased(use)).toBe(true);
  track(forever);
});

test('does not end early when its timer does', async () => {
  useFakeClock();
  const onTime = setTimeout;
  jest.spyOn(globalThis, 'setTimeout').mockImplementationOnce((end, ms) => onTime(end, ms - 1));
  const state = track(atLeast('done', 10));
  await advance(9);
  expect(state).toEqual(pending);
  await advance(1);
  expect(state).toEqual(fulfilled('done'));
});
