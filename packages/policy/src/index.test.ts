import { circuitBreaker, CircuitOpenError } from '@erelong/circuit-breaker';
import { TimeoutError, withDeadline } from '@erelong/deadline';
import { delay } from '@erelong/delay';
import { keyed } from '@erelong/keyed';
import { mutex } from '@erelong/mutex';
import { rateLimit } from '@erelong/rate-limit';
import { withRetry } from '@erelong/retry';
import { semaphore } from '@erelong/semaphore';
import {
  advance,
  contract,
  flush,
  fulfilled,
  manualTask,
  never,
  range,
  rejected,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { policy } from './index.js';

const passThrough = { run: async (task, options) => task(options) };
const lenient = () => circuitBreaker({ threshold: Infinity });

contract('policy', {
  limiter: (permits) => policy(withRetry({ retries: 0 }), lenient(), semaphore(permits)).run,
  task: (task, signal) => policy(passThrough, withDeadline(100)).run(task, { signal }),
  misuse: [
    [() => policy(mutex(), 5), 'stage 2', '5'],
    [() => policy(withRetry), 'stage 1', 'function'],
    [() => policy().run(1), 'task', '1'],
  ],
});
contract('policy, of nothing,', { task: (task, signal) => policy().run(task, { signal }) });

beforeEach(useFakeClock);

test('goes through its stages from the first, and gives the task their members', async () => {
  const order = [];
  const stage = (name) => ({
    run: (task, { signal, weight, tag }) => {
      order.push([name, weight, tag]);
      return task({ signal, [name]: true });
    },
  });
  const api = policy(stage('a'), policy(withRetry(), semaphore(2)), withDeadline(5), stage('b'));
  const context = await api.run((given) => given, { weight: 2, tag: 'mine' });
  expect(order).toEqual([
    ['a', 2, 'mine'],
    ['b', 2, 'mine'],
  ]);
  expect({ ...context }).toEqual({ signal: expect.any(AbortSignal), a: true, attempt: 1, b: true });
});

test('throws misuse of any limit at once, where a retry cannot swallow it', () => {
  const api = policy(withRetry(), semaphore(2));
  expect(() => api.run(never, { weight: 3 })).toThrow('semaphore: weight must be');
});

const keyedStage = (limiter) => {
  const limiters = keyed(() => limiter);
  return { run: (task, options) => limiters.run('key', task, options) };
};

test.each([
  ['before', (rate, lock) => policy(rate, lock)],
  ['after', (rate, lock) => policy(lock, rate)],
  ['apart from', (rate, lock) => policy(rate, withDeadline(1000), passThrough, lock)],
  ['in a keyed before', (rate, lock) => policy(keyedStage(rate), lock)],
])('a rate listed %s a lock counts real starts, and obeys a pause', async (_, combine) => {
  const [rate, lock, starts] = [rateLimit({ limit: 2, interval: 100 }), mutex(), []];
  const release = lock.tryAcquire();
  const api = combine(rate, lock);
  for (let call = 0; call < 6; call++) api.run(() => void starts.push(performance.now()));
  await advance(290);
  rate.pause(20);
  release();
  await advance(1000);
  expect(starts).toEqual([310, 310, 410, 410, 510, 510]);
});

test('calls that wait for a slot leave the rate to others', async () => {
  const [rate, lock] = [rateLimit({ limit: 1, interval: 100 }), mutex()];
  lock.tryAcquire();
  track(policy(rate, lock).run(never));
  expect(await stateOf(rate.run(() => 'free'))).toEqual(fulfilled('free'));
});

test.each([
  ['before', (breaker, lock) => policy(breaker, lock)],
  ['after', (breaker, lock) => policy(lock, breaker)],
])('with the breaker %s the lock, waiting calls do not start once it opens', async (_, combine) => {
  const [lock, task] = [mutex(), manualTask()];
  const api = combine(circuitBreaker({ threshold: 1, cooldown: 0 }), lock);
  const states = range(3).map(() => track(api.run(task)));
  task.calls[0].reject('down');
  await flush();
  const refusal = rejected(expect.any(CircuitOpenError));
  expect(states).toEqual([rejected('down'), refusal, refusal]);
  expect([task.calls.length, lock.available]).toEqual([1, 1]);
});

test('a breaker that opens turns away a call that waits at a later stage', async () => {
  const [breaker, rate] = [circuitBreaker({ threshold: 1 }), rateLimit({ limit: 1, interval: 99 })];
  const api = policy(breaker, passThrough, rate);
  const task = manualTask();
  const states = range(2).map(() => track(api.run(task)));
  task.calls[0].reject('down');
  await flush();
  expect([states[1], jest.getTimerCount()]).toEqual([rejected(expect.any(CircuitOpenError)), 0]);
});

test('a call that never started is no failure to a breaker', async () => {
  const [breaker, lock] = [circuitBreaker({ threshold: 1 }), mutex()];
  lock.tryAcquire();
  const timedOut = track(policy(breaker, withDeadline(5), lock).run(never));
  const refused = track(policy(breaker, { run: () => Promise.reject('no') }).run(never));
  await advance(5);
  expect([timedOut, refused]).toEqual([rejected(expect.any(TimeoutError)), rejected('no')]);
  expect(breaker.state).toBe('closed');
  track(policy(breaker, withDeadline(5)).run(never));
  await advance(5);
  expect(breaker.state).toBe('open');
});

test('policies that list the same limits in any order do not deadlock', async () => {
  const [a, b, c] = range(3).map(mutex);
  const rate = rateLimit({ limit: 1, interval: 1 });
  const orders = [
    [a, b],
    [b, c],
    [c, a],
    [rate, c, b, a],
    [b, rate, policy(a, b)],
  ];
  const policies = orders.map((stages) => policy(...stages));
  const states = range(30).map((call) => track(policies[call % 5].run(() => delay(1))));
  await advance(100);
  expect(states).toEqual(states.map(() => fulfilled()));
});

test('a call that waits for the limit of its own key holds none of a shared one', async () => {
  const global = semaphore(2);
  const perHost = keyed(() => policy(mutex(), global));
  for (const host of ['a', 'a', 'a', 'b', 'b']) track(perHost.run(host, never));
  await flush();
  expect([global.available, global.waiting]).toEqual([0, 0]);
});

test("keyed keeps a policy for its own stages' memory, not for that of a shared one", async () => {
  const shared = rateLimit({ limit: 10, interval: 1000 });
  const perHost = keyed(() => policy(rateLimit({ limit: 1, interval: 100 }), shared));
  await Promise.all(['a', 'b'].map((host) => perHost.run(host, String)));
  await advance(99);
  expect(perHost.size).toBe(2);
  await advance(1);
  expect(perHost.size).toBe(0);
});

test('each attempt takes its own permit and deadline, and waits without the permit', async () => {
  const lock = mutex();
  const api = policy(withRetry({ delay: 10 }), lock, withDeadline(5, { error: () => 'slow' }));
  const task = (context) => (context.attempt < 3 ? delay(99, 0, context) : context.attempt);
  const state = track(api.run(task));
  await advance(6);
  expect(lock.available).toBe(1);
  await advance(24);
  expect(state).toEqual(fulfilled(3));
});

test('a limiter whose run has been replaced is called through the replacement', async () => {
  const lock = { ...mutex(), run: throwing('replaced') };
  await expect(policy(lock).run(never)).rejects.toBe('replaced');
});

test('maxWait covers the whole wait of one attempt, and starts again for the next', async () => {
  const [first, second] = [mutex(), mutex()];
  const releases = [first.tryAcquire(), second.tryAcquire()];
  const failures = [];
  const onRetry = ({ error }) => failures.push([error.name, performance.now()]);
  const api = policy(
    withRetry({ delay: 0, onRetry }),
    first,
    withDeadline(999),
    passThrough,
    second,
  );
  const state = track(api.run(({ attempt }) => attempt, { maxWait: 10 }));
  await advance(6);
  releases[0]();
  await advance(13);
  expect([api.running, api.waiting]).toEqual([0, 1]);
  releases[1]();
  await flush();
  expect([failures, state]).toEqual([[['LimitError', 10]], fulfilled(2)]);
});

test('a refusal spends nothing of the other limits, and charge reaches every rate', async () => {
  const rates = [100, 200].map((interval) => rateLimit({ limit: 10, interval, unit: 'tokens' }));
  const api = policy(rates[0], withDeadline(9), rates[1]);
  const all = { cost: { tokens: 10 }, maxWait: 0 };
  await api.run(({ charge }) => charge({ tokens: 0 }), all);
  await api.run(String, all);
  await advance(100);
  await expect(api.run(String, all)).rejects.toMatchObject({ retryAfter: 100 });
  expect(await rates[0].run(() => 'unspent', all)).toBe('unspent');
});

test.each([
  [[]],
  [[semaphore(1)]],
  [[withRetry(), rateLimit({ limit: 1, interval: 1 }), withDeadline(5)]],
])('a task counts as running from its first line (%#)', async (stages) => {
  const api = policy(...stages);
  expect(await api.run(() => [api.running, api.waiting])).toEqual([1, 0]);
});
