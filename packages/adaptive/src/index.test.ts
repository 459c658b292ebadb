import { withDeadline } from '@erelong/deadline';
import { policy } from '@erelong/policy';
import { rateLimit } from '@erelong/rate-limit';
import {
  advance,
  contract,
  flush,
  manualTask,
  never,
  range,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { score, servers } from '../../../tools/bench/adaptive/simulation.js';
import { adaptive } from './index.js';

contract('adaptive', {
  limiter: (limit) => adaptive({ min: limit, max: limit }).run,
  misuse: [
    [() => adaptive({ min: 0 }), 'min', '0', RangeError],
    [() => adaptive({ min: 5, max: 4 }), 'max', '4', RangeError],
    [() => adaptive({ initial: 201 }), 'initial', '201', RangeError],
    [() => adaptive({ slow: '1s' }), 'slow', '"1s"'],
    [() => adaptive({ isOverload: 1 }), 'isOverload', '1'],
  ],
});

describe.each(Object.entries(servers))('against a server with %s', (_title, server) => {
  test.each([1, 2])(
    'gets 85%% of the best throughput, with 2%% refused at most (seed %d)',
    async (seed) => {
      const { throughput, refused } = await score(
        server,
        { limiter: adaptive(server.options) },
        { seed },
      );
      expect(throughput).toBeGreaterThanOrEqual(0.85);
      expect(refused).toBeLessThanOrEqual(0.02);
    },
  );
});

describe('on a fake clock', () => {
  beforeEach(useFakeClock);

  test('does not grow while the limit is not reached', async () => {
    const limiter = adaptive();
    for (let call = 0; call < 50; call++) await limiter.run(String);
    expect(limiter.limit).toBe(4);
  });

  test('does not grow while its calls wait for a rate', async () => {
    const limiter = adaptive();
    const api = policy(limiter, rateLimit({ limit: 1, interval: 10 }));
    const calls = Promise.all(range(30).map(() => api.run(String)));
    await advance(300);
    await calls;
    expect(limiter.limit).toBe(4);
  });

  test('counts one burst of failures once', async () => {
    const [limiter, task] = [adaptive({ initial: 100 }), manualTask()];
    for (let call = 0; call < 100; call++) track(limiter.run(task));
    for (const call of task.calls) call.reject(429);
    await flush();
    expect(limiter.limit).toBe(90);
  });

  test('aborts, errors that are no overload, and calls that never started cut nothing', async () => {
    const limiter = adaptive({ isOverload: async (error) => error !== 404 });
    const [controller, task, paused] = [
      new AbortController(),
      manualTask(),
      rateLimit({ limit: 1, interval: 1 }),
    ];
    track(limiter.run(task, controller));
    controller.abort();
    task.calls[0].reject('aborted');
    await stateOf(limiter.run(throwing(404)));
    paused.pause(100);
    track(policy(limiter, withDeadline(5), paused).run(never));
    await advance(5);
    expect(limiter.limit).toBe(4);
    await stateOf(limiter.run(throwing(503)));
    expect(limiter.limit).toBe(3);
  });

  test('a slow success is overload, and a call that outweighs the limit runs alone', async () => {
    const [limiter, task] = [adaptive({ slow: 10 }), manualTask()];
    track(limiter.run(task, { weight: 9 }));
    await advance(11);
    task.calls[0].resolve();
    await flush();
    expect(limiter.limit).toBe(3);
  });
});
