import {
  advance,
  contract,
  fulfilled,
  never,
  pending,
  rejected,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { doWhilst, whilst } from './index.js';

const always = () => true;

contract('whilst', {
  task: (task, signal) =>
    whilst(always, (_last, context) => task(context), { maxIterations: 1, signal }),
  waits: (signal) => whilst(always, always, { delay: 100, signal }),
  timer: (delay) => whilst(always, always, { delay, maxIterations: 2 }),
  misuse: [
    [() => whilst(true, always), 'condition', 'true'],
    [() => whilst(always, always, { delay: -1 }), 'delay', '-1', RangeError],
    [() => whilst(always, always, { maxIterations: NaN }), 'maxIterations', 'NaN', RangeError],
  ],
});
contract('doWhilst', {
  waits: (signal) => doWhilst(always, never, { signal }),
  misuse: [[() => doWhilst(null, always), 'body', 'null']],
});

const increment = async (n) => n + 1;

test('passes the last result along, from the initial value', async () => {
  expect(await whilst(async (n) => n < 3, increment, { initial: Promise.resolve(0) })).toBe(3);
  expect(await whilst(() => false, increment, { initial: 7 })).toBe(7);
  expect(await doWhilst(increment, () => false, { initial: 7 })).toBe(8);
});

test.each([0, 2.5, 20_000])(
  'ends with the last result after %d iterations',
  async (maxIterations) => {
    expect(await whilst(always, increment, { initial: 0, maxIterations })).toBe(
      Math.floor(maxIterations),
    );
  },
);

test('asks the condition after the delay, not before it', async () => {
  useFakeClock();
  let open = true;
  const state = track(whilst(() => open, increment, { initial: 0, delay: 100 }));
  await advance(150);
  open = false;
  expect(state).toEqual(pending);
  await advance(50);
  expect(state).toEqual(fulfilled(2));
});

test('does not go on after it has rejected', async () => {
  const body = jest.fn();
  expect(await stateOf(whilst(throwing('condition'), body))).toEqual(rejected('condition'));
  const controller = new AbortController();
  const aborting = () => (controller.abort('stop'), true);
  expect(await stateOf(whilst(aborting, body, { signal: controller.signal }))).toEqual(
    rejected('stop'),
  );
  expect(body).not.toHaveBeenCalled();
});

test('with no delay, does not starve the timer that ends it', async () => {
  useFakeClock();
  let open = true;
  setTimeout(() => (open = false), 1);
  const state = track(whilst(() => open, always));
  await advance(5);
  expect(state).toEqual(fulfilled(true));
});

test('gives timers a turn after a slice of slow iterations too', async () => {
  useFakeClock();
  let runs = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => runs * 5);
  await stateOf(whilst(always, () => runs++));
  expect(runs).toBe(3);
});
