import { keyed } from '@erelong/keyed';
import { mutex } from '@erelong/mutex';
import { policy } from '@erelong/policy';
import { rateLimit } from '@erelong/rate-limit';
import { withRetry } from '@erelong/retry';
import { semaphore } from '@erelong/semaphore';
import fc from 'fast-check';
import {
  advance,
  flush,
  fulfilled,
  gate,
  heapGrowth,
  manualTask,
  never,
  pending,
  range,
  rejected,
  scriptsOf,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { LimitError, queue, QueueFullError } from './index.js';

beforeEach(useFakeClock);

test.each([undefined, keyed(mutex)])('keys take turns within a priority (%#)', async (perKey) => {
  const tasks = queue({ concurrency: 1, paused: true, perKey });
  const order = [];
  for (const name of ['a1', 'a2', 'a3', 'b1', 'c1', 'b2', 'a!']) {
    tasks.add(() => order.push(name), { key: name[0], priority: name[1] === '!' ? 1 : 0 });
  }
  await tasks.close();
  expect(order.join(' ')).toBe('a! b1 c1 a1 b2 a2 a3');
});

test('a task that waits for its key holds no slot, and counts for capacity, clear and idle', async () => {
  const perKey = keyed(() => policy(withRetry(), mutex()));
  const [tasks, task] = [queue({ concurrency: 2, capacity: 2, perKey }), manualTask()];
  const states = ['a', 'a', 'b', 'a', 'a'].map((key) => track(tasks.add(task, { key })));
  const idle = await stateOf(tasks.idle());
  expect([tasks.running, tasks.waiting, idle]).toEqual([2, 2, pending]);
  expect(states[4]).toEqual(rejected(expect.any(QueueFullError)));
  tasks.clear('cleared');
  for (const call of task.calls) call.resolve();
  await flush();
  expect([states[1], states[3], idle]).toEqual([
    rejected('cleared'),
    rejected('cleared'),
    fulfilled(),
  ]);
  expect([task.calls.length, perKey.size]).toEqual([2, 0]);
});

test("a key's rate counts real starts, and a pause holds back one that it had let through", async () => {
  const perKey = keyed(() => rateLimit({ limit: 1, interval: 100 }));
  const [tasks, blocker, starts] = [queue({ concurrency: 1, perKey }), gate(), []];
  for (let call = 0; call < 3; call++)
    tasks.add(() => starts.push(performance.now()), { key: 'a' });
  await flush();
  tasks.add(() => blocker.promise);
  await advance(250);
  perKey.get('a').pause(30);
  blocker.resolve();
  expect(await stateOf(tasks.add(() => 'free'))).toEqual(fulfilled('free'));
  await advance(500);
  expect(starts).toEqual([0, 280, 380]);
});

test('each attempt takes a slot, and gets the members of both limiters', async () => {
  const perKey = keyed(() => withRetry({ delay: 10 }));
  const limiter = rateLimit({ limit: 99, interval: 1, unit: 'tokens' });
  const tasks = queue({ concurrency: 1, perKey, limiter });
  const task = ({ attempt, charge }) => (attempt < 2 ? throwing('again')() : typeof charge);
  const state = track(tasks.add(task, { key: 'a', cost: { tokens: 1 } }));
  const idle = await stateOf(tasks.idle());
  expect([tasks.running, idle]).toEqual([0, pending]);
  await advance(10);
  expect([state, idle]).toEqual([fulfilled('function'), fulfilled()]);
  expect(() => tasks.add(task)).toThrow('rateLimit: cost.tokens must be');
});

test('a pushed task that waits too long is reported', async () => {
  const onError = jest.fn();
  await queue({ paused: true, onError }).push(never, { maxWait: 5 });
  await advance(5);
  expect(onError.mock.calls).toEqual([[expect.any(LimitError)]]);
});

test('100,000 keys are served in order, and then forgotten', async () => {
  const perKey = keyed(mutex);
  const tasks = queue({ concurrency: 8, perKey });
  let served = 0;
  const growth = await heapGrowth(async () => {
    await Promise.all(
      range(100_000).map((key) => tasks.add(() => (served += key === served), { key })),
    );
  });
  expect([served, perKey.size, growth < 2e6]).toEqual([100_000, 0, true]);
}, 120_000);

test('is never over a limit, and leaves nobody waiting for whom there is room', () =>
  fc.assert(
    fc.asyncProperty(
      scriptsOf(
        'add',
        'add',
        'add',
        'hurry',
        'finish',
        'finish',
        'abort',
        'advance',
        'clear',
        'flush',
        'flush',
      ),
      async (script) => {
        const perKey = keyed(() => semaphore(2));
        const tasks = queue({ concurrency: 3, perKey });
        const [calls, running] = [[], []];
        const countOf = (key) => running.filter((call) => call.key === key).length;
        let isOver = false;

        for (const [verb, pick] of [...script, ['flush']]) {
          if (verb === 'add' || verb === 'hurry') {
            const call = { ...gate(), key: pick % 3, controller: new AbortController() };
            const task = () => {
              call.hasStarted = true;
              isOver ||= running.push(call) > 3 || countOf(call.key) > 2;
              return call.promise;
            };
            const options = { key: call.key, priority: pick % 2, signal: call.controller.signal };
            call.state = track(
              tasks.add(task, { ...options, maxWait: verb === 'hurry' ? pick % 5 : undefined }),
            );
            calls.push(call);
          } else if (verb === 'finish') running.splice(pick % running.length, 1)[0]?.resolve();
          else if (verb === 'abort') calls[pick % calls.length]?.controller.abort();
          else if (verb === 'advance') await advance(pick % 5);
          else if (verb === 'clear') tasks.clear();
          else {
            await flush();
            const waiting = calls.filter(
              (call) => !call.hasStarted && call.state.status === 'pending',
            );
            expect([tasks.running, tasks.waiting, isOver]).toEqual([
              running.length,
              waiting.length,
              false,
            ]);
            if (running.length < 3)
              expect(waiting.filter(({ key }) => countOf(key) < 2)).toEqual([]);
          }
        }

        const closed = track(tasks.close());
        do {
          for (const call of running.splice(0)) call.resolve();
          await flush();
        } while (running.length > 0);
        expect([closed, perKey.size, jest.getTimerCount()]).toEqual([fulfilled(), 0, 0]);
      },
    ),
    { numRuns: 300 },
  ));

test("a key's settings are kept for as long as it has tasks in line", async () => {
  const perKey = keyed(() => rateLimit({ limit: 9, interval: 1 }));
  const [tasks, starts] = [queue({ perKey, paused: true }), []];
  perKey.limiter('a').setRates({ limit: 1, interval: 100 });
  for (let call = 0; call < 2; call++)
    tasks.add(() => starts.push(performance.now()), { key: 'a' });
  await advance(3_600_000);
  tasks.resume();
  await advance(700_000);
  expect([starts, perKey.size]).toEqual([[3_600_000, 3_600_100], 0]);
});
