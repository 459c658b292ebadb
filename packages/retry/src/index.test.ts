import { deadline, withDeadline } from '@erelong/deadline';
import { mutex } from '@erelong/mutex';
import { policy } from '@erelong/policy';
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  advance,
  contract,
  fulfilled,
  never,
  pending,
  refedTimersAfter,
  rejected,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { backoff, parseRetryAfter, retry, withRetry } from './index.js';

/** Fails with the number of each attempt up to `failures`, then succeeds. */
const failing = (failures = Infinity) =>
  jest.fn(async ({ attempt }) => (attempt <= failures ? Promise.reject(attempt) : 'done'));

contract('retry', {
  task: (task, signal) => retry({ retries: 1, delay: 0, signal }, task),
  waits: (signal) => retry({ delay: 100, signal }, failing()),
  timer: (delay) => retry({ delay }, failing(1)),
  misuse: [
    [() => retry({}), 'fn', 'undefined'],
    [() => retry('3', never), 'times', '"3"'],
    [() => retry(-1, never), 'times', '-1', RangeError],
    [() => retry(1, never, true), 'retryable', 'true'],
    [() => retry(never, 3), 'options', '3'],
    [() => retry(never, { retries: NaN }), 'retries', 'NaN', RangeError],
    [() => retry(never, { delay: -1 }), 'delay', '-1', RangeError],
    [() => retry(never, { maxElapsed: '1s' }), 'maxElapsed', '"1s"'],
    [() => retry(never, { onRetry: 1 }), 'onRetry', '1'],
  ],
});
contract('withRetry', {
  task: (task, signal) => withRetry({ retries: 1, delay: 0 }).run(task, { signal }),
  timer: (delay) => withRetry({ delay }).run(failing(1)),
  misuse: [
    [() => withRetry({ retries: -1 }), 'retries', '-1', RangeError],
    [() => withRetry().run(), 'task', 'undefined'],
  ],
});
contract('backoff', { misuse: [[() => backoff({ factor: 0.5 }), 'factor', '0.5', RangeError]] });

describe('retry(times, fn, retryable)', () => {
  test('stays synchronous, and passes no arguments', () => {
    const fn = jest.fn(() => 'done').mockImplementationOnce(throwing('first'));
    expect(retry(1, fn)).toBe('done');
    expect(fn.mock.calls).toEqual([[], []]);
  });

  test.each([
    [0, 1],
    [1.5, 2],
    [100_000, 100_001],
  ])('%d retries make %d calls', async (times, expected) => {
    let calls = 0;
    expect(() => retry(times, () => throwing(new Error(`call ${++calls}`))())).toThrow(
      `call ${expected}`,
    );
    calls = 0;
    await expect(retry(times, () => Promise.reject(++calls))).rejects.toBe(expected);
  });

  test('goes on through a mix of throws and rejections', async () => {
    const steps = [throwing(1), () => Promise.reject(2), throwing(3), () => 'done'];
    expect(await retry(3, () => steps.shift()())).toBe('done');
  });

  test('stops at an error that is not retryable', async () => {
    let calls = 0;
    await expect(
      retry(
        9,
        () => Promise.reject(++calls),
        (error) => error < 2,
      ),
    ).rejects.toBe(2);
  });
});

describe('retry(options, fn)', () => {
  beforeEach(useFakeClock);

  test('by default retries three times with jittered backoff, then gives the last error', async () => {
    jest.spyOn(Math, 'random').mockReturnValue(0.5);
    const onRetry = jest.fn();
    const state = track(retry(failing(), { onRetry, retries: undefined }));
    await advance(350);
    expect(state).toEqual(rejected(4));
    expect(onRetry.mock.calls.flat()).toEqual([
      { error: 1, attempt: 1, delay: 50 },
      { error: 2, attempt: 2, delay: 100 },
      { error: 3, attempt: 3, delay: 200 },
    ]);
  });

  test('a delay function can follow the error, fall back, or name a past moment', async () => {
    jest.spyOn(Math, 'random').mockReturnValue(0.5);
    const delays = [];
    const delay = (_attempt, error) => [700, undefined, -5][error - 1];
    const state = track(retry({ delay, onRetry: (event) => delays.push(event.delay) }, failing(3)));
    await advance(800);
    expect([state, delays]).toEqual([fulfilled('done'), [700, 100, 0]]);
  });

  test('rejects when the delay function gives no number', () =>
    expect(retry({ delay: () => '5' }, failing())).rejects.toThrow('retry: delay must be'));

  test('awaits retryable', async () => {
    const retryable = jest.fn(async (error) => error < 2);
    await expect(retry({ retryable, delay: 0 }, failing())).rejects.toBe(2);
    expect(retryable.mock.calls).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });

  test.each(['retryable', 'delay', 'onRetry'])('a throwing %s ends the call', async (hook) => {
    const fn = failing();
    await expect(retry({ [hook]: throwing('hook') }, fn)).rejects.toBe('hook');
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test.each(['retryable', 'onRetry'])('an abort does not wait for %s', async (hook) => {
    const controller = new AbortController();
    const call = retry({ [hook]: never, signal: controller.signal }, failing());
    expect(await stateOf(call)).toEqual(pending);
    controller.abort('stop');
    expect(await stateOf(call)).toEqual(rejected('stop'));
  });

  test('an abort is not a failure to retry', async () => {
    const controller = new AbortController();
    const hook = jest.fn();
    const call = retry(
      { retryable: hook, delay: hook, onRetry: hook, signal: controller.signal },
      never,
    );
    controller.abort('stop');
    expect(await stateOf(call)).toEqual(rejected('stop'));
    expect(hook).not.toHaveBeenCalled();
  });

  test('gives up at once when the next attempt would start after maxElapsed', async () => {
    const state = track(retry({ retries: Infinity, delay: 100, maxElapsed: 250 }, failing()));
    await advance(200);
    expect([state, jest.getTimerCount()]).toEqual([rejected(3), 0]);
  });

  test('endless retries with no delay do not starve the timer that ends them', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort('stop'), 1);
    const options = { retries: Infinity, delay: 0, signal: controller.signal };
    const state = track(retry(options, throwing('again')));
    await advance(1);
    expect(state).toEqual(rejected('stop'));
  });

  test("later attempts keep the caller's async context", async () => {
    const storage = new AsyncLocalStorage();
    const fn = ({ attempt }) => (attempt < 2 ? Promise.reject() : storage.getStore());
    const call = storage.run('caller', retry, { delay: 10 }, fn);
    await advance(10);
    expect(await call).toBe('caller');
    storage.disable();
  });
});

describe('backoff', () => {
  test('grows by the factor up to the most', () => {
    const delay = backoff({ initial: 10, factor: 3, max: 100, jitter: false });
    expect([1, 2, 3, 4, 5000].map(delay)).toEqual([10, 30, 90, 100, 100]);
  });

  test('stays at 0 from 0, and at 30 s by default', () => {
    expect(backoff({ initial: 0 })(5000)).toBe(0);
    expect(backoff({ jitter: false })(20)).toBe(30_000);
  });
});

describe('between attempts', () => {
  beforeEach(useFakeClock);

  test('a delay of NaN takes the default backoff, and keeps the real error', async () => {
    jest.spyOn(Math, 'random').mockReturnValue(0.5);
    const state = track(retry({ retries: 1, delay: () => NaN }, failing()));
    await advance(49);
    expect(state).toEqual(pending);
    await advance(1);
    expect(state).toEqual(rejected(2));
  });

  test.each([
    ['its own', (task, options) => retry(task, options)],
    ["an inner call's", (task, options) => retry((context) => deadline(task, 9, context), options)],
    [
      "a policy's",
      (task, options) => policy(withRetry(options), mutex(), withDeadline(9)).run(task),
    ],
  ])('%s signal aborts after the hooks, unless the attempt was the last', async (_, run) => {
    const [signals, seenByHook] = [[], []];
    const onRetry = () => seenByHook.push(signals.at(-1).aborted);
    const task = ({ signal }) => Promise.reject(signals.push(signal));
    track(run(task, { retries: 1, delay: 5, onRetry }));
    await advance(1);
    expect([seenByHook, signals[0].reason]).toEqual([[false], 1]);
    await advance(5);
    expect(signals[1].aborted).toBe(false);
  });

  test.each([
    ['deadline', (task, context) => deadline(task, 9, context)],
    ['mutex', (task, context) => mutex().run(task, context)],
    ['retry', retry],
    ['policy', (task, context) => policy(withRetry(), withDeadline(9)).run(task, context)],
  ])('what an inner %s gave is left alone, since the next attempt may use it', async (_, call) => {
    let connection;
    const state = track(
      retry({ delay: 5 }, async (context) => {
        connection ??= await call(({ signal }) => ({ signal }), context);
        if (context.attempt === 1) throw new Error('Busy');
        return connection.signal.aborted;
      }),
    );
    await advance(5);
    expect(state).toEqual(fulfilled(false));
  });

  test("a stage that rejects a task's result has the task's signal aborted", async () => {
    const signals = [];
    const validate = { run: (task, options) => task(options).then(throwing('Invalid')) };
    const api = policy(withRetry({ retries: 1, delay: 5 }), validate, mutex(), withDeadline(9));
    track(api.run(({ signal }) => signals.push(signal)));
    await advance(5);
    expect(signals.map(({ reason }) => reason)).toEqual(['Invalid', undefined]);
  });

  test.each([
    [undefined, 1],
    [false, 0],
  ])('with ref %p, a wait leaves %d timers that keep the process alive', async (ref, count) => {
    const wait = () => void track(retry({ delay: 5, ref }, failing()));
    expect(await refedTimersAfter(wait)).toHaveLength(count);
  });

  test('delay may give a promise, whose wait counts for maxElapsed', async () => {
    const delay = (attempt) => new Promise((resolve) => setTimeout(resolve, 30, 10 * attempt));
    const [fn, waits] = [failing(), []];
    const onRetry = (event) => waits.push([performance.now(), event.delay]);
    const state = track(retry({ retries: 9, delay, onRetry, maxElapsed: 140 }, fn));
    await advance(120);
    expect([state, waits.flat()]).toEqual([rejected(3), [30, 10, 70, 20]]);
  });

  test('a promised delay that fails ends the call, and an abort does not wait for one', async () => {
    const [controller, other] = [new AbortController(), new AbortController()];
    const states = [
      { delay: () => Promise.reject('hook') },
      { delay: () => new Promise(() => {}), signal: controller.signal },
      { delay: () => (other.abort('inside'), Promise.reject('unheard')), signal: other.signal },
    ].map((options) => track(retry(options, failing())));
    await advance(1);
    controller.abort('stop');
    await advance(0);
    expect(states).toEqual(['hook', 'stop', 'inside'].map(rejected));
  });

  test('maxElapsed counts the time spent in onRetry', async () => {
    const [fn, onRetry] = [failing(), () => new Promise((resolve) => setTimeout(resolve, 95))];
    const state = track(retry({ delay: 10, maxElapsed: 100, onRetry }, fn));
    await advance(200);
    expect([state, fn.mock.calls.length]).toEqual([rejected(1), 1]);
  });
});

test.each([
  ['120', 120_000],
  [' 0.5 ', 500],
  [3, 3000],
  ['Thu, 01 Jan 1970 00:01:00 GMT', 59_000],
  ['Thursday, 01-Jan-70 00:01:00 GMT', 59_000],
  ['Thu Jan  1 00:01:00 1970', 59_000],
  ['Thu, 01 Jan 1970 00:00:00 GMT', 0],
  ...[null, undefined, '', 'soon', '-5', '1 2', '1e3'].map((header) => [header, undefined]),
])('parseRetryAfter(%p) is %p', (header, ms) => {
  jest.spyOn(Date, 'now').mockReturnValue(1000);
  expect(parseRetryAfter(header)).toBe(ms);
});

describe('parseRetryAfter, on a clock that is an hour ahead of the server', () => {
  const date = 'Tue, 01 Jan 2030 00:00:00 GMT';
  const seconds = Date.parse(date) / 1000;

  test.each([
    ['Tue, 01 Jan 2030 00:00:03 GMT', { date }, 3000],
    ['Tue, 01 Jan 2030 00:00:03 GMT', { date: 'today' }, 0],
    [seconds + 5, { date }, 5000],
    [`${seconds + 3602.5}`, { date: null }, 2500],
    [seconds * 1000 + 70, { date }, 70],
    [1e9, undefined, 0],
    [1e9 - 1, { max: 60_000 }, 60_000],
    ['9'.repeat(400), { max: 5 }, 5],
    ['soon', { max: 5 }, undefined],
  ])('reads %p with %p as %p', (header, options, ms) => {
    jest.spyOn(Date, 'now').mockReturnValue(1000 * (seconds + 3600));
    expect(parseRetryAfter(header, options)).toBe(ms);
  });

  test('refuses a wrong max, and can still be the callback of map', () => {
    expect(() => parseRetryAfter('1', { max: '5' })).toThrow('parseRetryAfter: max must be');
    expect(['1', '2'].map(parseRetryAfter)).toEqual([1000, 2000]);
  });
});
