import theirs from 'bluebird';
import { after, compare, echo, failAfter, fails, throwing, throws } from '#testing';
import ours from './index.js';

function add(n, done) {
  done(null, this.base + n, 'more');
}

const argumentsOf = (register) => new Promise((resolve) => register((...args) => resolve(args)));

describe('callbacks', () =>
  compare({ ours, theirs }, [
    [
      'fromCallback',
      (P) =>
        P.join(
          P.fromCallback((done) => done(null, 1, 2)),
          P.fromNode((done) => done(null, 1, 2), { multiArgs: true }),
        ),
      [1, [1, 2]],
    ],
    ['promisify keeps this', (P) => ({ base: 1, add: P.promisify(add) }).add(2), 3],
    [
      'promisify with options',
      (P) => P.promisify(add, { context: { base: 1 }, multiArgs: true })(2),
      [3, 'more'],
    ],
    [
      'promisify twice',
      (P) => {
        const once = P.promisify(add);
        return P.promisify(once) === once;
      },
      true,
    ],
    [
      'promisify of no function',
      (P) => P.promisify(1),
      throws('expecting a function but got [object Number]'),
    ],
    [
      'a plain error is wrapped',
      (P) => {
        const cause = Object.assign(new Error('m'), { code: 7 });
        return P.promisify((done) => done(cause))().catch(P.OperationalError, (error) => [
          String(error),
          error.code,
          error.cause === cause,
        ]);
      },
      ['Error: m', 7, true],
    ],
    [
      'a typed error is marked',
      (P) => {
        const cause = new TypeError();
        return P.promisify((done) => done(cause))().error((error) => error === cause);
      },
      true,
    ],
    [
      'a string becomes an error',
      (P) => P.promisify((done) => done('m'))().error(String),
      'Error: m',
    ],
    [
      'a throw is not operational',
      (P) => P.promisify(throwing('m'))().error(echo).catch(String),
      'Error: m',
    ],
    [
      'promisifyAll',
      async (P) => {
        class Parent {
          add(...args) {
            add.apply(this, args);
          }
          _hidden() {}
          get trap() {
            throw new Error('read');
          }
        }
        const object = Object.assign(new (class extends Parent {})(), { base: 1 });
        return [
          P.promisifyAll(P.promisifyAll(object)) === object,
          Object.keys(object),
          await object.addAsync(2),
        ];
      },
      [true, ['base', 'addAsync'], 3],
    ],
    [
      'promisifyAll covers the classes of a module',
      (P) => {
        class Client {
          base = 1;
          add(...args) {
            add.apply(this, args);
          }
        }
        return new (P.promisifyAll({ Client }).Client)().addAsync(2);
      },
      3,
    ],
    [
      'promisifyAll heeds a later stub',
      (P) =>
        Object.assign(P.promisifyAll({ read() {} }), {
          read: (done) => done(null, 'stub'),
        }).readAsync(),
      'stub',
    ],
    [
      'promisifyAll with options',
      async (P) => {
        const api = P.promisifyAll(
          { base: 1, add, other() {} },
          { suffix: 'P', multiArgs: true, filter: (name) => name === 'add' },
        );
        return [await api.addP(2), 'otherP' in api];
      },
      [[3, 'more'], false],
    ],
    [
      'promisifyAll with a promisifier',
      (P) => P.promisifyAll({ read: () => 1 }, { promisifier: (fn) => () => fn() + 1 }).readAsync(),
      2,
    ],
    [
      'promisifyAll with a clash',
      (P) => P.promisifyAll({ a() {}, aAsync() {} }),
      throws(expect.stringContaining("normal methods with 'Async'-suffix")),
    ],
    [
      'asCallback',
      (P) =>
        Promise.all(
          [P.resolve(1), P.resolve(), P.reject('x')].map((p) =>
            argumentsOf((done) => p.asCallback(done)),
          ),
        ),
      [[null, 1], [null], ['x']],
    ],
    [
      'asCallback with spread',
      (P) => argumentsOf((done) => P.resolve([1, 2]).nodeify(done, { spread: true })),
      [null, 1, 2],
    ],
    [
      'asCallback with a falsy error',
      (P) =>
        argumentsOf((done) => P.reject(0).asCallback(done)).then(([error]) => [
          error.message,
          error.cause,
        ]),
      ['0', 0],
    ],
    [
      'asCallback gives the same promise',
      (P) => {
        const p = P.resolve();
        return [p.asCallback() === p, p.asCallback(echo) === p];
      },
      [true, true],
    ],
  ]));

describe('coroutines', () =>
  compare({ ours, theirs }, [
    [
      'await what they yield',
      (P) =>
        P.coroutine(function* (n) {
          return this.base + n + (yield after(1, 3));
        })
          .call({ base: 1 }, 2)
          .tap(echo),
      6,
    ],
    [
      'catch a rejection',
      (P) =>
        P.spawn(function* () {
          try {
            yield failAfter(1, 'x');
          } catch ({ message }) {
            return message;
          }
        }),
      'x',
    ],
    [
      'refuse other values',
      (P) =>
        P.coroutine(function* () {
          yield 1;
        })(),
      fails(
        expect.stringContaining('A value 1 was yielded that could not be treated as a promise'),
      ),
    ],
    [
      'take yield handlers',
      (P) => {
        const Copy = P.getNewLibraryCopy();
        Copy.coroutine.addYieldHandler((n) => n === 1 && after(1, 'all'));
        return Copy.coroutine(
          function* () {
            return [yield 1, yield 2];
          },
          { yieldHandler: (n) => (n === 2 ? after(1, 'own') : undefined) },
        )();
      },
      ['all', 'own'],
    ],
  ]));

describe('using', () => {
  const logged = (use) => async (P) => {
    const log = [];
    const open = (source) =>
      P.resolve(source).disposer((resource, outcome) =>
        after(1).then(() => log.push([resource, outcome.isFulfilled()])),
      );
    return [await use(P, open).catch(({ message }) => message), ...log];
  };
  compare({ ours, theirs }, [
    [
      'disposes in order before it settles',
      logged((P, open) => P.using(open('a'), 'plain', after(1, open('b')), echo)),
      [
        ['a', 'plain', 'b'],
        ['a', true],
        ['b', true],
      ],
    ],
    ['takes an array', logged((P, open) => P.using([open('a')], echo)), [[['a']], ['a', true]]],
    [
      'disposes after a failure',
      logged((P, open) => P.using(open('a'), () => failAfter(1, 'x'))),
      ['x', ['a', false]],
    ],
    [
      'disposes of what arrives after another has failed',
      logged((P, open) => P.using(open(failAfter(1, 'x')), open(after(9, 'b')), echo)),
      ['x', ['b', false]],
    ],
    [
      'needs a handler',
      (P) => P.using(1),
      fails('you must pass at least 2 arguments to Promise.using'),
    ],
  ]);
});
