import {
  advance,
  flush,
  listenerCount,
  pending,
  range,
  rejected,
  stateOf,
  track,
  useFakeClock,
} from '../support.js';

export function waitsContract(wait, { has }) {
  beforeEach(useFakeClock);

  test('2: rejects with the reason of a signal that has aborted', async () => {
    const signal = AbortSignal.abort('early');
    expect(await stateOf(wait(signal))).toEqual(rejected('early'));
    expect(listenerCount(signal)).toBe(0);
    expect(jest.getTimerCount()).toBe(0);
  });

  test('1, 2, 7: many waiters share one listener, reject at once, and leave nothing', async () => {
    const controller = new AbortController();
    const states = range(20).map(() => track(wait(controller.signal)));
    await flush();
    expect(states).toEqual(states.map(() => pending));
    expect(listenerCount(controller.signal)).toBe(1);

    controller.abort(0);
    await flush();
    expect(states).toEqual(states.map(() => rejected(0)));
    expect(listenerCount(controller.signal)).toBe(0);
    if (has('no timers')) expect(jest.getTimerCount()).toBe(0);
  });

  test('12: refuses a controller in place of its signal', () => {
    expect(() => wait(new AbortController())).toThrow(/signal must be an AbortSignal, got object/);
  });
}

export function timerContract(wait) {
  beforeEach(useFakeClock);

  test.each([50, 2 ** 31 + 5, 2 ** 33])('7, 10: waits exactly %d ms', async (ms) => {
    const state = track(wait(ms));
    await advance(ms - 1);
    expect(state).toEqual(pending);
    await advance(1);
    expect(state).not.toEqual(pending);
    expect(jest.getTimerCount()).toBe(0);
  });

  test('10: waits for ever on Infinity', async () => {
    const state = track(wait(Infinity));
    await advance(2 ** 34);
    expect(state).toEqual(pending);
  });

  test('10: ignores a jump of the wall clock', async () => {
    const state = track(wait(100));
    await advance(50);
    jest.setSystemTime(Date.now() + 60_000);
    await advance(49);
    expect(state).toEqual(pending);
    jest.setSystemTime(Date.now() - 120_000);
    await advance(1);
    expect(state).not.toEqual(pending);
  });
}
