import theirs from 'bluebird';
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
  timed,
} from '#testing';
import ours from './index.js';

const sum = (total, n) => total + n;

// Each case runs in the static form and in the chained form.
const forms = {
  static: (P) => P,
  chained: (P) =>
    new Proxy(
      {},
      {
        get:
          (_target, name) =>
          (list, ...rest) =>
            P.resolve(list)[name](...rest),
      },
    ),
};

describe.each(Object.entries(forms))('%s', (_form, formOf) =>
  compare({ ours: formOf(ours), theirs: formOf(theirs) }, [
    ['all', (P) => P.all(after(1, new Set([after(5, 1), echo]))), [1, echo]],
    [
      'all of no list',
      (P) => P.all(null),
      fails('expecting an array or an iterable object but got [object Null]'),
    ],
    [
      'props',
      (P) => P.props(after(1, { x: after(5, 1), y: 2 })).then(Object.entries),
      [
        ['x', 1],
        ['y', 2],
      ],
    ],
    ['props of a Map', (P) => P.props(new Map([[1, after(1, 2)]])), new Map([[1, 2]])],
    [
      'props of no object',
      (P) => P.props(1),
      fails(expect.stringContaining('cannot await properties of a non-object')),
    ],
    ['race', (P) => P.race([after(5), failAfter(1, 'x')]), fails('x')],
    ['race of nothing', (P) => P.race(Array(2)), hangs],
    ['any', (P) => P.any([failAfter(1, 'x'), after(5, echo)]), echo],
    [
      'any of nothing',
      (P) => P.any([]),
      fails('Input array must contain at least 1 items but contains only 0 items'),
    ],
    ['some', (P) => P.some([after(5, 1), after(9), after(1, 2)], 2), [2, 1]],
    ['some of none', (P) => P.some([1], 0), []],
    [
      'some of a bad count',
      (P) => P.some([1], 0.5),
      fails(expect.stringContaining('expecting a positive integer')),
    ],
    [
      'some fails',
      (P) =>
        P.some([failAfter(5, 'x'), failAfter(1, 'y'), after(9)], 2).error((error) => [
          error.name,
          error.length,
          error[0].message,
          error.map(String),
          String(error),
        ]),
      [
        'AggregateError',
        2,
        'y',
        ['Error: y', 'Error: x'],
        '\nAggregateError of:\n    Error: y\n    Error: x\n',
      ],
    ],
    [
      'settle',
      (P) =>
        P.settle([1, failAfter(1, 'x')]).then(([good, bad]) => [
          good.value(),
          bad.reason().message,
        ]),
      [1, 'x'],
    ],
    ['map', (P) => P.map([after(1, 7)], echo), [[7, 0, 1]]],
    [
      'map starts after the call',
      (P) => {
        const call = P.map([1], () => typeof call);
        return call;
      },
      ['object'],
    ],
    [
      'map with limits',
      (P) =>
        Promise.all(
          [2, 0, 2.5].map((concurrency) =>
            peakOf((fn) => P.map([1, 2, 3, after(1)], fn, { concurrency })),
          ),
        ),
      differs([2, 4, 2], [2, 4, 3]),
    ],
    [
      'an awaited item takes no slot',
      (P) => timed(() => P.map([after(50), 1], () => after(10, 0), { concurrency: 1 })),
      [[0, 0], 60],
    ],
    [
      'a rejected item fails it at once',
      (P) =>
        timed(() =>
          P.map([1, failAfter(1, 'x')], () => after(50), { concurrency: 1 }).catchReturn(0),
        ),
      [0, 1],
    ],
    [
      'map stops after a failure',
      (P) =>
        Promise.all(
          [3, Promise.resolve(3)].map((last) =>
            startedDespiteFailure((fn) => P.map([1, 2, last], fn, { concurrency: 2 })),
          ),
        ),
      [
        [1, 2],
        [1, 2],
      ],
    ],
    [
      'map starts waiting items in order',
      async (P) => {
        const order = [];
        await P.map([1, 2, 3], (n) => after(order.push(n)), { concurrency: 1 });
        return order;
      },
      differs([1, 2, 3], [1, 3, 2]),
    ],
    [
      'map with bad arguments',
      (P) =>
        Promise.all(
          [[1], [echo, 1], [echo, { concurrency: '1' }]].map((args) =>
            P.map([], ...args).catch(({ message }) => message),
          ),
        ),
      [
        'expecting a function but got [object Number]',
        'options argument must be an object but it is [object Number]',
        "'concurrency' must be a number but it is [object String]",
      ],
    ],
    [
      'map with empty options',
      (P) => P.map([1], String, {}),
      differs(['1'], fails(expect.stringContaining('concurrency'))),
    ],
    [
      'filter',
      (P) =>
        P.filter([[3], after(1, []), [1]], (list) => after(list[0], list.length), {
          concurrency: 2,
        }),
      [[3], [1]],
    ],
    [
      'mapSeries',
      (P) => timed(() => P.mapSeries([5, 6], (...args) => after(args[0], args))),
      [
        [
          [5, 0, 2],
          [6, 1, 2],
        ],
        11,
      ],
    ],
    ['each', (P) => timed(() => P.each([after(1, 5), 6], (ms) => after(ms))), [[5, 6], 12]],
    ['reduce', (P) => P.reduce([1, after(1, 2)], echo), [1, 2, 1, 2]],
    ['reduce with a promised seed', (P) => P.reduce([1, 2], sum, after(1, 4)), 7],
    [
      'reduce of too few',
      (P) => Promise.all([P.reduce([], sum), P.reduce([1], sum)]),
      [undefined, 1],
    ],
  ]),
);

compare({ ours, theirs }, [
  [
    'all copies its array',
    (P) => {
      const list = [1];
      const all = P.all(list);
      list.pop();
      return all;
    },
    [1],
  ],
  ['all of plain values settles later', (P) => P.all([1]).isPending(), differs(true, false)],
  [
    'all copies a Set',
    (P) => {
      const set = new Set([1]);
      const all = P.all(set);
      set.clear();
      return all;
    },
    [1],
  ],
  ['allSettled', (P) => P.allSettled([1]).get(0).call('value'), 1],
  ['spread', (P) => P.resolve([after(1, 1), 2]).spread(echo), [1, 2]],
  ['join', (P) => P.join(after(1, 1), 2, sum), 3],
  ['join without a handler', (P) => P.join(after(1, 1), 2), [1, 2]],
]);
