import { adaptive } from '@erelong/adaptive';
import { circuitBreaker, CircuitOpenError } from '@erelong/circuit-breaker';
import { delay } from '@erelong/delay';
import { keyed } from '@erelong/keyed';
import { mutex } from '@erelong/mutex';
import { rateLimit } from '@erelong/rate-limit';
import { semaphore } from '@erelong/semaphore';
import fc from 'fast-check';
import {
  advance,
  flush,
  fulfilled,
  never,
  range,
  rejected,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { policy } from './index.js';

beforeEach(useFakeClock);

const slowRate = () => rateLimit({ limit: 1, interval: 1000 });

const sharedKinds = {
  semaphore: () => semaphore(3),
  adaptive: () => adaptive({ initial: 3, max: 3 }),
  rate: () => rateLimit({ limit: 3, interval: 1000 }),
  policy: () => policy(circuitBreaker(), semaphore(3)),
};

describe.each(Object.entries(sharedKinds))('with a shared %s', (_kind, createShared) => {
  test.each([
    ['rate, listed first', (shared) => policy(slowRate(), shared)],
    ['rate, listed last', (shared) => policy(shared, slowRate())],
    ['rate, listed twice', (shared, rate = slowRate()) => (policy(rate), policy(rate, shared))],
    ['lock, listed last', (shared) => policy(shared, mutex())],
  ])('an idle key does not wait behind one that waits for its own %s', async (_, create) => {
    const shared = createShared();
    const perHost = keyed(() => create(shared));
    for (const host of 'aaaaabbbbb') track(perHost.run(host, never));
    expect(await stateOf(perHost.run('idle', () => 'at once'))).toEqual(fulfilled('at once'));
  });
});

test('nor among policies that were made by hand', async () => {
  const [rates, shared] = [range(2).map(slowRate), semaphore(2)];
  const [busy, idle] = rates.map((rate) => policy(rate, shared));
  for (let call = 0; call < 5; call++) track(busy.run(String));
  await flush();
  expect(await stateOf(idle.run(() => 'at once'))).toEqual(fulfilled('at once'));
});

test("a throttled key does not take a shared breaker's probe", async () => {
  const breaker = circuitBreaker({ threshold: 1, cooldown: 10 });
  const perHost = keyed(() => policy(breaker, slowRate()));
  await stateOf(perHost.run('busy', throwing('down')));
  await advance(10);
  track(perHost.run('busy', String));
  expect(await stateOf(perHost.run('idle', () => 'probe'))).toEqual(fulfilled('probe'));
});

test('calls that a pause holds back give up the shared permits, and keep their order', async () => {
  const [shared, starts] = [semaphore(2), []];
  const perHost = keyed(() => {
    const rate = rateLimit({ limit: 3, interval: 10 });
    return Object.assign(policy(rate, shared), { rate });
  });
  const release = shared.tryAcquire({ weight: 2 });
  for (const call of range(5)) perHost.run('a', () => starts.push([call, performance.now()]));
  perHost.get('a').rate.pause(100);
  release();
  await flush();
  expect([shared.available, perHost.get('a').waiting]).toEqual([2, 5]);
  await advance(110);
  expect(starts).toEqual([
    [0, 100],
    [1, 100],
    [2, 100],
    [3, 110],
    [4, 110],
  ]);
});

test('rates that are lowered meanwhile hold back calls that had been let through', async () => {
  const [rate, lock, starts] = [rateLimit({ limit: 3, interval: 10 }), mutex(), []];
  const [perHost, release] = [
    keyed(() => policy(rate, { run: (...call) => lock.run(...call) })),
    lock.tryAcquire(),
  ];
  for (let call = 0; call < 3; call++) perHost.run('a', () => starts.push(performance.now()));
  rate.setRates({ limit: 1, interval: 100 });
  release();
  await advance(200);
  expect(starts).toEqual([0, 100, 200]);
});

test('a task may use the rate of its policy, whichever of that and the lock was made first', async () => {
  const [lock, rate] = [mutex(), rateLimit({ limit: 1, interval: 10 })];
  const api = policy(lock, rate);
  const all = track(
    Promise.all(range(3).map(() => api.run(() => delay(1).then(() => rate.run(String))))),
  );
  await advance(100);
  expect(all.status).toBe('fulfilled');
});

test('policies that come and go, for keys or not, never deadlock', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.boolean(), fc.array(fc.nat(11), { maxLength: 4 }), fc.nat(2)), {
        maxLength: 12,
      }),
      async (plans) => {
        const [guards, states] = [[], []];
        const guardAt = (index) =>
          (guards[index] ??= index % 3 ? mutex() : rateLimit({ limit: 1, interval: 1 }));
        for (const [isForKey, indexes, ms] of plans) {
          const create = () => policy(...indexes.map(guardAt));
          const limiter = isForKey ? keyed(create).limiter('key') : create();
          states.push(...range(3).map(() => track(limiter.run(() => delay(2)))));
          await advance(ms);
        }
        await advance(200);
        expect(states).toEqual(states.map(() => fulfilled()));
      },
    ),
  ));

test('a limit that another keyed makes meanwhile is shared', async () => {
  const perAddress = keyed(() => semaphore(2));
  const perHost = keyed(() => policy(slowRate(), perAddress.limiter('one')));
  for (let call = 0; call < 5; call++) track(perHost.run('busy', String));
  await flush();
  expect(await stateOf(perHost.run('idle', () => 'at once'))).toEqual(fulfilled('at once'));
});

test('a shared breaker turns away calls that wait for their own rate, and newcomers', async () => {
  const breaker = circuitBreaker({ threshold: 1 });
  const perHost = keyed(() => policy(breaker, slowRate()));
  const states = [throwing('down'), never].map((task) => track(perHost.run('a', task)));
  await flush();
  const refusal = rejected(expect.any(CircuitOpenError));
  expect([states[1], await stateOf(perHost.run('a', never))]).toEqual([refusal, refusal]);
});

test('outside keyed, locks are taken as listed, so code that nests them so does not deadlock', async () => {
  const [pool, a, b] = range(3).map(mutex);
  const [first] = [policy(pool, a), policy(pool, b)];
  const calls = [pool.run(() => delay(1).then(() => a.run(String))), first.run(String)];
  const all = track(Promise.all(calls));
  await advance(1);
  expect(all.status).toBe('fulfilled');
});
