import theirs from 'async-magic';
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
  throws,
  timed,
} from '#testing';
import ours, * as named from './async-magic.js';

const resolvers = (magic, fn, items) => items.map((item) => magic.PromiseResolver(fn, item));

test('has the same exports', () => {
  expect(namesOf(ours)).toEqual(namesOf(theirs));
  expect(namesOf(named)).toEqual(namesOf(theirs));
});

compare({ ours, theirs }, [
  [
    'promisify',
    (m) =>
      Promise.all(
        [[], [1], [1, 2]].map((results) => m.promisify((done) => done(null, ...results))()),
      ),
    [[], 1, [1, 2]],
  ],
  ['promisify fails', (m) => m.promisify((done) => done('x'))(), fails('x')],
  ['promisify with a name', (m) => m.promisify(echo, 'stat').name, 'stat'],
  [
    'promisify without a name',
    (m) => m.promisify(function stat() {}).name,
    differs('anonymous', 'stat'),
  ],
  [
    'promisify of no function',
    (m) => m.promisify({}, 'stat'),
    throws('Input is not of type function - promisification failed'),
  ],
  [
    'promisifyAll',
    async (m) => {
      const all = m.promisifyAll({ a: (done) => done(null, 1), b: echo, c: 1 }, ['a', 'c', 'd']);
      return [Object.keys(all), all.a.name, await all.a()];
    },
    [['a'], 'a', 1],
  ],
  [
    'PromiseResolver calls anew',
    (m) => {
      let total = 0;
      const task = new m.PromiseResolver((n) => (total += n), 2);
      return [task.resolve(), task.resolve()];
    },
    [2, 4],
  ],
  [
    'parallel runs batches',
    (m) =>
      timed(() =>
        m.parallel(
          resolvers(m, (ms) => after(ms, [ms]), [30, 10, 5]),
          2,
        ),
      ),
    [[[30], [10], [5]], 35],
  ],
  [
    'parallel runs 1000 by default',
    (m) => peakOf((fn) => m.parallel(resolvers(m, fn, Array(1001).fill(0)))),
    1000,
  ],
  [
    'parallel stops after a failure',
    (m) => startedDespiteFailure((fn) => m.parallel(resolvers(m, fn, [1, 2, 3]), 2)),
    [1, 2],
  ],
  ['series', (m) => peakOf((fn) => m.series(new Set(resolvers(m, fn, [1, 2])))), 1],
  ['series fails', (m) => m.series([{ resolve: () => failAfter(1, 'x') }]), fails('x')],
  [
    'series keeps errors',
    (m) => m.series([{ resolve: throwing('x') }, { resolve: () => 1 }], false),
    ['x', 1],
  ],
  ['wait', (m) => m.wait([after(1, 1), 2]), [1, 2]],
  ['sleep', (m) => timed(() => m.sleep()), [undefined, 1]],
  [
    'Mutex',
    async (m) => {
      const mutex = new m.Mutex();
      const log = [];
      mutex.release();
      const first = mutex.acquire();
      log.push(mutex.isLocked());
      const others = ['b', 'c'].map((name) =>
        mutex.lock().then(() => mutex.unlock(log.push(name))),
      );
      mutex.release(log.push(await first));
      log.push(mutex.isLocked());
      await Promise.all(others);
      return [...log, mutex.isLocked()];
    },
    [true, undefined, true, 'b', 'c', false],
  ],
]);
