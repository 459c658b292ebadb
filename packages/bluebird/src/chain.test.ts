import { AsyncLocalStorage } from 'node:async_hooks';
import { inherits } from 'node:util';
import theirs from 'bluebird';
import {
  advance,
  after,
  compare,
  differs,
  echo,
  failAfter,
  fails,
  flush,
  never,
  throwing,
  throws,
  timed,
  useFakeClock,
} from '#testing';
import ours from './index.js';

const startingWith = (text) => expect.stringMatching(new RegExp(`^${text}`));
const caught = () => 'caught';
const stateOf = (p) => [
  p.isPending(),
  p.isFulfilled(),
  p.isRejected(),
  p.isResolved?.(),
  p.isCancelled(),
];
class Custom extends Error {}

test('has every public member of Bluebird', () => {
  const missing = (from, within) =>
    Object.keys(from).filter((name) => name[0] !== '_' && !(name in within));
  expect(missing(theirs, ours)).toEqual([]);
  expect(missing(theirs.prototype, ours.prototype)).toEqual([]);
});

test('is a native promise, and leaves the native class as it is', async () => {
  expect(ours.resolve()).toBeInstanceOf(Promise);
  expect(await Promise.prototype.then.call(ours.resolve(1), (n) => n + 1)).toBe(2);
  expect(['map' in Promise, 'tap' in Promise.prototype]).toEqual([false, false]);
});

test('handlers run in the async context that attached them', async () => {
  const storage = new AsyncLocalStorage();
  const { promise, resolve } = ours.defer();
  const seen = storage.run('attacher', () => promise.then(() => storage.getStore()));
  storage.run('resolver', resolve);
  expect(await seen).toBe('attacher');
});

describe('creation', () =>
  compare({ ours, theirs }, [
    [
      'the constructor',
      (P) => new P((resolve, reject) => [resolve(after(1, 1)), reject('x'), throwing('y')()]),
      1,
    ],
    [
      'the constructor needs a function',
      (P) => new P(),
      throws('expecting a function but got [object Undefined]'),
    ],
    [
      'resolve keeps its own promises',
      (P) => {
        const p = P.resolve();
        return [P.resolve(p) === p, P.cast(p) === p, P.is(p), P.is(after(1))];
      },
      [true, true, true, false],
    ],
    [
      'statics work apart from the class',
      ({ resolve, all, reject }) => all([1].map(resolve)).then(reject),
      fails([1]),
    ],
    [
      'a cycle',
      (P) => {
        const p = P.resolve().then(() => p);
        return p;
      },
      fails(startingWith('circular promise resolution chain')),
    ],
    [
      'try',
      (P) => {
        let isCalled = false;
        const p = P.try(() => (isCalled = true));
        return [isCalled, p.value()];
      },
      [true, true],
    ],
    [
      'attempt with arguments',
      (P) =>
        P.attempt(
          function (...args) {
            return [this.id, ...args];
          },
          [1, 2],
          { id: 0 },
        ),
      [0, 1, 2],
    ],
    [
      'method',
      (P) =>
        ({
          id: 'x',
          run: P.method(function (n) {
            throw this.id + n;
          }),
        }).run(1),
      fails('x1'),
    ],
    [
      'defer',
      (P) => {
        const resolver = P.defer();
        resolver.resolve(after(1, 'v'));
        return resolver.promise;
      },
      'v',
    ],
    [
      'a copy of the library',
      (P) => {
        const Copy = P.getNewLibraryCopy();
        Copy.prototype.extra = 1;
        return [
          Copy.all([]).then().extra,
          P.all([]).extra,
          Copy.resolve(P.resolve()) instanceof Copy,
          Copy.TimeoutError === P.TimeoutError,
        ];
      },
      [1, undefined, true, true],
    ],
    ['Promise and version', (P) => [P.Promise === P, P.version], [true, '3.7.2']],
  ]));

describe('inspection', () =>
  compare({ ours, theirs }, [
    ['of a pending promise', (P) => stateOf(new P(() => {})), [true, false, false, false, false]],
    [
      'of a fulfilled one',
      (P) => {
        const p = new P((resolve) => resolve(P.resolve(1)));
        return [...stateOf(p), p.value()];
      },
      [false, true, false, true, false, 1],
    ],
    [
      'of a rejected one',
      (P) => {
        const p = P.reject('x');
        return [...stateOf(p), p.reason()];
      },
      [false, false, true, true, false, 'x'],
    ],
    [
      'value too early',
      (P) => new P(() => {}).value(),
      throws(startingWith('cannot get fulfillment value')),
    ],
    [
      'reason of a success',
      (P) => P.resolve().reason(),
      throws(startingWith('cannot get rejection reason')),
    ],
    [
      'reflect',
      (P) =>
        P.reject('x')
          .reflect()
          .then((outcome) => [
            outcome.isRejected(),
            outcome.reason(),
            outcome instanceof P.PromiseInspection,
          ]),
      [true, 'x', true],
    ],
    [
      'toJSON and toString',
      (P) => [JSON.stringify(P.resolve(1)), String(P.resolve())],
      ['{"isFulfilled":true,"isRejected":false,"fulfillmentValue":1}', '[object Promise]'],
    ],
    ['isCancellable', (P) => new P(() => {}).isCancellable(), differs(false, true)],
  ]));

describe('errors', () =>
  compare({ ours, theirs }, [
    [
      'catch by class',
      (P) =>
        P.reject(new Custom()).catch(TypeError, throwing('no')).caught(RangeError, Custom, caught),
      'caught',
    ],
    [
      'catch by predicate',
      (P) =>
        P.reject(2)
          .catch((n) => n === 1, throwing('no'))
          .catch((n) => n === 2, caught),
      'caught',
    ],
    [
      'catch by object',
      (P) =>
        P.reject({ code: 404 }).catch({ code: 1 }, throwing('no')).catch({ code: '404' }, caught),
      'caught',
    ],
    [
      'catch with a throwing predicate',
      (P) => P.reject(1).catch(throwing('own'), caught),
      fails('own'),
    ],
    [
      'catch with a bad filter',
      (P) => P.resolve().catch(1, caught),
      fails('Catch statement predicate: expecting an object but got [object Number]'),
    ],
    [
      'catch with a bad handler',
      (P) => P.resolve().catch(Error, 1),
      throws('The last argument to .catch() must be a function, got 1'),
    ],
    [
      'error',
      (P) =>
        Promise.all(
          [new P.OperationalError('a'), new Error('b')].map((error) =>
            P.reject(error).error(caught).catch(String),
          ),
        ),
      ['caught', 'Error: b'],
    ],
    ['catchReturn', (P) => P.reject(new Custom()).catchReturn(TypeError, 1).catchReturn(2), 2],
    [
      'catchThrow',
      (P) => P.reject(new Custom()).catchThrow(Custom, 'a').catchThrow(TypeError, 'b'),
      fails('a'),
    ],
    [
      'tapCatch',
      async (P) => {
        const seen = [];
        return [
          await P.reject('x')
            .tapCatch(Custom, () => seen.push(0))
            .tapCatch((error) => after(1).then(() => seen.push(error)))
            .catch(String),
          seen,
        ];
      },
      ['x', ['x']],
    ],
    [
      'tap',
      (P) =>
        timed(() =>
          P.resolve(5)
            .tap((ms) => after(ms, 'other'))
            .tap(),
        ),
      [5, 5],
    ],
    [
      'finally',
      (P) =>
        timed(() =>
          P.reject('x')
            .finally((...args) => after(5 + args.length))
            .catch(String)
            .lastly(() => 1),
        ),
      ['x', 5],
    ],
    ['finally can fail', (P) => P.resolve().finally(() => failAfter(1, 'own')), fails('own')],
    [
      'the classes',
      (P) =>
        ['TimeoutError', 'CancellationError', 'AggregateError'].map((name) => {
          const error = P[name]();
          return [error instanceof P[name], error instanceof Error, error.name, error.message];
        }),
      [
        [true, true, 'TimeoutError', 'timeout error'],
        [true, true, 'CancellationError', 'cancellation error'],
        [true, true, 'AggregateError', 'aggregate error'],
      ],
    ],
    [
      'a class as a parent',
      (P) => {
        function Old(message) {
          P.OperationalError.call(this, message);
        }
        inherits(Old, P.OperationalError);
        class New extends P.OperationalError {}
        return Promise.all(
          [Old, New].map((Class) => P.reject(new Class('m')).error(({ message }) => message)),
        );
      },
      ['m', 'm'],
    ],
  ]));

describe('shorthands', () =>
  compare({ ours, theirs }, [
    ['delay', (P) => timed(() => P.delay(10, after(5, 'v')).delay(20)), ['v', 35]],
    [
      'delay does not hold an error',
      (P) => timed(() => P.reject('x').delay(20).catch(String)),
      ['x', 0],
    ],
    [
      'timeout in time',
      (P) =>
        P.delay(1, 'v')
          .timeout(5)
          .then((value) => [value, jest.getTimerCount()]),
      ['v', 0],
    ],
    [
      'timeout',
      (P) =>
        P.resolve(failAfter(9, 'late'))
          .timeout(5)
          .catch(P.TimeoutError, ({ message }) => message),
      'operation timed out',
    ],
    [
      'timeout with a message or an error',
      (P) =>
        Promise.all(
          ['m', new Custom('c')].map((error) => P.resolve(never()).timeout(5, error).catch(String)),
        ),
      ['TimeoutError: m', 'Error: c'],
    ],
    [
      'return and throw',
      (P) => P.resolve().return(1).thenThrow('x').thenReturn(2).catch(String).throw('y'),
      fails('y'),
    ],
    [
      'get',
      (P) =>
        P.resolve({ list: [1, 2] })
          .get('list')
          .get(-1),
      2,
    ],
    ['call', (P) => P.resolve([1, 2]).call('join', '+'), '1+2'],
    [
      'call of no method',
      (P) => P.resolve({}).call('x'),
      fails("Object [object Object] has no method 'x'"),
    ],
  ]));

describe('bind', () => {
  function id() {
    return this?.id;
  }
  compare({ ours, theirs }, [
    [
      'reaches down the chain',
      (P) => P.resolve([1]).bind({ id: 7 }).tap(echo).delay(1).timeout(9).all().map(id),
      [7],
    ],
    ['reaches filters and error handlers', (P) => P.reject('x').bind({ id: 7 }).catch(id, id), 7],
    ['awaits its argument', (P) => P.bind(after(5, { id: 7 }), 1).then(id), 7],
    ['can be undone', (P) => P.bind({ id: 7 }).bind().then(id), undefined],
    [
      'stays out of the promise that it was called on',
      (P) => {
        const p = P.resolve();
        p.bind({ id: 7 });
        return p.then(id);
      },
      undefined,
    ],
  ]);
});

describe('config', () => {
  test('accepts what changes no behaviour', () => {
    expect(
      ours.config({ warnings: true, longStackTraces: true, monitoring: true, cancellation: false }),
    ).toBe(ours);
    expect([ours.longStackTraces(), ours.hasLongStackTraces(), ours.noConflict()]).toEqual([
      undefined,
      false,
      ours,
    ]);
  });

  test('names the alternative to what it cannot honour', () => {
    expect(() => ours.setScheduler(() => {})).toThrow(/cannot honour.*await/);
  });
});

describe('a rejection that nobody handles', () => {
  let Library, printed, emit;
  beforeEach(() => {
    useFakeClock();
    Library = ours.getNewLibraryCopy();
    printed = jest.spyOn(console, 'error').mockImplementation(() => {});
    emit = jest.spyOn(process, 'emit').mockReturnValue(false);
  });

  test('is printed once, for the end of its chain', async () => {
    Library.reject('x').then(echo).tap(echo);
    await advance(5);
    expect(printed.mock.calls).toEqual([['Unhandled rejection', 'x']]);
  });

  test("goes to the process's listeners instead", async () => {
    emit.mockReturnValue(true);
    const promise = Library.reject('x');
    await advance(5);
    expect(emit.mock.calls).toEqual([['unhandledRejection', 'x', promise]]);
    expect(printed).not.toHaveBeenCalled();
  });

  test("goes to the library's handlers instead, also when it is handled late", async () => {
    const log = [];
    Library.onPossiblyUnhandledRejection((...args) => log.push(args));
    Library.onUnhandledRejectionHandled((...args) => log.push(args));
    const promise = Library.reject('x');
    await advance(5);
    await promise.catch(echo);
    expect(log).toEqual([['x', promise], [promise]]);
    expect(printed).not.toHaveBeenCalled();
  });

  test('is not reported if it is handled in the same turn, or suppressed', async () => {
    const promise = Library.reject('x');
    Library.reject('y').suppressUnhandledRejections();
    await Promise.resolve();
    promise.catch(echo);
    expect(jest.getTimerCount()).toBe(0);
  });
});

test.each([
  ['done', (error) => ours.reject(error).done()],
  ['a throwing callback', (error) => ours.resolve().asCallback(throwing(error))],
  ['a failing disposer', (error) => ours.using(ours.resolve(1).disposer(throwing(error)), echo)],
])('%s makes an uncaught exception', async (_title, start) => {
  const outside = jest.spyOn(globalThis, 'queueMicrotask').mockImplementation(() => {});
  start(new Error('fatal'));
  await flush();
  expect(outside).toHaveBeenCalledTimes(1);
  expect(outside.mock.calls[0][0]).toThrow('fatal');
});
