import * as theirs from 'awaity';
import * as theirFp from 'awaity/fp';
import {
  after,
  compare,
  differs,
  echo,
  failAfter,
  fails,
  hangs,
  peakOf,
  startedDespiteFailure,
  throws,
} from '#testing';
import * as ours from './awaity.js';
import * as ourFp from './awaity/fp.js';

const describeError = (error) => [error.name, error.errors.map(({ message }) => message)];
const sum = (total, n) => total + n;

test('has the same exports, in the same order', () => {
  expect(Object.keys(ours)).toEqual(Object.keys(theirs));
  expect(Object.keys(ourFp)).toEqual(Object.keys(theirFp));
});

compare({ ours, theirs }, [
  ['all', (a) => a.all([after(5, 1), 2]), [1, 2]],
  ['race', (a) => a.race([after(5, 1), after(1, 2)]), 2],
  ['any', (a) => a.any(after(1, [failAfter(2, 'x'), after(5, 1), after(9, 2)])), 1],
  [
    'any lists errors as they came',
    (a) => a.any([failAfter(5, 'x'), failAfter(1, 'y')]).catch(describeError),
    ['SubError', ['y', 'x']],
  ],
  ['any of nothing', (a) => a.any([]).catch(describeError), differs(['SubError', []], hangs)],
  [
    'any takes undefined for a win',
    (a) => a.any([after(1), after(5, 'late')]),
    differs(undefined, 'late'),
  ],
  [
    'some is in order of fulfilment',
    (a) => a.some([after(5, 1), after(1, 2), after(9, 3)], 2),
    differs([2, 1], [1, 2]),
  ],
  [
    'some of all',
    (a) => a.some([after(1, 1), after(2, 2)], 2).catch(describeError),
    differs([1, 2], ['SubError', []]),
  ],
  ['some of plain values', (a) => a.some([1, 2, 3], 2), differs([1, 2], hangs)],
  [
    'some without a count',
    (a) => a.some([1]),
    differs(fails(expect.stringContaining('count must be')), hangs),
  ],
  [
    'props',
    (a) => a.props({ x: after(5, 1), y: 2 }).then(Object.entries),
    [
      ['x', 1],
      ['y', 2],
    ],
  ],
  ['props of a promise', (a) => a.props(after(1, { x: 1 })), {}],
  ['props of null', (a) => a.props(null), throws(expect.any(String))],
  ['each is serial', (a) => peakOf((fn) => a.each([1, 2], fn)), 1],
  [
    'each gives the array, and passes its length',
    async (a) => {
      const calls = [];
      return [await a.each([7], (...args) => calls.push(args)), calls];
    },
    differs([[7], [[7, 0, 1]]], [undefined, [[7, 0, [7]]]]),
  ],
  [
    'each of a promise',
    (a) => a.each(after(1, [7]), () => {}),
    differs([7], fails(expect.any(String))),
  ],
  ['map', (a) => a.map(after(1, [7]), echo), [[7, 0, [7]]]],
  ['map without a callback', (a) => a.map([after(1, 7)]), [7]],
  [
    'map calls as soon as it can',
    async (a) => {
      const calls = [];
      await a.map([after(5, 1), 2], (n) => calls.push(n));
      return calls;
    },
    differs([2, 1], [1, 2]),
  ],
  [
    'map takes the limit of the example',
    (a) => peakOf((fn) => a.map([1, 2, 3], fn, 2)),
    differs(2, 3),
  ],
  ['map of a Set', (a) => a.map(new Set([1])).catch(() => 'failed'), differs([1], 'failed')],
  [
    'map of no collection',
    (a) => a.map(null).catch(({ name, message }) => [name, message]),
    ['IterableError', 'expecting an array or an iterable object but got null'],
  ],
  ['mapLimit', (a) => peakOf((fn) => a.mapLimit([1, 2, 3], fn, 2)), 2],
  ['mapLimit of 0', (a) => peakOf((fn) => a.mapLimit([1, 2, 3], fn, 0)), 3],
  [
    'mapLimit stops after a failure',
    (a) => startedDespiteFailure((fn) => a.mapLimit([1, 2, 3], fn, 2)),
    [1, 2],
  ],
  ['mapSeries', (a) => a.mapSeries([after(1, 7)], echo), [[7, 0, [7]]]],
  ['mapSeries is serial', (a) => peakOf((fn) => a.mapSeries([1, 2], fn)), 1],
  ['filter', (a) => a.filter([1, after(1, 2), 3], (n) => after(9 - n, n % 2)), [1, 3]],
  ['filter of nothing', (a) => a.filter([], echo), differs([], hangs)],
  ['filterLimit', (a) => peakOf((fn) => a.filterLimit([1, 2, 3], fn, 2)), 2],
  ['reduce', (a) => a.reduce([1, after(1, 2)], sum, after(2, 4)), 7],
  ['reduce takes no seed from the items', (a) => a.reduce([7], echo), [undefined, 7, 0, [7]]],
  ['flow', (a) => a.flow([after(1, 1), 2], [(ns) => ns.reduce(sum), (n) => after(1, n * 2)]), 6],
]);

describe('fp', () =>
  compare({ ours: ourFp, theirs: theirFp }, [
    [
      'the example of flow',
      (a) => a.flow([a.map((n) => n * 2), a.filter((n) => n > 2), a.reduce(sum, 0)], [1, 2, 3]),
      10,
    ],
    ['arguments over any number of calls', (a) => a.reduce()(sum)()(1)([2]), 3],
    [
      'of one argument',
      (a) => Promise.all([a.all()([1]), a.any([2, after(9)]), a.race([3]), a.props({ x: 4 })]),
      [[1], 2, 3, { x: 4 }],
    ],
    [
      'with a limit',
      (a) =>
        Promise.all(
          [a.mapLimit, a.filterLimit].map((limited) => peakOf((fn) => limited(fn, 2)([1, 2, 3]))),
        ),
      [2, 2],
    ],
    [
      'in series',
      (a) => Promise.all([a.each, a.mapSeries].map((serial) => peakOf((fn) => serial(fn)([1, 2])))),
      [1, 1],
    ],
    ['some', (a) => a.some(1)([after(1, 1), after(5, 2)]), [1]],
  ]));
