import {
  advance,
  after,
  compare,
  differs,
  echo,
  failAfter,
  fails,
  hangs,
  never,
  throwing,
  useFakeClock,
} from '#testing';
import main from '../index.js';
import ours from './v1.js';

// It keeps the `setTimeout` that it finds a moment after loading, unless that moment never comes.
useFakeClock();
const theirs = jest.requireActual('bluebird-1');
jest.useRealTimers();

const caught = () => 'caught';
const cancellable = (P) => P.resolve(never()).cancellable();
const isCancellation = (P) => (error) => error instanceof P.CancellationError;

beforeAll(() => theirs.onPossiblyUnhandledRejection());

test('has every member of version 1', () => {
  const missing = (from, within) =>
    Object.keys(from).filter((name) => name[0] !== '_' && !(name in within));
  expect([missing(theirs, ours), missing(theirs.prototype, ours.prototype)]).toEqual([[], []]);
});

describe.each([
  ['main', main],
  ['v1', ours],
])('what only version 1 has, in the %s entry', (_entry, library) =>
  compare({ ours: library, theirs }, [
    [
      'inspect takes a snapshot',
      (P) => {
        const resolver = P.defer();
        const { promise } = resolver;
        const before = promise.inspect();
        resolver.resolve(1);
        return promise.then(() => [before.isPending(), promise.inspect().value()]);
      },
      [true, 1],
    ],
    [
      'the error of an inspection',
      (P) => P.settle([P.reject('x')]).then(([outcome]) => outcome.error()),
      'x',
    ],
    [
      "a resolver's callback",
      (P) =>
        Promise.all(
          [
            [null, 1],
            [null, 1, 2],
          ].map((args) => {
            const resolver = P.defer();
            resolver.callback(...args);
            return resolver.promise;
          }),
        ),
      [1, [1, 2]],
    ],
    [
      'progress goes down the chain',
      async (P) => {
        const resolver = P.defer();
        const notes = [];
        resolver.promise
          .progressed((n) => n + 1)
          .then(echo)
          .then(null, null, (n) => notes.push(n));
        resolver.progress(1);
        await after(1);
        resolver.resolve();
        resolver.progress(5);
        return after(1, notes);
      },
      [2],
    ],
    [
      'progress comes from a returned promise',
      async (P) => {
        const resolver = P.defer();
        const notes = [];
        P.resolve()
          .then(() => resolver.promise)
          .progressed((n) => notes.push(n));
        await after(1);
        resolver.progress(1);
        return after(1, notes);
      },
      [1],
    ],
    ['cancel does nothing by default', (P) => P.resolve(after(5, 'v')).cancel(), 'v'],
    [
      'cancel reaches the farthest ancestor',
      (P) => {
        const root = cancellable(P);
        root.then(echo).delay(1).catch(echo).cancel();
        return root.catch(isCancellation(P));
      },
      true,
    ],
    [
      'cancel skips what has settled',
      (P) => {
        const next = P.resolve().cancellable().then(never);
        return after(1).then(() => next.cancel().catch(isCancellation(P)));
      },
      differs(true, hangs),
    ],
    [
      'cancel reaches a returned promise',
      async (P) => {
        const inner = cancellable(P);
        const outer = P.resolve().then(() => inner);
        await after(1);
        outer.cancel().catch(echo);
        return inner.catch(isCancellation(P));
      },
      true,
    ],
    [
      'uncancellable',
      (P) => {
        const root = cancellable(P);
        const next = root.uncancellable().cancel();
        return after(1).then(() => [root.isCancellable(), next.isCancellable(), next.isPending()]);
      },
      [true, false, true],
    ],
    [
      'fork',
      (P) => {
        const root = cancellable(P);
        return root
          .fork(echo)
          .then(echo)
          .cancel()
          .catch(() => root.isPending());
      },
      true,
    ],
  ]),
);

compare({ ours, theirs }, [
  [
    'a cancellation is named Cancel',
    (P) =>
      cancellable(P)
        .cancel()
        .catch(({ name }) => name),
    differs('Cancel', 'CancellationError'),
  ],
  ['delay takes the value first', (P) => P.race([P.delay('v', 10), P.delay(20)]), 'v'],
  ['timeout', (P) => P.resolve(never()).timeout(5), fails('operation timed out after 5 ms')],
  ['delay awaits its value', (P) => P.delay(failAfter(1, 'x'), 10), fails('x')],
  ['join takes no handler', (P) => P.join(after(1, 1), echo), [1, echo]],
  ['try with one argument', (P) => P.try(echo, 'a'), ['a']],
  [
    'error catches explicit rejections',
    (P) => P.all([P.reject(new Error('x')).finally(echo)]).error(caught),
    'caught',
  ],
  [
    'error catches an explicit string',
    (P) => P.reject('x').finally(echo).catch(TypeError, echo).error(caught),
    differs('caught', fails('x')),
  ],
  ['error passes a throw on', (P) => P.try(throwing(new Error('x'))).error(caught), fails('x')],
  [
    'finally',
    (P) => P.resolve(1).lastly((value) => value && Promise.reject(value)),
    differs(fails(1), 1),
  ],
  ['spread', (P) => P.resolve([after(1, 1), 2]).spread(echo), [1, 2]],
  ['spread of a rejection', (P) => P.reject([1, 2]).spread(null, echo), differs([1, 2], [[1, 2]])],
  [
    'some rejects with an array',
    (P) =>
      P.some([failAfter(5, 'x'), failAfter(1, 'y')], 1).catch(
        (errors) => Array.isArray(errors) && errors.map(String),
      ),
    ['Error: y', 'Error: x'],
  ],
  ['settle keeps holes', (P) => P.settle(Object.assign([], { 1: 'v' })).then(Object.keys), ['1']],
  ['reduce of one item', (P) => P.reduce([1], echo), differs(undefined, 1)],
  ['reduce', (P) => P.reduce([1], echo, 0), [0, 1, 0, 1]],
  [
    'promisify with a receiver',
    (P) =>
      P.promisify(
        function (done) {
          done(null, this.id, 2);
        },
        { id: 1 },
      )(),
    [1, 2],
  ],
  [
    'promisify wraps an error',
    (P) =>
      P.promisify((done) => done(new Error('m')))().catch(P.RejectionError, (error) => [
        error.name,
        error.cause.message,
      ]),
    ['RejectionError', 'm'],
  ],
  [
    'promisifyAll',
    (P) =>
      P.promisifyAll({
        id: 1,
        read(done) {
          done(null, this.id, 2);
        },
      }).readAsync(),
    [1, 2],
  ],
  [
    'nodeify',
    (P) => new Promise((resolve) => P.resolve(1).nodeify((...args) => resolve(args))),
    [null, 1],
  ],
  [
    'a coroutine can yield an array',
    (P) =>
      P.spawn(function* () {
        return yield [after(1, 1), 2];
      }),
    [1, 2],
  ],
  [
    "a resolver's fulfill, cancel and timeout",
    (P) => {
      const resolvers = [P.defer(), P.defer(), P.defer()];
      const ends = resolvers.map(({ promise }) => promise.cancellable().catch((error) => error));
      resolvers[0].fulfill(1);
      resolvers[1].cancel();
      resolvers[2].timeout();
      return Promise.all(ends).then(([value, cancelled, late]) => [
        value,
        cancelled instanceof P.CancellationError,
        late instanceof P.TimeoutError && late.message,
      ]);
    },
    [1, true, 'timeout'],
  ],
  [
    'all passes progress on',
    (P) => {
      const resolver = P.defer();
      const notes = [];
      P.all([1, resolver.promise]).progressed((note) => notes.push(note));
      return after(1).then(() => (resolver.progress('half'), after(1, notes)));
    },
    [{ index: 1, value: 'half' }],
  ],
  ['done', (P) => P.resolve(1).done((n) => n + 1), differs(2, undefined)],
]);

test('with no handler at all, an unhandled rejection is not printed', async () => {
  useFakeClock();
  const printed = jest.spyOn(console, 'error');
  const Library = ours.getNewLibraryCopy();
  Library.onPossiblyUnhandledRejection();
  Library.reject('x');
  await advance(5);
  expect(printed).not.toHaveBeenCalled();
});
