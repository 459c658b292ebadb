import { promisify } from 'node:util';
import theirs from 'await-the';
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
import ours, * as named from './await-the.js';

const add = (x, y, done) => done(null, x + y, x * y);
const failOn1 = (n) => (n === 1 ? Promise.reject('x') : n);
const counter =
  (count = 0) =>
  () =>
    ++count;
const failing =
  (calls = 0) =>
  () =>
    Promise.reject(new Error(`try ${++calls}`));
const messageOf = (promise) => promise.catch(({ message }) => message);

async function eventsOf(limiter, onEvent = () => {}) {
  const events = [];
  for (const name of ['iteration', 'error', 'done']) {
    limiter.on(name, (...args) => onEvent(events.push([name, ...args])));
  }
  limiter.start();
  await after(100);
  return events;
}

test('has the same exports', () => {
  expect(namesOf(ours)).toEqual(namesOf(theirs));
  expect(namesOf(named)).toEqual(namesOf(theirs));
});

describe('Limiter', () =>
  compare({ ours, theirs }, [
    [
      'reports each item',
      (the) => eventsOf(new the.Limiter({ a: 7 })),
      [['iteration', { key: 'a', resultValue: 7, index: 0 }], ['done']],
    ],
    [
      'bails',
      (the) => eventsOf(new the.Limiter([1, 2], failOn1, { limit: 1 })),
      [['error', { key: 0, error: 'x', index: 0 }]],
    ],
    [
      'carries on',
      (the) => eventsOf(new the.Limiter([1], failOn1, { bailOnError: false })),
      [
        ['error', { key: 0, error: 'x', index: 0 }],
        ['iteration', { key: 0, error: 'x', index: 0 }],
        ['done'],
      ],
    ],
    [
      'stops',
      async (the) => {
        const calls = [];
        const limiter = new the.Limiter([1, 2, 3], (n) => calls.push(n), { limit: 1 });
        return [(await eventsOf(limiter, () => limiter.stop())).length, calls];
      },
      differs([1, [1]], [1, [1, 2]]),
    ],
    [
      'of nothing is done at once',
      (the) => {
        let isDone = false;
        const limiter = new the.Limiter();
        limiter.on('done', () => (isDone = true));
        limiter.start();
        return isDone;
      },
      true,
    ],
    [
      'runs the example',
      async (the) => (await eventsOf(new the.Limiter([() => 7], { limit: 1 })))[0][1].resultValue,
      differs(7, undefined),
    ],
    [
      'refuses other events',
      (the) => new the.Limiter().on('x', echo),
      throws('Channel: x is not valid'),
    ],
    [
      'can be chained',
      (the) => new the.Limiter().on('done', echo) instanceof the.Limiter,
      differs(true, false),
    ],
    ['names its events', (the) => the.Limiter.AVAILABLE_CHANNELS, ['iteration', 'done', 'error']],
  ]));

compare({ ours, theirs }, [
  ['all', (the) => the.all({ a: after(1, 1), b: 2, c: echo }, { limit: 2 }), [1, 2, []]],
  [
    'end and some are other names',
    (the) => [the.end === the.all, the.some === the.any],
    [true, true],
  ],
  ['any', (the) => the.any([1, false], failOn1), true],
  ['any with no success', (the) => the.any([1], failOn1), fails('No promises resolved')],
  ['any of nothing', (the) => the.any([], echo), fails('No promises resolved')],
  ['every', (the) => the.every([false], failOn1), true],
  ['every fails', (the) => the.every([0, 1], failOn1), fails('x')],
  [
    'every ignores concurrency',
    (the) => peakOf((fn) => the.every([1, 2, 3], fn, { limit: 2, concurrency: 1 })),
    2,
  ],
  [
    'map passes the keys',
    (the) =>
      Promise.all(
        [['a'], { k: 'a' }, new Map([[5, 'a']]), new Set('a'), null].map((items) =>
          the.map(items, echo),
        ),
      ),
    [[['a', 0]], [['a', 'k']], [['a', 5]], [['a', 'a']], []],
  ],
  [
    'map does not await items',
    (the) => the.map([after(1)], (item) => typeof item.then),
    ['function'],
  ],
  [
    'map lets I/O in between',
    (the) => {
      let turns = 0;
      return the.map(
        [1, 2],
        () => {
          setImmediate(() => turns++);
          return turns;
        },
        { limit: 1 },
      );
    },
    [0, 1],
  ],
  [
    'concurrency overrides limit',
    (the) => peakOf((fn) => the.map([1, 2, 3], fn, { limit: 1, concurrency: 2 })),
    2,
  ],
  [
    'a limit of 0',
    (the) => the.map([1], echo, { limit: 0 }),
    differs(fails(expect.stringContaining('at least 1')), hangs),
  ],
  [
    'a falsy rejection',
    (the) => the.map([1], () => Promise.reject(0)),
    differs(fails(0), [undefined]),
  ],
  ['each', (the) => the.each([1], echo), undefined],
  [
    'each stops after a failure',
    (the) => startedDespiteFailure((fn) => the.each([1, 2, 3], fn, { limit: 2 })),
    [1, 2],
  ],
  [
    'mapValues',
    (the) => the.mapValues({ 'a.b': 5, c: 1 }, (ms, key) => after(ms, key)).then(Object.entries),
    [
      ['a.b', 'a.b'],
      ['c', 'c'],
    ],
  ],
  ['times', (the) => the.times(2, echo, { concurrency: 1 }), [[0], [1]]],
  ['waterfall', (the) => the.waterfall([echo, echo], 1), [[1]]],
  [
    'whilst',
    async (the) => {
      const count = counter();
      const calls = [];
      return [
        await the.whilst(
          () => count() < 3,
          () => calls.push(0),
        ),
        calls,
      ];
    },
    [undefined, [0, 0]],
  ],
  [
    'doWhilst',
    async (the) => {
      const seen = [];
      return [await the.doWhilst(counter(), (last) => seen.push(last) < 2), seen];
    },
    [undefined, [1, 2]],
  ],
  [
    'callback',
    (the) => [the.callback((...args) => args, 'x', 1), the.callback(null, null, 1)],
    [['x', 1], 1],
  ],
  ['callback throws', (the) => the.callback(undefined, 'x'), throws('x')],
  [
    'callback keeps an Error',
    (the) => the.callback(undefined, new TypeError('x')),
    differs(throws('x'), throws('TypeError: x')),
  ],
  ['deadline in time', (the) => the.deadline(echo, 5), []],
  [
    'deadline',
    (the) =>
      Promise.all(
        [undefined, 'slow'].map((message) => messageOf(the.deadline(() => after(9), 5, message))),
      ),
    ['timeout', 'slow'],
  ],
  ['deadline of 0', (the) => the.deadline(() => after(9, 'v'), 0), differs(fails('timeout'), 'v')],
  [
    'deadline with a throw',
    (the) => the.deadline(throwing('x'), 5),
    differs(fails('x'), throws('x')),
  ],
  ['result', (the) => the.result(add, 2, 3), 5],
  [
    'result of a method',
    (the) =>
      the.result([
        {
          id: 1,
          read(done) {
            done(null, this.id);
          },
        },
        'read',
      ]),
    1,
  ],
  [
    'result follows a custom promise form',
    (the) =>
      the.result(
        Object.assign(() => {}, { [promisify.custom]: echo }),
        1,
      ),
    [1],
  ],
  [
    'result of a bad target',
    (the) => Promise.all([1, [], [{}, 'x']].map((target) => messageOf(the.result(target)))),
    [
      "Expected argument to 'result()' to be a function or an array; instead got: 1",
      "Expected first value of array argument to 'result()' to be an object; instead got: undefined",
      "Expected second value of array argument to 'result()' to be the name of a function on the object; instead got: undefined (function name: x)",
    ],
  ],
  ['multiResult', (the) => the.multiResult(add, 2, 3), [null, 5, 6]],
  ['multiResult with a throw', (the) => the.multiResult(throwing('x')), ['x']],
  [
    'multiResult of a bad target',
    (the) => the.multiResult(1),
    fails(expect.stringContaining("'multiResult()'")),
  ],
  ['retry by default', (the) => timed(() => messageOf(the.retry(failing()))), ['try 30', 58_000]],
  [
    'retry with an interval function',
    (the) =>
      timed(() =>
        messageOf(
          the.retry(failing(), {
            maxTries: 4,
            interval: (tries) => (tries < 3 ? tries * 10 : 'x'),
          }),
        ),
      ),
    ['try 4', 2030],
  ],
  [
    'retry with filters',
    (the) =>
      Promise.all(
        ['try 1', async () => true, () => 1].map((errorFilter) =>
          messageOf(the.retry(failing(), { maxTries: 3, errorFilter })),
        ),
      ),
    ['try 2', 'try 3', 'try 1'],
  ],
  ['retry with no tries', (the) => the.retry(throwing('x'), { maxTries: 0 }), undefined],
  [
    'retry of a promise',
    (the) => the.retry(after(1, 'v'), { maxTries: 1 }),
    differs('v', fails(expect.any(String))),
  ],
  ['retry passes on success', (the) => the.retry(echo), []],
  ['wait', (the) => timed(() => the.wait()), [undefined, 1000]],
  ['wait for 0', (the) => timed(() => the.wait(0)), differs([undefined, 0], [undefined, 1000])],
  [
    'while',
    (the) => {
      const count = counter();
      return the.while(
        async (last = 0) => last < 6,
        (step) => count() * step,
        2,
      );
    },
    6,
  ],
  [
    'while fails',
    (the) =>
      the.while(
        () => true,
        () => failAfter(1, 'x'),
      ),
    fails('x'),
  ],
  ['whileMax', (the) => the.whileMax(() => true, '2', counter()), 2],
  [
    'whileMax with a bad maximum',
    (the) => Promise.all(['a', 0].map((max) => messageOf(the.whileMax(echo, max, echo)))),
    [
      'The max iterations is not a number: a',
      'The whileMax function was started with an invalid max iterations: 0',
    ],
  ],
]);
