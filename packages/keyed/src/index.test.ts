import { circuitBreaker } from '@erelong/circuit-breaker';
import { mutex } from '@erelong/mutex';
import { policy } from '@erelong/policy';
import { rateLimit } from '@erelong/rate-limit';
import { withRetry } from '@erelong/retry';
import { semaphore } from '@erelong/semaphore';
import fc from 'fast-check';
import {
  advance,
  contract,
  flush,
  gate,
  never,
  pending,
  refedTimersAfter,
  removeFrom,
  scriptsOf,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { keyed } from './index.js';

contract('keyed', {
  limiter(permits) {
    const limiters = keyed(() => semaphore(permits));
    return (task, options) => limiters.run('key', task, options);
  },
  misuse: [
    [() => keyed(mutex()), 'create', 'object'],
    [() => keyed(mutex).run(never), 'task', 'undefined'],
    [() => keyed(() => 4).run('key', never), 'the result of create', '4'],
  ],
});

beforeEach(useFakeClock);

test('keeps a lock exactly while its key has a task running or waiting', () =>
  fc.assert(
    fc.asyncProperty(scriptsOf('run', 'run', 'abort', 'finish', 'finish'), async (script) => {
      const locks = keyed(mutex);
      const live = [];
      const holderOf = (key) => live.find((call) => call.key === key);

      for (const [verb, pick] of script) {
        const call = live[pick % live.length];
        if (verb === 'run') {
          const added = {
            ...gate(),
            key: pick % 3,
            controller: new AbortController(),
            started: false,
          };
          const task = () => ((added.started = true), added.promise);
          track(locks.run(added.key, task, { signal: added.controller.signal }));
          live.push(added);
        } else if (verb === 'abort' && call) {
          call.controller.abort();
          if (!call.started) removeFrom(live, call);
        } else if (call?.started) {
          call.resolve();
          removeFrom(live, call);
        }
        await flush();
        expect(live.map(({ started }) => started)).toEqual(
          live.map((one) => one === holderOf(one.key)),
        );
        expect(locks.size).toBe(new Set(live.map(({ key }) => key)).size);
      }
    }),
  ));

test('keeps a rate limit until its window and its pause have passed, without holding the process', async () => {
  let limiter;
  const limiters = keyed(() => (limiter = rateLimit({ limit: 1, interval: 100 })));
  expect(await refedTimersAfter(() => limiters.run('key', String))).toEqual([]);
  await advance(99);
  expect(await stateOf(limiters.run('key', String))).toEqual(pending);
  await advance(100);
  limiter.pause(51);
  await advance(50);
  expect(limiters.size).toBe(1);
  await advance(1);
  expect([limiters.size, jest.getTimerCount()]).toEqual([0, 0]);
});

test('keeps a breaker for as long as it remembers a failure', async () => {
  const breakers = keyed(() => circuitBreaker({ threshold: 2 }));
  await stateOf(breakers.run('key', throwing('down')));
  expect(breakers.size).toBe(1);
  await breakers.run('key', String);
  expect(breakers.size).toBe(0);
});

test('passes the key to create, and keeps nothing after misuse', () => {
  const create = jest.fn(mutex);
  const locks = keyed(create);
  expect(() => locks.run('key', never, { weight: 2 })).toThrow(RangeError);
  expect([create.mock.calls, locks.size]).toEqual([[['key']], 0]);
});

test.each([
  ['closed', 2, 600_000],
  ['open', 1, 605_000],
])('forgets an idle breaker that is %s', async (_, threshold, ms) => {
  const breakers = keyed(() => circuitBreaker({ threshold, cooldown: 5000 }));
  await stateOf(breakers.run('key', throwing('down')));
  await advance(ms - 1);
  expect(breakers.size).toBe(1);
  await advance(1);
  expect(breakers.size).toBe(0);
});

test('get gives the limiter that is kept, and the counts cover all keys', async () => {
  const locks = keyed(mutex);
  for (const key of ['a', 'a', 'b']) track(locks.run(key, never));
  await flush();
  expect([locks.get('a').waiting, locks.get('c'), locks.running, locks.waiting]).toEqual([
    1,
    undefined,
    2,
    1,
  ]);
});

test.each([
  [
    'rates',
    () => rateLimit({ limit: 9, interval: 1 }),
    (rate) => rate.setRates({ limit: 1, interval: 1 }),
  ],
  ['permits', () => semaphore(9), (permits) => (permits.permits = 1)],
])('keeps changed %s until ten minutes after their last use', async (_, create, change) => {
  const limiters = keyed(create);
  change(limiters.limiter('key'));
  await advance(500_000);
  await limiters.run('key', String);
  await advance(599_999);
  expect(limiters.size).toBe(1);
  await advance(1);
  expect(limiters.size).toBe(0);
});

test('limiter makes one, and keeps it only for what is done to it', async () => {
  const rates = keyed(() => rateLimit({ limit: 1, interval: 1 }));
  expect(await refedTimersAfter(() => rates.limiter('untouched'))).toEqual([]);
  rates.limiter('paused').pause(100);
  await advance(99);
  expect([rates.size, await stateOf(rates.run('paused', String))]).toEqual([1, pending]);
});

test('a lock that was taken through limiter is the only one of its key', async () => {
  const locks = keyed(mutex);
  const release = await locks.limiter('key').acquire();
  await advance(5000);
  const state = await stateOf(locks.run('key', String));
  expect(state).toEqual(pending);
  release();
  await flush();
  expect([state.status, locks.size]).toEqual(['fulfilled', 0]);
});

test('keys are forgotten though the policy that they all get is busy', async () => {
  const tier = policy(semaphore(9));
  const perKey = keyed(() => tier);
  track(tier.run(never));
  await Promise.all(['a', 'b'].map((key) => perKey.run(key, String)));
  await flush();
  expect(perKey.size).toBe(0);
});

describe("a key's policy is kept while one of its own stages is used alone", () => {
  function keyedWith(createStage) {
    const shared = semaphore(9);
    return keyed(() => {
      const stage = createStage();
      return Object.assign(policy(stage, shared), { stage });
    });
  }

  test('a lock that is held', async () => {
    const [perKey, held] = [keyedWith(mutex), gate()];
    track(perKey.limiter('a').stage.run(() => held.promise));
    await advance(5000);
    const next = track(perKey.run('a', () => 'next'));
    await flush();
    expect(next).toEqual(pending);
    held.resolve();
    await advance(1000);
    expect([next.value, perKey.size]).toEqual(['next', 0]);
  });

  test('a rate with a waiter that needs the whole window to pass', async () => {
    const [perKey, starts] = [keyedWith(() => rateLimit({ limit: 2, interval: 1000 })), []];
    const since = performance.now();
    const runAlone = (weight) =>
      track(
        perKey.limiter('a').stage.run(() => starts.push(performance.now() - since), { weight }),
      );
    runAlone(1);
    await advance(100);
    runAlone(1);
    runAlone(2);
    await advance(1100);
    runAlone(2);
    await advance(2000);
    expect(starts).toEqual([0, 100, 1100, 2100]);
  });
});

test("a key's rate is remembered though a second policy of that key lists it", async () => {
  const [shared, starts] = [semaphore(9), []];
  const perKey = keyed(() => {
    const rate = rateLimit({ limit: 1, interval: 1000 });
    return Object.assign(policy(rate, shared), { other: policy(rate) });
  });
  for (let call = 0; call < 3; call++) {
    track(perKey.run('a', () => starts.push(performance.now())));
    await advance(100);
  }
  await advance(3000);
  expect([starts.map((time) => time - starts[0]), perKey.size]).toEqual([[0, 1000, 2000], 0]);
});

test.each(['run', 'other'])(
  "a key is kept while a call of its policy's %s waits to retry",
  async (way) => {
    const perKey = keyed(() => {
      const [retry, lock] = [withRetry({ delay: 5000 }), mutex()];
      return Object.assign(policy(retry, lock), { other: policy(retry, lock).run });
    });
    const first = perKey.limiter('a');
    const call = first[way](({ attempt }) => (attempt === 1 ? Promise.reject('once') : 'done'));
    await advance(4999);
    expect(perKey.get('a')).toBe(first);
    await advance(1001);
    expect([await call, perKey.size]).toEqual(['done', 0]);
  },
);

test('a key is kept while a policy that was made of its rate waits for something else', async () => {
  const [rates, sockets] = [keyed(() => rateLimit({ limit: 1, interval: 1000 })), semaphore(1)];
  const [release, starts] = [await sockets.acquire(), []];
  for (let call = 0; call < 3; call++) {
    track(policy(sockets, rates.limiter('a')).run(() => starts.push(performance.now())));
    await advance(1100);
  }
  release();
  await advance(4000);
  expect([starts.map((time) => time - starts[0]), rates.size]).toEqual([[0, 1000, 2000], 0]);
});
