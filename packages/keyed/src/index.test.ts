import { circuitBreaker } from '@erelong/circuit-breaker';
import { mutex } from '@erelong/mutex';
import { rateLimit } from '@erelong/rate-limit';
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
