import { opendir } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { chunks, delay, forEach, map, mapIterable, merge, mutex, scope } from 'erelong';
import {
  advance,
  flush,
  gate,
  lazy,
  never,
  pending,
  rejected,
  stateOf,
  toArray,
  track,
  unhandledRejections,
  useFakeClock,
} from '../support.js';
import { readers } from './readers.js';

beforeEach(useFakeClock);

/** Takes `ms` for each row, and 30 ms to close. */
async function* cursor(log, ms = 20) {
  try {
    for (;;) yield await delay(ms);
  } finally {
    await delay(30);
    log.push('cursor closed');
  }
}

const handWritten = (rows) => ({ next: () => rows.next(), return: () => rows.return() });

const openStream = () => new Readable({ read() {} });

describe.each(Object.entries(readers))('%s', (_name, read) => {
  function abortedInScope(createInput, log) {
    const controller = new AbortController();
    setTimeout(() => controller.abort('stop'), 10);
    const body = ({ signal, defer }) => {
      defer(() => log.push('cleaned up'));
      return read(createInput(), { signal }, () => {});
    };
    return track(scope(body, controller));
  }

  test('a scope waits for a generator that was stopped in the middle of a read', async () => {
    const log = [];
    const state = abortedInScope(() => cursor(log), log);
    await advance(50);
    expect([state, log]).toEqual([rejected('stop'), ['cursor closed', 'cleaned up']]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test('or for a Node stream', async () => {
    const log = [];
    const destroy = (_error, done) => setTimeout(() => done(void log.push('stream closed')), 30);
    abortedInScope(() => new Readable({ read() {}, destroy }), log);
    await advance(10).then(flush);
    await advance(30).then(flush);
    expect([log, jest.getTimerCount()]).toEqual([['stream closed', 'cleaned up'], 0]);
  });

  test('it waits 5 seconds for one that stays silent', async () => {
    const state = abortedInScope(() => cursor([], Infinity), []);
    await advance(5009);
    expect(state).toEqual(pending);
    await advance(1);
    expect(state).toEqual(rejected('stop'));
  });

  test('and no longer for a Node stream that is made of it', async () => {
    const state = abortedInScope(() => Readable.from(cursor([], Infinity)), []);
    await advance(10).then(flush);
    await advance(5000).then(flush);
    expect(state).toEqual(rejected('stop'));
  });

  test('or for a branch of a tee, which the other keeps open', async () => {
    const state = abortedInScope(() => new ReadableStream().tee()[0], []);
    await advance(5010);
    expect(state).toEqual(rejected('stop'));
  });

  /** Makes a call, aborts it, and then lets its promised input come. */
  async function comeLate(createInput) {
    const [controller, source] = [new AbortController(), gate()];
    await stateOf(read(source.promise, { signal: controller.signal }, String));
    controller.abort();
    source.resolve(createInput());
    await flush();
  }

  test('a source that comes after an abort is closed', async () => {
    const stream = openStream();
    await comeLate(() => stream);
    expect(stream.destroyed).toBe(true);
  });

  test.each([
    ['a generator', () => cursor([])],
    ['a cursor', (rows = cursor([])) => ({ [Symbol.asyncIterator]: () => handWritten(rows) })],
    ['a web stream', () => new ReadableStream()],
    ['a view of a generator', (rows = cursor([])) => ({ [Symbol.asyncIterator]: () => rows })],
  ])('a later call does not take %s for empty', async (_kind, create) => {
    const source = create();
    await comeLate(() => source);
    const { reason } = await stateOf(read(source, {}, String));
    expect(reason.message).toMatch(/^\w+: input was closed, since it came after/);
  });

  test('a later call can read one that starts afresh', async () => {
    const [fn, close] = [jest.fn(), jest.fn()];
    const store = {
      next: null,
      close,
      closeSync: close,
      *[Symbol.iterator]() {
        yield 1;
      },
    };
    await comeLate(() => store);
    await read(store, {}, fn);
    expect([fn.mock.calls.length, close.mock.calls.length]).toEqual([1, 0]);
  });

  test('or one whose iterators are written by hand', async () => {
    const [source, fn] = [lazy([1]), jest.fn()];
    await comeLate(() => source);
    await read(source, {}, fn);
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test('one that a second call still waits for is not', async () => {
    const [controller, source, seen] = [new AbortController(), gate(), []];
    await stateOf(read(source.promise, { signal: controller.signal }, String));
    controller.abort();
    const again = read(source.promise, {}, (value) => void seen.push(value));
    source.resolve(Readable.from([1, 2]));
    await again;
    expect(seen.flat()).toEqual([1, 2]);
  });

  test('nor is one that a second call gets through a promise of its own', async () => {
    const [source, seen] = [gate(), []];
    const get = async () => source.promise;
    const giveUp = () => stateOf(read(get(), { signal: AbortSignal.abort() }, String));
    await giveUp();
    const reading = read(get(), {}, (value) => giveUp().then(() => void seen.push(value)));
    source.resolve(Readable.from([1, 2, 3]));
    await reading;
    expect(seen.flat().sort()).toEqual([1, 2, 3]);
  });

  test('one that has been read since may be empty', async () => {
    const rows = [1];
    const table = { [Symbol.iterator]: () => lazy(rows.splice(0))[Symbol.iterator]() };
    await comeLate(() => table);
    rows.push(2);
    await read(table, {}, String);
    expect((await stateOf(read(table, {}, String))).status).toBe('fulfilled');
  });

  test('the promises in an array that comes late are observed', async () => {
    expect(await unhandledRejections(() => comeLate(() => [Promise.reject('late')]))).toEqual([]);
  });
});

test.each([
  ['forEach', (source, fn) => forEach(source, { concurrency: 2, errors: 'drain' }, fn)],
  [
    'forEach of merge',
    (source, fn) => forEach(merge([source]), { concurrency: 2, errors: 'drain' }, fn),
  ],
  ['mapIterable', (source, fn) => toArray(mapIterable(source, { errors: 'drain' }, fn))],
])('%s under drain waits for the source to close', async (_name, read) => {
  const log = [];
  track(read(cursor(log), () => Promise.reject('bad')).catch((error) => log.push(error)));
  await advance(70);
  expect(log).toEqual(['cursor closed', 'bad']);
});

test('drain waits for the other sources of a merge that has failed', async () => {
  const log = [];
  const sources = [cursor(log), delay(5).then(() => Promise.reject('bad'))];
  track(forEach(merge(sources), { errors: 'drain' }, String).catch((error) => log.push(error)));
  await advance(50);
  expect(log).toEqual(['cursor closed', 'bad']);
});

test('stages that wait for one silent read share its 5 seconds', async () => {
  async function* stalling() {
    yield 1;
    await never();
  }
  const controller = new AbortController();
  const options = { signal: controller.signal, errors: 'drain' };
  const state = track(forEach(mapIterable(stalling(), options, String), options, () => delay(20)));
  await advance(10);
  controller.abort('stop');
  await advance(5000);
  expect(state).toEqual(rejected('stop'));
});

test('the caller is answered at once, and its lock is held until the source has closed', async () => {
  const lock = mutex();
  const fail = () => Promise.reject('bad');
  const state = track(lock.run((context) => map(cursor([]), context, fail)));
  await advance(20);
  expect([state, lock.available]).toEqual([rejected('bad'), 0]);
  await advance(50);
  expect(lock.available).toBe(1);
});

test('with nobody to wait for it, a silent source leaves no timer', async () => {
  const controller = new AbortController();
  await stateOf(forEach(cursor([], Infinity), { signal: controller.signal }, String));
  controller.abort();
  await flush();
  expect(jest.getTimerCount()).toBe(0);
});

describe('a source of merge that comes after it was left is closed', () => {
  test.each([
    ['if promised', (late) => merge([never(), late])],
    ['if its turn had not come', (late) => merge([never(), late], { concurrency: 1 })],
    ['from a promised list', (late) => merge(late.then((source) => [source]))],
    [
      'from a lazy list',
      (late) =>
        merge(
          (async function* () {
            yield await late;
          })(),
        ),
    ],
  ])('%s', async (_how, open) => {
    const [late, source] = [gate(), lazy([1])];
    const stream = open(late.promise);
    await stateOf(stream.next());
    await stream.return();
    late.resolve(source);
    await flush();
    expect([source.reads, source.closes]).toEqual([0, 1]);
  });
});

test('a late stream that then fails does not end the process', async () => {
  const stream = new Readable({ construct: (done) => setImmediate(done, new Error('ENOENT')) });
  await stateOf(map(Promise.resolve(stream), { signal: AbortSignal.abort() }, String));
  await flush();
  expect(stream.closed).toBe(true);
});

test.each([
  ['chunks', (input) => chunks(input, { size: 1 })],
  ['mapIterable', (input) => mapIterable(input, String)],
  ['merge', (input) => merge([input])],
])('%s closes a promised source that has come, though it was never read', async (_name, open) => {
  const source = openStream();
  const stream = open(Promise.resolve(source));
  await flush();
  await stream.return().then(flush);
  expect(source.destroyed).toBe(true);
});

test('a scope gets to the clean-up that kills a subprocess, whose closing waits for its exit', async () => {
  const iterator = { next: async () => ({ value: 'line' }), return: never };
  const subprocess = { then() {}, kill: jest.fn(), [Symbol.asyncIterator]: () => iterator };
  const state = track(
    scope(({ signal, defer }) => {
      defer(subprocess.kill);
      return forEach(subprocess, { signal }, () => Promise.reject('bad'));
    }),
  );
  await advance(5000);
  expect([state, subprocess.kill.mock.calls.length]).toEqual([rejected('bad'), 1]);
});

test('a folder that is opened late is closed', async () => {
  const folder = await opendir(__dirname);
  await stateOf(map(Promise.resolve(folder), { signal: AbortSignal.abort() }, String));
  expect(() => folder.readSync()).toThrow('closed');
});

test.each([
  ['merge', (input, signal) => merge([input], { signal })],
  ['chunks', (input, signal) => chunks(input, { size: 1, signal })],
])('leaving %s after its abort does not wait for a source that is stuck', async (_name, open) => {
  const source = { next: async () => ({ value: 1 }), return: never };
  const controller = new AbortController();
  const stream = open({ [Symbol.asyncIterator]: () => source }, controller.signal);
  await stream.next();
  controller.abort();
  expect((await stateOf(stream.return())).status).toBe('fulfilled');
});

test('mapIterable closes its source if it is left in the tick of its first read', async () => {
  const [source, fn] = [Readable.from([1]), jest.fn()];
  const stream = mapIterable(source, fn);
  await Promise.all([stream.next(), stream.return()]);
  expect([source.destroyed, fn.mock.calls]).toEqual([true, []]);
});

test("drain does not wait for a 'close' that a stream will never emit", async () => {
  const destroy = (_error, done) => setTimeout(done, 30);
  const stream = new Readable({ emitClose: false, read: () => stream.push(null), destroy });
  expect((await stateOf(forEach(stream, { errors: 'drain' }, String))).status).toBe('fulfilled');
});
