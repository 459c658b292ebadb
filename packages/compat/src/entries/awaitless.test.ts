// awaitless is not on npm, so these cases have no other side.
import {
  after,
  compare,
  echo,
  failAfter,
  fails,
  namesOf,
  peakOf,
  startedDespiteFailure,
  timed,
} from '#testing';
import ours, * as named from './awaitless.js';

const next = (n) => after(1, n + 1);

test('the default export carries the eight functions', () => {
  const names = ['chain', 'doWhilst', 'filter', 'forEach', 'map', 'reduce', 'toPromise', 'whilst'];
  expect([namesOf(ours), namesOf(named)]).toEqual([names, names]);
});

compare({ ours }, [
  [
    'an object step runs at once, and later steps see it',
    (a) =>
      timed(() =>
        a([
          { x: () => after(5, 1), y: () => after(5, 2) },
          () => 'dropped',
          { z: ({ x }) => x + 2 },
          (shared) => shared,
        ]),
      ),
    [{ x: 1, y: 2, z: 3 }, 5],
  ],
  [
    'results are stored once all have finished',
    (a) => a.chain([{ x: () => 1, y: (shared) => after(1).then(() => shared.x) }, ({ y }) => y]),
    undefined,
  ],
  [
    'no steps, or an object last',
    (a) => Promise.all([a.chain([]), a.chain([() => 1, { x: () => 1 }])]),
    [undefined, undefined],
  ],
  ['$break', (a) => a.chain([(_shared, { $break }) => after(1, $break('v')), () => 'late']), 'v'],
  [
    '$break that is not returned',
    (a) => a.chain([(_shared, { $break }) => void $break(1), () => 2]),
    2,
  ],
  [
    '$break in an object',
    (a) => a.chain([{ x: (_shared, { $break }) => $break() }, () => Promise.reject('ran')]),
    fails('Cannot break in an accumulator object'),
  ],
  [
    '$assign',
    (a) => a.chain([(_shared, { $assign }) => $assign('__proto__', 1), Object.entries]),
    [['__proto__', 1]],
  ],
  ['a failing step', (a) => a.chain([() => failAfter(1, 'x')]), fails('x')],
  ...[null, 5].map((step) => [
    `a step of ${step}`,
    (a) => a.chain([step]),
    fails('Values must either be an object or a function'),
  ]),
  ['map', (a) => a.map(['a'], echo), [['a', 0]]],
  ['map of plain results', (a) => a.map([after(1)], (item) => typeof item.then), ['function']],
  [
    'map is serial by default',
    (a) => peakOf((fn) => a.map([1, 2], fn, { concurrency: undefined })),
    1,
  ],
  [
    'map with no room',
    (a) => a.map([1], echo, { concurrency: 0 }),
    fails(expect.stringContaining('concurrency')),
  ],
  [
    'forEach',
    async (a) => {
      const order = [];
      return [
        await a.forEach([300, 200, 150], (ms) => after(ms).then(() => order.push(ms)), {
          concurrency: 2,
        }),
        order,
      ];
    },
    [undefined, [200, 300, 150]],
  ],
  [
    'forEach stops after a failure',
    (a) => startedDespiteFailure((fn) => a.forEach([1, 2, 3], fn, { concurrency: 2 })),
    [1, 2],
  ],
  ['filter', (a) => a.filter([3, 2, 1], (n) => after(n, n % 2), { concurrency: Infinity }), [3, 1]],
  ['filter fails', (a) => a.filter([1], () => failAfter(1, 'x')), fails('x')],
  ['reduce', (a) => a.reduce([1, 2, 3], (text, n) => after(1, text + n), ''), '123'],
  ['reduce without a seed', (a) => a.reduce(['a', 'b'], echo), ['a', 'b', 1]],
  [
    'reduce of nothing',
    (a) => a.reduce([], echo),
    fails('Reduce called with an empty array, and no initial value'),
  ],
  ['whilst', (a) => a.whilst((n) => n < 5, next, { initialValue: 0, maxRetry: 5 }), 5],
  ['whilst with no iteration', (a) => a.whilst(() => false, next), null],
  [
    'whilst past its maximum',
    (a) => a.whilst((n) => n < 5, next, { initialValue: 0, maxRetry: 4 }),
    fails('Reached maximum number of retries in whilst loop.'),
  ],
  ['doWhilst', (a) => a.doWhilst(next, () => false, { initialValue: 0 }), 1],
  [
    'doWhilst past its maximum',
    (a) => a.doWhilst(next, () => true, { maxRetry: 2 }),
    fails('Reached maximum number of retries in doWhilst loop.'),
  ],
  [
    'toPromise',
    (a) =>
      a.toPromise(
        function (n, done) {
          done(null, this.base + n, 0);
        },
        { base: 1 },
      )(2),
    3,
  ],
  [
    'toPromise counts arguments',
    (a) =>
      a.toPromise(function read(_path, done) {
        done();
      })(),
    fails('Function read as promise requires 1 arguments. Received 0'),
  ],
]);
