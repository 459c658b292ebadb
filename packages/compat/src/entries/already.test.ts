import * as version3 from 'already';
import * as version0 from 'already-0';
import * as version1 from 'already-1';
import {
  after,
  compare,
  differs,
  echo,
  failAfter,
  fails,
  namesOf,
  peakOf,
  startedDespiteFailure,
  throwing,
  timed,
} from '#testing';
import * as ours from './already.js';

const since0 = [
  ['delay', (a) => timed(() => a.delay(100, 'v')), ['v', 100]],
  ['delayChain', (a) => timed(() => Promise.resolve(1).then(a.delayChain(50))), [1, 50]],
  ['tap', (a) => timed(() => Promise.resolve(1).then(a.tap(() => after(5, 2)))), [1, 5]],
  [
    'props orders keys by fulfilment',
    async (a) => Object.entries(await a.props({ x: after(5, 1), y: 2 })),
    [
      ['y', 2],
      ['x', 1],
    ],
  ],
  ['map passes exactly three arguments', (a) => a.map([7], echo), [[7, 0, [7]]]],
  [
    'map starts after the call',
    (a) => {
      const call = a.map([1], () => typeof call);
      return call;
    },
    ['object'],
  ],
  ['map with a limit', (a) => peakOf((fn) => a.map([1, 2, 3, 4], { concurrency: 2 }, fn)), 2],
  [
    'one curried map has one limit',
    (a) =>
      peakOf((fn) => {
        const run = a.map({ concurrency: 2 }, fn);
        return Promise.all([run([1, 2, 3]), run([4, 5, 6])]);
      }),
    2,
  ],
  [
    'map stops after a failure',
    (a) => startedDespiteFailure((fn) => a.map([1, 2, 3, 4], { concurrency: 2 }, fn)),
    differs([1, 2], [1, 2, 3, 4]),
  ],
  ['filter', (a) => after(1, [1, after(1, 2), 3]).then(a.filter((n) => n > 1)), [2, 3]],
  ['reduce passes the length', (a) => a.reduce(['a', 'b'].values(), echo), ['a', 'b', 1, 2]],
  ['curried reduce', (a) => after(1, [1, 2]).then(a.reduce((x, y) => x + y, after(1, 4))), 7],
  ['some passes the value alone', (a) => a.some([5], echo), [5]],
  [
    'defer',
    (a) => {
      const { promise, resolve } = a.defer();
      resolve(1);
      return promise;
    },
    1,
  ],
  ['inspect', async (a) => (await a.inspect(Promise.resolve())).isResolved, true],
  ['specific', (a) => failAfter(1, 'x').catch(a.specific(Error, () => 1)), 1],
];

const before2 = [
  [
    'Finally passes a value on',
    (a) => timed(() => after(1, 'v').then(...a.Finally(() => after(4)))),
    ['v', 5],
  ],
  [
    'Finally passes an error on',
    (a) => failAfter(1, 'x').then(...a.default.finally(() => 1)),
    fails('x'),
  ],
  ['Finally can fail', (a) => after(1).then(...a.Finally(throwing('own'))), fails('own')],
  [
    'finallyDelay',
    (a) =>
      timed(() =>
        failAfter(1, 'x')
          .then(...a.finallyDelay(9))
          .catch(() => 0),
      ),
    [0, 10],
  ],
  ['Try', (a) => a.Try(throwing('x')), fails('x')],
];

const since1 = [
  [
    'each',
    async (a) => {
      const calls = [];
      return [await a.each([after(1, 'a')], (...args) => void calls.push(args)), calls];
    },
    [['a'], [['a', 0, 1]]],
  ],
  ['rethrow', (a) => failAfter(1, 'x').catch(a.rethrow(() => {})), fails('x')],
  [
    'once',
    (a) => {
      let calls = 0;
      const fn = a.once(() => ++calls);
      return [fn(), fn()];
    },
    [1, 1],
  ],
  [
    'retry',
    (a) => {
      let calls = 0;
      return a.retry(2, async () => (++calls < 3 ? failAfter(1, 'x') : calls));
    },
    3,
  ],
  ['reflect', async (a) => (await a.reflect(after(1, 'v'))).value, 'v'],
  ['deferInspectable', (a) => a.deferInspectable().isPending, true],
  [
    'deferSet',
    (a) => {
      const order = a.deferSet();
      order.resolve(1);
      return order.wait(1).then(() => 'woken');
    },
    'woken',
  ],
  ['wrapFunction', (a) => a.wrapFunction(() => () => {})(() => 1), 1],
  ['funnel', (a) => a.funnel()(async () => 1), 1],
];

const loosely = (a) =>
  Promise.reject({ code: 404 }).catch(a.specific({ code: '404' }, () => 'caught'));
const strictSince1 = [
  'specific matches loosely, as documented',
  loosely,
  differs('caught', fails({ code: 404 })),
];

describe('0.x', () =>
  compare({ ours, theirs: version0 }, [
    ...since0,
    ...before2,
    ['specific matches loosely', loosely, 'caught'],
  ]));

describe('1.x', () =>
  compare({ ours, theirs: version1 }, [
    ...since0,
    ...before2,
    ...since1,
    strictSince1,
    ['eachImpl', (a) => a.eachImpl(() => {})([1]), [1]],
  ]));

describe('3.x', () =>
  compare({ ours, theirs: version3 }, [
    ...since0,
    ...since1,
    strictSince1,
    ['concurrent', (a) => peakOf((fn) => Promise.all([1, 2, 3].map(a.concurrent(2, fn)))), 2],
    ['flatMap', (a) => a.flatMap([1, 2], (n) => [n, after(1, n)]), [1, 1, 2, 2]],
    ['timeout', async (a) => (await a.timeout(after(9), 1)).timedout, true],
  ]));

test.each([version0, version1, version3])('has every export of version %#', (theirs) => {
  expect(namesOf(ours)).toEqual(expect.arrayContaining(namesOf(theirs)));
  expect(namesOf(ours.default)).toEqual(expect.arrayContaining(namesOf(theirs.default)));
});

test('a missing callback throws at the call', () => {
  for (const name of ['map', 'filter', 'each', 'some', 'reduce']) {
    expect(() => ours[name]([1], 'x')).toThrow(`${name}: fn must be a function`);
  }
});

test('an item of flatMap that has failed does not hold the limit that its calls share', async () => {
  const run = ours.flatMap({ concurrency: 1 }, (elements) => elements);
  await expect(run([[Promise.reject('bad'), new Promise(() => {})]])).rejects.toBe('bad');
  expect(await run([[1, 2]])).toEqual([1, 2]);
});
