import { EventEmitter } from 'node:events';
import * as theirs from 'awaiting';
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
  timed,
} from '#testing';
import ours, * as named from './awaiting.js';

const listed = (error) => [error.name, error.message, ...[...error].map(({ message }) => message)];
const anyError = fails(expect.any(String));

test('has the same exports', () => {
  expect(namesOf(ours)).toEqual(namesOf(theirs));
  expect(namesOf(named)).toEqual(namesOf(theirs));
});

compare({ ours, theirs }, [
  [
    'ErrorList',
    (a) => {
      const list = new a.ErrorList('m');
      list.add('x');
      list.add('y');
      return [list instanceof Error, list.length, list.get(1), ...list];
    },
    [true, 2, 'y', 'x', 'y'],
  ],
  ['delay', (a) => timed(() => a.delay(50)), [undefined, 50]],
  ['time', (a) => timed(() => a.time(new Date(Date.now() + 50))), [undefined, 50]],
  ['time needs a Date', (a) => a.time(5), anyError],
  ['limit in time', (a) => a.limit(after(1, 'v'), 5), 'v'],
  [
    'limit leaves no timer',
    (a) => a.limit(after(1), 5000).then(() => jest.getTimerCount()),
    differs(0, 1),
  ],
  ['limit by time', (a) => a.limit(failAfter(9, 'late'), 5), fails('limit exceeded')],
  ['limit by a promise', (a) => a.limit(after(9), after(5)), fails('limit exceeded')],
  ['limit by a promise that fails', (a) => a.limit(after(9), failAfter(5, 'x')), fails('x')],
  ['limit needs a promise', (a) => a.limit(1, 5), anyError],
  [
    'event',
    (a) => {
      const emitter = new EventEmitter();
      const next = a.event(emitter, 'x');
      emitter.emit('x', 1, 2);
      return next;
    },
    [1, 2],
  ],
  ['callback keeps the first result', (a) => a.callback((n, done) => done(null, n, 2), 1), 1],
  ['callback passes any error on', (a) => a.callback((done) => done('text')), fails('text')],
  [
    'awaited and awaitable',
    (a) => Promise.all([a.awaited, a.awaitable].map((wrap) => wrap((n, done) => done(null, n))(1))),
    [1, 1],
  ],
  ['single', (a) => a.single([after(5, 1), failAfter(1, 'x')], 1), 1],
  [
    'single fails early',
    (a) => a.single([after(5), failAfter(1, 'x')]).catch(listed),
    ['ErrorList', 'too many failures', 'x'],
  ],
  ['single of nothing', (a) => a.single([]), differs(anyError, hangs)],
  ['set is in order of fulfilment', (a) => a.set([after(5, 1), after(1, 2)], 9), [2, 1]],
  [
    'set ignores only spare promises',
    (a) => a.set([after(5), failAfter(1, 'x'), failAfter(2, 'y')], 2, 9).catch(listed),
    ['ErrorList', 'too many failures', 'x', 'y'],
  ],
  [
    'set leaves its result alone',
    async (a) => {
      const result = await a.set([after(1, 1), after(5, 2)], 1);
      await after(9);
      return result;
    },
    differs([1], [1, 2]),
  ],
  ['list', (a) => a.list([after(5, 1), failAfter(1, 'x'), after(2, 3)], 1), [1, undefined, 3]],
  [
    'list fails',
    (a) => a.list([after(5), failAfter(1, 'x')]).catch(listed),
    ['ErrorList', 'too many failures', 'x'],
  ],
  ['list of nothing', (a) => a.list([]), differs([], hangs)],
  ['list of plain values', (a) => a.list([1]), differs([1], anyError)],
  [
    'object',
    (a) => a.object({ x: after(1, 1), y: 2, z: failAfter(1, 'x') }, 1),
    { x: 1, y: 2, z: undefined },
  ],
  ['object of plain values', (a) => a.object({ x: 1 }), differs({ x: 1 }, hangs)],
  ['map passes the item alone', (a) => a.map([7], 1, echo), [[7]]],
  ['map with a limit', (a) => peakOf((fn) => a.map([1, 2, 3], 2, fn)), 2],
  [
    'map stops after a failure',
    (a) => startedDespiteFailure((fn) => a.map([1, 2, 3], 2, fn)),
    [1, 2],
  ],
  [
    'map fails with an ErrorList',
    (a) => a.map([1], 1, () => failAfter(1, 'x')).catch(({ name, message }) => [name, message]),
    differs(['ErrorList', 'x'], ['Error', 'x']),
  ],
  [
    'map with no room',
    (a) => a.map([1], 0, throwing('x')),
    differs(fails(expect.stringContaining('concurrency')), hangs),
  ],
  ...[
    ['failure', [undefined, 'x']],
    ['success', [1, undefined]],
    ['result', [1, 'x']],
  ].map(([name, expected]) => [
    name,
    (a) => Promise.all([a[name](1), a[name](Promise.reject('x'))]),
    expected,
  ]),
  [
    'of throw and swallow, the last call wins',
    (a) => {
      const listeners = () => process.listeners('unhandledRejection');
      process.removeAllListeners('unhandledRejection');
      return ['swallow', 'throw', 'throw', 'swallow'].map((name) => {
        a[name]();
        try {
          return listeners().map((listener) => listener('raised')).length;
        } catch (error) {
          return `${listeners().length} ${error}`;
        }
      });
    },
    [1, '1 raised', '1 raised', 1],
  ],
]);
