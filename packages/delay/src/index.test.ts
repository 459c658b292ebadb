import {
  advance,
  contract,
  fulfilled,
  listenerCount,
  pending,
  track,
  useFakeClock,
} from '#testing';
import { delay, delayChain, delayUntil } from './index.js';

contract('delay', {
  timer: delay,
  waits: (signal) => delay(100, 'value', { signal }),
  misuse: [
    [() => delay(NaN), 'ms', 'NaN'],
    [() => delay('5'), 'ms', '"5"'],
  ],
});
contract('delayChain', {
  timer: (ms) => delayChain(ms)(),
  waits: (signal) => delayChain(100, { signal })(),
  misuse: [[() => delayChain(), 'ms', 'undefined']],
});
contract('delayUntil', {
  waits: (signal) => delayUntil(Date.now() + 100, { signal }),
  misuse: [
    [() => delayUntil(new Date('soon')), 'date', 'NaN'],
    [() => delayUntil('soon'), 'date', '"soon"'],
  ],
});

beforeEach(useFakeClock);

test('resolves to the value and lets go of the signal', async () => {
  const { signal } = new AbortController();
  const states = [delay(10, 'a', { signal }), Promise.resolve('b').then(delayChain(10))].map(track);
  await advance(10);
  expect(states).toEqual([fulfilled('a'), fulfilled('b')]);
  expect(listenerCount(signal)).toBe(0);
});

test('a moment that has gone by takes one timer turn', async () => {
  const states = [delay(-5), delayUntil(new Date(0))].map(track);
  await advance(0);
  expect(states).toEqual([fulfilled(), fulfilled()]);
});

test.each([undefined, true, false])(
  'ref: %p decides whether the timer holds the process',
  (ref) => {
    const timers = jest.spyOn(globalThis, 'setTimeout');
    delay(10, undefined, { ref });
    expect(timers.mock.results[0].value.hasRef()).toBe(ref ?? true);
  },
);

test('delayUntil does not resolve early when the clock is set back', async () => {
  const state = track(delayUntil(new Date(Date.now() + 100)));
  jest.setSystemTime(Date.now() - 30);
  await advance(129);
  expect(state).toEqual(pending);
  await advance(1);
  expect(state).toEqual(fulfilled());
});

test('delayUntil is at most a minute late after the machine has slept', async () => {
  const state = track(delayUntil(Date.now() + 3_600_000));
  jest.setSystemTime(Date.now() + 3_600_000);
  await advance(60_000);
  expect(state).toEqual(fulfilled());
});
