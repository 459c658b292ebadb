import { policy } from '@erelong/policy';
import fc from 'fast-check';
import {
  advance,
  contract,
  flush,
  fulfilled,
  gate,
  never,
  rejected,
  removeFrom,
  scriptsOf,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { circuitBreaker, CircuitOpenError } from './index.js';

contract('circuitBreaker', {
  task: (task, signal) => circuitBreaker({ threshold: 1 }).run(task, { signal }),
  misuse: [
    [() => circuitBreaker({ threshold: 0 }), 'threshold', '0', RangeError],
    [() => circuitBreaker({ cooldown: '1s' }), 'cooldown', '"1s"'],
    [() => circuitBreaker({ isFailure: true }), 'isFailure', 'true'],
    [() => circuitBreaker({ failureRate: 50 }), 'failureRate', '50', RangeError],
    [() => circuitBreaker({ window: 0 }), 'window', '0', RangeError],
    [() => circuitBreaker({ minimum: '9' }), 'minimum', '"9"'],
    [() => circuitBreaker().run(), 'task', 'undefined'],
  ],
});

beforeEach(useFakeClock);

test('follows a model through overlapping calls, aborts and cooldowns', () =>
  fc.assert(
    fc.asyncProperty(
      scriptsOf('run', 'run', 'succeed', 'fail', 'fail', 'abort', 'advance'),
      async (script) => {
        const [heard, expected, running] = [[], [], []];
        const breaker = circuitBreaker({
          threshold: 2,
          cooldown: 10,
          onStateChange: (state) => heard.push(state),
        });
        let phase = { state: 'closed', failures: 0 };
        const enter = (state) => (expected.push(state), (phase = { state, failures: 0, left: 10 }));

        for (const [verb, pick] of script) {
          const call = running[pick % running.length];
          if (verb === 'run') {
            if (phase.state === 'open' && phase.left <= 0) enter('half-open');
            const probing =
              phase.state === 'half-open' && running.some((other) => other.phase === phase);
            const added = { ...gate(), phase, controller: new AbortController() };
            const task = jest.fn(() => added.promise);
            const state = await stateOf(breaker.run(task, { signal: added.controller.signal }));
            if (phase.state === 'open' || probing)
              expect(state).toEqual(rejected(expect.any(CircuitOpenError)));
            else running.push(added);
            expect(task).toHaveBeenCalledTimes(+running.includes(added));
          } else if (verb === 'advance') {
            await advance(pick % 12);
            phase.left -= pick % 12;
          } else if (removeFrom(running, call)) {
            if (verb === 'abort') call.controller.abort();
            call[verb === 'succeed' ? 'resolve' : 'reject']();
            if (verb !== 'abort' && call.phase === phase) {
              phase.failures = verb === 'fail' ? phase.failures + 1 : 0;
              if (phase.state === 'half-open') enter(phase.failures ? 'open' : 'closed');
              else if (phase.failures === 2) enter('open');
            }
          }
          await flush();
          expect(heard).toEqual(expected);
          expect(breaker.state).toBe(
            phase.state === 'open' && phase.left <= 0 ? 'half-open' : phase.state,
          );
          expect(jest.getTimerCount()).toBe(0);
        }
      },
    ),
    { numRuns: 200 },
  ));

async function opened(options) {
  const breaker = circuitBreaker({ threshold: 1, cooldown: 100, ...options });
  await stateOf(breaker.run(throwing('down')));
  return breaker;
}

test('a refusal says how long the cooldown has left', async () => {
  const breaker = await opened();
  await advance(30);
  await expect(breaker.run(never)).rejects.toMatchObject({
    name: 'CircuitOpenError',
    retryAfter: 70,
  });
});

test('an aborted probe that never ends does not leave it stuck', async () => {
  const breaker = await opened();
  await advance(100);
  const controller = new AbortController();
  await stateOf(breaker.run(never, { signal: controller.signal }));
  controller.abort();
  await flush();
  expect([await breaker.run(() => 'up'), breaker.state]).toEqual(['up', 'closed']);
});

test.each([(error) => error !== 404, async (error) => error !== 404])(
  'an error that is no failure passes through, and ends the run of failures',
  async (isFailure) => {
    const breaker = circuitBreaker({ threshold: 2, isFailure });
    for (const status of [500, 404, 500])
      await expect(breaker.run(throwing(status))).rejects.toBe(status);
    expect(breaker.state).toBe('closed');
    await stateOf(breaker.run(throwing(500)));
    expect(breaker.state).toBe('open');
  },
);

test.each(['isFailure', 'onStateChange'])(
  'a throwing %s rejects the probe, and frees its turn',
  async (name) => {
    const hook = jest.fn(() => true);
    const breaker = await opened({ [name]: hook });
    await advance(100);
    hook.mockImplementationOnce(throwing('hook'));
    expect(await stateOf(breaker.run(throwing('down')))).toEqual(rejected('hook'));
    const next = track(breaker.run(() => 'up'));
    await flush();
    expect(next).toEqual(fulfilled('up'));
  },
);

test('with a failure rate, opens exactly at that share of the window, or at its minimum in a row', () =>
  fc.assert(
    fc.asyncProperty(scriptsOf('fail', 'fail', 'succeed', 'succeed', 'advance'), async (script) => {
      const breaker = circuitBreaker({ failureRate: 0.6, window: 20, minimum: 6 });
      const outcomes = [];
      for (const [verb, pick] of script) {
        if (verb === 'advance') await advance(pick % 15);
        else {
          await stateOf(breaker.run(verb === 'fail' ? throwing('down') : String));
          outcomes.push({ verb, time: performance.now() });
          const recent = outcomes.filter(({ time }) => time > performance.now() - 20);
          const share = recent.filter((one) => one.verb === 'fail').length / recent.length;
          const inARow = outcomes.length - 1 - outcomes.findLastIndex((one) => one.verb !== 'fail');
          const isOpen = (recent.length >= 6 && share >= 0.6) || inARow >= 6;
          expect(breaker.state).toBe(isOpen ? 'open' : 'closed');
          if (isOpen) return;
        }
      }
    }),
  ));

test('with a failure rate, the usual threshold of 5 applies only if it is given', async () => {
  const breakers = [undefined, 5].map((threshold) =>
    circuitBreaker({ failureRate: 0.5, threshold }),
  );
  for (let call = 0; call < 5; call++) await stateOf(policy(...breakers).run(throwing('down')));
  expect(breakers.map(({ state }) => state)).toEqual(['closed', 'open']);
});

test.each([undefined, 100])(
  'with a failure rate and a threshold of %p, opens at one call a second',
  async (threshold) => {
    const [breaker, task] = [
      circuitBreaker({ failureRate: 0.5, threshold }),
      jest.fn(throwing('down')),
    ];
    for (let second = 0; second < 25; second++)
      await Promise.all([stateOf(breaker.run(task)), advance(1000)]);
    expect([task.mock.calls.length, breaker.state]).toEqual([20, 'open']);
  },
);

test('under heavy traffic, a threshold that is given decides how long a run may be', async () => {
  const breakers = [undefined, 50].map((threshold) =>
    circuitBreaker({ failureRate: 0.5, minimum: 5, threshold }),
  );
  for (const breaker of breakers) {
    for (let call = 0; call < 35; call++)
      await stateOf(breaker.run(call < 30 ? String : throwing('down')));
  }
  expect(breakers.map(({ state }) => state)).toEqual(['open', 'closed']);
});
