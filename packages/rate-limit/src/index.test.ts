import { AsyncLocalStorage } from 'node:async_hooks';
import { withDeadline } from '@erelong/deadline';
import { policy } from '@erelong/policy';
import fc from 'fast-check';
import {
  advance,
  contract,
  flush,
  never,
  range,
  removeFrom,
  scriptsOf,
  track,
  useFakeClock,
} from '#testing';
import { rateLimit } from './index.js';

function spent(interval) {
  const limiter = rateLimit({ limit: 1, interval });
  limiter.run(() => {});
  return limiter;
}

const tokens = () => rateLimit({ limit: 9, interval: 1, unit: 'tokens' });

contract('rateLimit', {
  task: (task, signal) => rateLimit({ limit: 1, interval: 100 }).run(task, { signal }),
  waits: (signal) => spent(100).run(never, { signal }),
  timer: (interval) => spent(interval).run(() => {}),
  misuse: [
    [() => rateLimit(), 'limit', 'undefined'],
    [() => rateLimit({ limit: 1, interval: 0 }), 'interval', '0', RangeError],
    [
      () =>
        rateLimit([
          { limit: 5, interval: 1 },
          { limit: 2, interval: 1 },
        ]).run(never, { weight: 3 }),
      'weight',
      '3',
      RangeError,
    ],
    [() => rateLimit({ limit: 1, interval: 1, burst: 0 }), 'burst', '0', RangeError],
    [() => rateLimit({ limit: 1, interval: 1, unit: 5 }), 'unit', '5'],
    [() => tokens().run(never), 'cost.tokens', 'undefined'],
    [() => tokens().run(never, { cost: { tokens: 0.5 } }), 'cost.tokens', '0.5', RangeError],
    [() => tokens().run(never, { cost: { tokens: 10 } }), 'cost.tokens', '10', RangeError],
    [
      () => tokens().sync({ remaining: 1, resetIn: 1, unit: 'token' }),
      'unit',
      '"token"',
      RangeError,
    ],
    [() => tokens().quota('token'), 'unit', '"token"', RangeError],
    [() => spent(1).pause(NaN), 'ms', 'NaN'],
  ],
});

beforeEach(useFakeClock);

/** Submits `count` tasks, and gives the list of their start times as it grows. */
function startTimes(limiter, count, times = []) {
  for (let call = 0; call < count; call++) limiter.run(() => void times.push(performance.now()));
  return times;
}

test('starts each task at the first moment that every window allows', () => {
  const rates = [
    { limit: 3, interval: 10 },
    { limit: 5, interval: 25 },
  ];
  return fc.assert(
    fc.asyncProperty(
      scriptsOf('run', 'run', 'run', 'abort', 'pause', 'advance', 'advance'),
      async (script) => {
        jest.clearAllTimers();
        const limiter = rateLimit(rates);
        const [calls, line, expected, actual] = [[], [], [], []];
        let time = performance.now();
        let pausedUntil = 0;

        const inWindow = (interval) =>
          expected
            .filter((start) => start.time > time - interval)
            .reduce((sum, { weight }) => sum + weight, 0);
        const fits = ({ weight }) =>
          rates.every(({ limit, interval }) => inWindow(interval) + weight <= limit);
        const serve = () => {
          while (line[0] && time >= pausedUntil && fits(line[0])) {
            const { id, weight } = line.shift();
            expected.push({ id, weight, time });
          }
        };

        for (const [id, [verb, pick]] of script.entries()) {
          if (verb === 'run') {
            const call = { id, weight: 1 + (pick % 3), controller: new AbortController() };
            const task = () => actual.push({ id, weight: call.weight, time: performance.now() });
            track(limiter.run(task, { weight: call.weight, signal: call.controller.signal }));
            calls.push(call);
            line.push(call);
          } else if (verb === 'abort' && calls.length > 0) {
            calls[pick % calls.length].controller.abort();
            removeFrom(line, calls[pick % calls.length]);
          } else if (verb === 'pause') {
            limiter.pause(pick % 20);
            pausedUntil = Math.max(pausedUntil, time + (pick % 20));
          } else if (verb === 'advance') {
            await advance(pick % 30);
            for (const end = time + (pick % 30); time < end; serve()) time++;
          }
          serve();
          await flush();
          expect(actual).toEqual(expected);
          expect(jest.getTimerCount()).toBe(Math.min(line.length, 1));
        }
      },
    ),
    { numRuns: 50 },
  );
});

test('does not overshoot when timers fire early', async () => {
  const onTime = setTimeout;
  jest
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((callback, ms) => onTime(callback, Math.ceil(ms / 2)));
  const times = startTimes(rateLimit({ limit: 1, interval: 100 }), 3);
  await advance(300);
  expect(times).toEqual([0, 100, 200]);
});

test('does not catch up after the event loop has stalled', async () => {
  const times = startTimes(rateLimit({ limit: 2, interval: 100 }), 7);
  // Timers fire, but the tasks that they wake cannot start until it is over.
  jest.advanceTimersByTime(350);
  await flush();
  await advance(300);
  expect(times).toEqual([0, 0, 350, 350, 450, 450, 550]);
});

test('has its whole budget again after an idle spell', async () => {
  const limiter = rateLimit({ limit: 2, interval: 100 });
  const times = startTimes(limiter, 2);
  await advance(130);
  expect(startTimes(limiter, 3, times)).toEqual([0, 0, 130, 130]);
});

test('waiters that share a signal spend no budget by leaving', async () => {
  const limiter = rateLimit({ limit: 2, interval: 100 });
  const controller = new AbortController();
  const times = startTimes(limiter, 1);
  for (const weight of [2, 1]) track(limiter.run(never, { weight, signal: controller.signal }));
  controller.abort();
  startTimes(limiter, 1, times);
  await flush();
  expect(times).toEqual([0, 0]);
});

test("a task that waited sees its own caller's async context", async () => {
  const storage = new AsyncLocalStorage();
  const limiter = spent(10);
  const calls = range(3).map((caller) =>
    storage.run(caller, limiter.run, () => storage.getStore()),
  );
  await advance(30);
  expect(await Promise.all(calls)).toEqual(range(3));
  storage.disable();
});

test.each([1e12, 0])('goes on after the clock is swapped for one at %d', async (time) => {
  Date.isMock = true;
  jest.setSystemTime(1e12 - time);
  const limiter = spent(100);
  const waiting = track(limiter.run(String));
  jest.useRealTimers();
  useFakeClock();
  await advance(time && 1e6);
  const newcomer = track(limiter.run(String));
  await advance(200);
  expect([waiting.status, newcomer.status]).toEqual(['fulfilled', 'fulfilled']);
});

test('refuses at once when it knows the wait, those in line included, and says how long', async () => {
  const limiter = rateLimit({ limit: 2, interval: 100 });
  startTimes(limiter, 5);
  await advance(30);
  const states = [169, 170].map((maxWait) => track(limiter.run(String, { maxWait })));
  await flush();
  expect(states[0].reason).toMatchObject({ name: 'LimitError', retryAfter: 170 });
  await advance(170);
  expect([states[1].status, limiter.running, limiter.waiting]).toEqual(['fulfilled', 0, 0]);
});

test('a charge made before the first await counts too', async () => {
  const limiter = rateLimit({ limit: 10, interval: 100, unit: 'tokens' });
  await limiter.run(({ charge }) => charge({ tokens: 2 }), { cost: { tokens: 10 } });
  const tryWith = (tokens) => limiter.run(() => 'ran', { cost: { tokens }, maxWait: 0 });
  await expect(tryWith(9)).rejects.toMatchObject({ retryAfter: 100 });
  expect(await tryWith(8)).toBe('ran');
});

test('new rates keep what a bucket has spent, and reject a waiter that cannot fit them', async () => {
  const limiter = rateLimit({ limit: 1, interval: 100, burst: 5 });
  await limiter.run(String, { weight: 4 });
  const [heavy, light] = [5, 1].map((weight) => track(limiter.run(String, { weight })));
  limiter.setRates({ limit: 1, interval: 10, burst: 4 });
  await advance(9);
  expect([heavy.reason.name, light.status]).toEqual(['LimitError', 'pending']);
  await advance(1);
  expect(light.status).toBe('fulfilled');
});

test.each([
  ['pause', (limiter) => limiter.pause(5000)],
  ['sync', (limiter) => limiter.sync({ remaining: 0, resetIn: 5000, unit: 'tokens' })],
  ['setRates', (limiter) => limiter.setRates({ limit: 1, interval: 5000 })],
])('a %s just after a refund holds back those whom the refund woke', async (_, holdBack) => {
  const [limiter, starts] = [rateLimit({ limit: 10, interval: 1000, unit: 'tokens' }), []];
  const charge = await limiter.run((context) => context.charge, { cost: { tokens: 10 } });
  for (const call of [1, 2]) track(limiter.run(() => starts.push(call), { cost: { tokens: 5 } }));
  charge({ tokens: 0 });
  holdBack(limiter);
  await advance(4999);
  expect(starts).toEqual([]);
  await advance(5001);
  expect(starts).toEqual([1, 2]);
});

test.each([
  ['alone', (rate) => rate],
  ['in a policy', (rate) => policy(rate, withDeadline(1))],
])(
  'calls that were woken together start together %s, whatever the first of them charges',
  async (_, wrap) => {
    const [limiter, starts] = [wrap(rateLimit({ limit: 10, interval: 100, unit: 'tokens' })), []];
    const run = (name, tokens, charged = tokens) =>
      track(
        limiter.run(({ charge }) => (starts.push(name), charge({ tokens: charged })), {
          cost: { tokens },
        }),
      );
    run('fill', 10);
    run('a', 2, 6);
    run('b', 6);
    run('c', 2);
    await advance(100);
    expect(starts).toEqual(['fill', 'a', 'b', 'c']);
  },
);

test('setRates rejects exactly the waiters that no longer fit, whatever the rates before it were', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.boolean(), fc.constantFrom('a', 'b'), fc.integer({ min: 1, max: 5 })), {
        size: 'medium',
      }),
      async (steps) => {
        let rate = { unit: 'a', limit: 5, interval: 1 };
        const [limiter, calls] = [rateLimit(rate), []];
        limiter.pause(Infinity);
        for (const [isCall, unit, limit] of steps) {
          if (isCall) {
            const cost = { [rate.unit]: Math.min(limit, rate.limit) };
            calls.push({ cost, state: track(limiter.run(String, { cost })), fits: true });
          } else {
            limiter.setRates((rate = { unit, limit, interval: 1 }));
            for (const call of calls) call.fits &&= call.cost[unit] <= limit;
          }
        }
        await flush();
        expect(calls.map(({ state }) => state.status === 'pending')).toEqual(
          calls.map(({ fits }) => fits),
        );
      },
    ),
    { seed: 1 },
  ));
