import theirs from 'promtie';
import {
  after,
  compare,
  differs,
  echo,
  failAfter,
  fails,
  namesOf,
  peakOf,
  throwing,
  throws,
  timed,
} from '#testing';
import ours, * as named from './promtie.js';

const anyError = fails(expect.any(String));
const caught = () => 'caught';
class Custom extends Error {}

test('has the same exports', () => {
  expect(namesOf(ours)).toEqual(namesOf(theirs));
  expect(namesOf(named)).toEqual(namesOf(theirs));
});

compare({ ours, theirs }, [
  [
    'each gives the items',
    async (p) => {
      const calls = [];
      return [await p.each([after(1, 7)], (...args) => calls.push(args)), calls];
    },
    [[7], [[7, 0, 1]]],
  ],
  ['each is serial', (p) => peakOf((fn) => after(1, [1, 2]).then(p.each(fn))), 1],
  ['map', (p) => p.map([after(1, 7)], echo), [[7, 0, 1]]],
  [
    'other misuse rejects',
    (p) => {
      const calls = [p.map([1], 1), p.each([1], 1), p.filter(1, echo), p.filter([1], 1)];
      calls.push(p.reduce([1, 2], 1), p.spread(1, echo), p.spread([1], 1));
      calls.push(p.timeout(5, 1), p.attempt(1), p.retry(1, 1));
      return Promise.all(calls.map((call) => call.catch(({ name }) => name)));
    },
    Array(10).fill('TypeError'),
  ],
  ['map needs an array', (p) => p.map(after(1, [7]), echo), throws(expect.any(String))],
  ['map with a limit', (p) => peakOf((fn) => p.map([1, 2, 3], fn, { concurrency: 2 })), 2],
  [
    'curried map with a limit',
    (p) => peakOf((fn) => p.map(fn, { concurrency: 2 })([1, 2, 3])),
    differs(2, 3),
  ],
  ['map with empty options', (p) => p.map([1], () => 2, {}), differs([2], [expect.any(Function)])],
  [
    'filter',
    (p) => p.filter([1, after(1, 2), 3], (n) => after(1, n > 1), { concurrency: 2 }),
    [2, 3],
  ],
  [
    'filter passes the length',
    async (p) => {
      let third;
      await p.filter((...args) => (third = args[2]))([7]);
      return third;
    },
    differs(1, [7]),
  ],
  ['reduce', (p) => p.reduce([1, after(1, 2)], echo), [1, 2, 1, 2]],
  ['reduce takes null for no seed', (p) => p.reduce(echo, null)([1, 2]), [1, 2, 1, 2]],
  ['reduce with a promised seed', (p) => p.reduce([1], echo, after(1, 0)), [0, 1, 0, 1]],
  ['reduce keeps a null accumulator', (p) => p.reduce([1, 2], () => null, 0), differs(null, 2)],
  [
    'values',
    (p) => p.values({ x: after(5, 1), y: 2 }).then(Object.entries),
    [
      ['y', 2],
      ['x', 1],
    ],
  ],
  ['values of a function', (p) => p.values(({ x }) => x + 1)({ x: after(1, 1) }), 2],
  [
    'settle',
    (p) => p.settle([echo, Promise.reject('x')]),
    [
      { fulfilled: true, rejected: false, value: echo, reason: null },
      { fulfilled: false, rejected: true, value: null, reason: 'x' },
    ],
  ],
  ['attempt', (p) => p.attempt(throwing('x')), fails('x')],
  [
    'spread',
    (p) =>
      p.spread(
        [after(1, 1), 2],
        function (...args) {
          return [this.id, ...args];
        },
        { id: 0 },
      ),
    [0, 1, 2],
  ],
  ['curried spread', (p) => p.spread(echo)([after(1, 1), 2]), [1, 2]],
  [
    'retry counts down',
    (p) => timed(() => p.retry(3, (again, left) => (left > 1 ? again() : left), { delay: 50 })),
    [1, 100],
  ],
  ['retry runs out', (p) => p.retry(2, (again) => again()), fails('RetryError')],
  ['retry runs out with an error', (p) => p.retry(0, (again) => again('x')), fails('x')],
  [
    'retry does not retry a throw',
    (p) => p.retry(3, (_again, left) => Promise.reject(left)),
    fails(3),
  ],
  ['delay of a value', (p) => timed(() => Promise.resolve(1).then(p.delay(50))), [1, 50]],
  [
    'delay of an error',
    (p) => timed(() => failAfter(1, 'x').then(null, p.delay(49)).catch(caught)),
    ['caught', 50],
  ],
  ['delay of a function', (p) => timed(() => p.delay(50, () => 1)), [1, 50]],
  ['timeout in time', (p) => p.timeout(5, () => 1), 1],
  [
    'timeout leaves no timer',
    (p) => p.timeout(5000, after(1)).then(() => jest.getTimerCount()),
    differs(0, 1),
  ],
  [
    'timeout',
    (p) =>
      p
        .timeout(5, after(9))
        .catch((error) => [
          error instanceof p.timeout.TimeoutError,
          error.name,
          error.message,
          error.code,
        ]),
    [true, 'Error', 'TimeoutError: Operation timed out', 'ETIMEOUT'],
  ],
  [
    'a timeout has a stack',
    (p) => typeof new p.timeout.TimeoutError().stack,
    differs('string', 'undefined'),
  ],
  [
    'isTimeoutError',
    (p) => p.timeout(5, after(9)).catch(p.timeout.isTimeoutError),
    differs(true, anyError),
  ],
  ['timeout of a plain value', (p) => after(1).then(() => p.timeout(5, 1)), anyError],
  [
    'catchIf of a class',
    (p) => Promise.reject(new Custom()).catch(p.catchIf(Custom, caught)),
    'caught',
  ],
  [
    'catchIf of another class',
    (p) => failAfter(1, 'x').catch(p.catchIf(TypeError, caught)),
    differs(fails('x'), 'caught'),
  ],
  [
    'catchIf of a class that is no error',
    (p) => failAfter(1, 'x').catch(p.catchIf(class {}, caught)),
    differs(fails('x'), fails(expect.stringContaining('new'))),
  ],
  [
    'catchIf of a predicate',
    (p) =>
      Promise.all(
        [1, 2].map((n) =>
          Promise.reject(n)
            .catch(
              p.catchIf(function (error) {
                return error === 1;
              }, caught),
            )
            .catch(String),
        ),
      ),
    ['caught', '2'],
  ],
  [
    'catchIf of an arrow function',
    (p) => failAfter(1, 'x').catch(p.catchIf(() => true, caught)),
    differs('caught', anyError),
  ],
  [
    'catchIf of an object',
    (p) => failAfter(1, 'x').catch(p.catchIf({ message: 'x' }, caught)),
    differs('caught', anyError),
  ],
  [
    'whilst',
    (p) => {
      let left = 2;
      return timed(() =>
        p.whilst(
          () => left,
          () => left--,
          { delay: 50 },
        ),
      );
    },
    [0, 100],
  ],
  ['times counts from 1', (p) => p.times(2, echo), [[1], [2]]],
  ['times with a limit', (p) => peakOf((fn) => p.times(3, fn, { concurrency: 2 })), 2],
  [
    'times with a throw',
    (p) => p.times(3, throwing('x'), { concurrency: 2 }),
    differs(fails('x'), throws('x')),
  ],
  ['through a value', (p) => timed(() => after(1, 'v').then(p.through(() => after(4)))), ['v', 5]],
  ['through an error', (p) => failAfter(1, 'x').catch(p.through(() => {})), fails('x')],
  [
    'nodeify',
    (p) =>
      Promise.all(
        [1, new Error('x')].map(
          (outcome) =>
            new Promise((resolve) => p.nodeify((...args) => resolve(args.map(String)))(outcome)),
        ),
      ),
    [['null', '1'], ['Error: x']],
  ],
  ['nodeify without a callback', (p) => failAfter(1, 'x').catch(p.nodeify()), fails('x')],
  [
    'nodeify used twice',
    async (p) => {
      const calls = [];
      const handler = p.nodeify((_error, value) => calls.push(value));
      handler(1);
      handler(2);
      await after(1);
      return calls;
    },
    differs([1, 2], [1, 1]),
  ],
  [
    'promisify',
    (p) =>
      p.promisify(
        function (n, done) {
          done(null, this.base + n, 0);
        },
        { base: 1 },
      )(2),
    3,
  ],
  [
    'promisifyAll',
    async (p) => {
      const run = Object.assign(
        function (done) {
          done(null, this.name);
        },
        { inner: (done) => done(null, 2) },
      );
      const all = p.promisifyAll(Object.create({ name: 'n', run }));
      return [await all.run(), await all.run.inner()];
    },
    ['n', 2],
  ],
  [
    'promisifyAll onto a target',
    (p) => Object.keys(p.promisifyAll({ data: 1, run() {} }, { own: 1 })),
    ['own', 'run'],
  ],
  ['promisifyAll keeps data', (p) => p.promisifyAll({ name: 'n' }).name, differs('n', undefined)],
]);
