import theirs from '@particle/async-utils';
import {
  after,
  compare,
  differs,
  echo,
  failAfter,
  fails,
  hangs,
  namesOf,
  peakOf,
  startedDespiteFailure,
  throwing,
  throws,
  timed,
} from '#testing';
import ours, * as named from './particle-async-utils.js';

/** When each attempt is made, of which the fifth succeeds. */
async function attemptTimes(retry, options) {
  const start = Date.now();
  const times = [];
  await retry(async () => times.push(Date.now() - start) > 4 || Promise.reject('x'), options).catch(
    () => {},
  );
  return times;
}

test('has the same exports', () => {
  expect(namesOf(ours)).toEqual(namesOf(theirs));
  expect(namesOf(named)).toEqual(namesOf(theirs));
});

compare({ ours, theirs }, [
  ['delay', (u) => timed(() => u.delay(10, 'v')), ['v', 10]],
  ['delayForAtLeast', (u) => timed(() => u.delayForAtLeast(50, after(1, 'v'))), ['v', 50]],
  [
    'delayForAtLeast holds a failure',
    (u) => timed(() => u.delayForAtLeast(50, failAfter(1, 'x')).catch(() => 0)),
    [0, 50],
  ],
  [
    'delayForAtLeast with a falsy failure',
    (u) => u.delayForAtLeast(5, Promise.reject(0)),
    differs(fails(0), undefined),
  ],
  ['timeout calls no function', (u) => u.timeout(echo, 5), echo],
  [
    'timeout',
    (u) =>
      Promise.all(
        [undefined, 'custom', RangeError].map((custom) =>
          u
            .timeout(after(9), 5, custom)
            .catch((error) => [error instanceof u.TimeoutError, String(error)]),
        ),
      ),
    [
      [true, 'Error: The operation timed out'],
      [true, 'Error: custom'],
      [false, 'RangeError: The operation timed out'],
    ],
  ],
  [
    'timeout leaves no timer',
    (u) => u.timeout(1, 5000).then(() => jest.getTimerCount()),
    differs(0, 1),
  ],
  ['TimeoutError has msg', (u) => new u.TimeoutError('m').msg, differs('m', undefined)],
  ['retry tries once by default', (u) => attemptTimes(u.retry), [0]],
  [
    'retry',
    (u) => attemptTimes(u.retry, { maxAttempts: 3, delayMS: 100, beforeRetry: () => after(5) }),
    [0, 105, 210],
  ],
  ['retry gives the last error', (u) => u.retry(throwing('x'), { maxAttempts: 2 }), fails('x')],
  [
    'a failing beforeRetry ends it',
    (u) =>
      timed(() =>
        u
          .retry(throwing('x'), { maxAttempts: 9, delayMS: 5, beforeRetry: throwing('hook') })
          .catch(String),
      ),
    ['hook', 5],
  ],
  [
    'retry with no attempts',
    (u) => attemptTimes(u.retry, { maxAttempts: 0 }),
    differs([0], [0, 0, 0, 0, 0]),
  ],
  [
    'retryWithBackoff',
    (u) => attemptTimes(u.retryWithBackoff, { maxAttempts: 4 }),
    [0, 250, 1250, 3500],
  ],
  [
    'retryWithBackoff with options',
    (u) =>
      attemptTimes(u.retryWithBackoff, {
        maxAttempts: 4,
        factor: 3,
        initialDelayMS: 100,
        maxDelayMS: 1000,
      }),
    [0, 100, 900, 1900],
  ],
  [
    'retryWithBackoff with a small factor',
    (u) => attemptTimes(u.retryWithBackoff, { maxAttempts: 3, factor: 0.5 }),
    [0, 250, 750],
  ],
  ['asyncMap', (u) => u.asyncMap([7], echo), [[7, 0, [7]]]],
  [
    'asyncMap with limits',
    (u) => Promise.all([2, 0].map((limit) => peakOf((fn) => u.asyncMap([1, 2, 3], fn, limit)))),
    [2, 3],
  ],
  [
    'asyncMap with a string for a limit',
    (u) => u.asyncMap([1], echo, '2'),
    throws('Concurrency should be a number - received: `2`'),
  ],
  [
    'asyncMap with a negative limit',
    (u) => u.asyncMap([1], echo, -1),
    differs(throws(expect.stringContaining('at least 1')), hangs),
  ],
  [
    'asyncMap stops after a failure',
    (u) => startedDespiteFailure((fn) => u.asyncMap([1, 2, 3], fn, 2)),
    differs([1, 2], [1, 2, 3]),
  ],
  ['asyncFilter', (u) => u.asyncFilter([1, 2, 3], async (n) => n % 2 === 0, 2), [2]],
  ['asyncMapSeries', (u) => peakOf((fn) => u.asyncMapSeries([1, 2], fn)), 1],
  [
    'asyncReduceSeries',
    (u) => u.asyncReduceSeries([1, 2], (total, n) => total + n, after(1, 3)),
    6,
  ],
  [
    'asyncReduceSeries without a seed',
    (u) => u.asyncReduceSeries([7], echo),
    [undefined, 7, 0, [7]],
  ],
  ['execAsPromise', (u) => u.execAsPromise((n) => n + 1, 1, 2, 3), 2],
  ['execAsPromise with a throw', (u) => u.execAsPromise(throwing('x')), fails('x')],
  [
    'upon',
    async (u) => [await u.upon(after(1, 1)), (await u.upon(Promise.reject('x'))).join()],
    [[null, 1], 'x'],
  ],
  ['upon of a plain value', (u) => u.upon(1) instanceof Promise, differs(true, false)],
  [
    'isPromise',
    (u) => [{ then: echo }, Object.assign(() => {}, { then: echo }), {}, null].map(u.isPromise),
    [true, true, false, false],
  ],
]);
