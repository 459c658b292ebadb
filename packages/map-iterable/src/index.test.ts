import { AsyncLocalStorage } from 'node:async_hooks';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { race } from '@erelong/race';
import fc from 'fast-check';
import {
  contract,
  flush,
  fulfilled,
  gate,
  lazy,
  listenerCount,
  manualTask,
  never,
  range,
  rejected,
  stateOf,
  throwing,
  toArray,
  track,
  unhandledRejections,
} from '#testing';
import { mapIterable } from './index.js';

contract('mapIterable', {
  collection: (input, options, fn) =>
    toArray(mapIterable(input, { buffer: Infinity, ...options }, fn)),
  iterator: (source, signal) => mapIterable(source, { signal }, (value) => value),
  lacks: ['collect'],
  misuse: [
    [() => mapIterable([], { buffer: -1 }, String), 'buffer', '-1', RangeError],
    [() => mapIterable([], String, { errors: 'collect' }), 'errors', '"collect"'],
  ],
});

const step = (value) => fulfilled({ done: false, value });
const end = { done: true, value: undefined };

test('reads nothing until asked, then 16 at a time', async () => {
  const source = lazy(range(100));
  const results = mapIterable(source, never);
  await flush();
  expect(source.reads).toBe(0);
  await stateOf(results.next());
  expect(source.reads).toBe(16);
});

test('keeps both limits, and uses them fully, at any pace of work and consumer', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        concurrency: fc.integer({ min: 1, max: 4 }),
        buffer: fc.nat(8),
        ordered: fc.boolean(),
      }),
      fc.array(fc.option(fc.nat(), { freq: 3 }), { maxLength: 40, size: 'max' }),
      async (options, script) => {
        const source = lazy(range(100));
        const task = manualTask();
        const results = mapIterable(source, options, task);
        const steps = [track(results.next())];
        const finished = [];
        const running = () => task.calls.filter(({ args }) => !finished.includes(args[0]));

        for (const pick of script) {
          const call = running()[pick % running().length];
          if (pick === null) steps.push(track(results.next()));
          else if (call) call.resolve(finished[finished.push(call.args[0]) - 1]);
          await flush();

          const due = options.ordered
            ? finished.toSorted((a, b) => a - b).filter((n, i) => n === i)
            : finished;
          const taken = steps.filter(({ status }) => status !== 'pending');
          expect(taken).toEqual(due.slice(0, steps.length).map(step));
          const window = Math.max(options.buffer, options.concurrency);
          expect(source.reads).toBe(
            Math.min(finished.length + options.concurrency, taken.length + window),
          );
        }
      },
    ),
  ));

test('gives finished results while the source is slow', async () => {
  async function* source() {
    yield 1;
    await never();
  }
  const results = mapIterable(source(), async (n) => n * 2);
  expect(await stateOf(results.next())).toEqual(step(2));
  expect(await stateOf(results.return())).toEqual(fulfilled(end));
});

test('break aborts running tasks, waits for the source to close, and lets go of the signal', async () => {
  let closed = false;
  async function* source() {
    try {
      yield* range(100);
    } finally {
      await flush();
      closed = true;
    }
  }
  const { signal } = new AbortController();
  const task = manualTask();
  const results = mapIterable(source(), { concurrency: 3, signal }, (n, i, context) =>
    n ? task(context) : flush(),
  );
  for await (const result of results) {
    await flush(result);
    break;
  }
  expect(closed).toBe(true);
  expect(task.calls.map(({ context }) => context.signal.aborted)).toEqual([true, true, true]);
  expect(await results.next()).toEqual(end);
  expect(listenerCount(signal)).toBe(0);
});

test('return ends a pending next, even while the input is still a promise', async () => {
  const input = gate();
  const fn = jest.fn();
  const results = mapIterable(input.promise, fn);
  const next = results.next();
  await results.return();
  input.resolve([1]);
  expect(await stateOf(next)).toEqual(fulfilled(end));
  expect(fn).not.toHaveBeenCalled();
});

test('results that were due come out before a failure, which is reported once', async () => {
  const results = mapIterable(range(4), async (n) => (n === 2 ? throwing('error')() : n));
  const steps = range(4).map(() => track(results.next()));
  await flush();
  expect(steps).toEqual([step(0), step(1), rejected('error'), fulfilled(end)]);
});

test('an abort comes ahead of buffered results', async () => {
  const controller = new AbortController();
  const results = mapIterable(range(3), { signal: controller.signal }, (n) => n);
  await stateOf(results.next());
  controller.abort('stop');
  expect(await stateOf(results.next())).toEqual(rejected('stop'));
});

test('streams a file line by line through stream.pipeline', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'erelong-test-'));
  const [from, to] = [join(folder, 'in'), join(folder, 'out')];
  try {
    await writeFile(from, range(5000).join('\n'));
    await pipeline(
      createInterface({ input: createReadStream(from) }),
      mapIterable(
        { concurrency: 8 },
        async (line) => (line % 7 || (await flush()), `${line * 2}\n`),
      ),
      createWriteStream(to),
    );
    expect(await readFile(to, 'utf8')).toBe(
      range(5000)
        .map((n) => `${n * 2}\n`)
        .join(''),
    );
  } finally {
    await rm(folder, { recursive: true });
  }
});

test("obeys the pipeline's signal", async () => {
  const controller = new AbortController();
  const task = manualTask();
  const done = pipeline([1], mapIterable(task), new Writable(), { signal: controller.signal });
  await flush();
  controller.abort();
  await expect(done).rejects.toMatchObject({ name: 'AbortError' });
  expect(task.calls[0].context.signal.aborted).toBe(true);
});

test('reads a web ReadableStream, and cancels it on break', async () => {
  let next = 0;
  const cancelled = gate();
  const stream = new ReadableStream({
    pull: (controller) => controller.enqueue(next++),
    cancel: cancelled.resolve,
  });
  const seen = [];
  for await (const result of mapIterable(stream, { concurrency: 2 }, async (n) => n * 2)) {
    if (seen.push(result) === 3) break;
  }
  await cancelled.promise;
  expect(seen).toEqual([0, 2, 4]);
  expect(next).toBeLessThan(8);
});

test('reads an array as it was at the call, not at the first result', async () => {
  const input = [1];
  const results = mapIterable(input, String);
  input[0] = 2;
  expect(await results.next()).toEqual({ done: false, value: '1' });
});

test('observes a promised input, and the promises in it, before the first result is asked for', async () => {
  const streams = [];
  const stray = await unhandledRejections(() => {
    streams.push(mapIterable(Promise.reject('input'), String));
    streams.push(mapIterable(Promise.resolve([Promise.reject('item')]), String));
  });
  expect(stray).toEqual([]);
  await expect(streams[0].next()).rejects.toBe('input');
  await expect(streams[1].next()).rejects.toBe('item');
});

test('starts items in the async context of the call, whoever asks for the results', async () => {
  const storage = new AsyncLocalStorage();
  const fn = () => storage.getStore();
  const results = storage.run('maker', mapIterable, range(4), { concurrency: 1 }, fn);
  const seen = await storage.run('consumer', toArray, results);
  storage.disable();
  expect(seen).toEqual(Array(4).fill('maker'));
});

test.each([true, false])(
  'gives what it took before the source failed (ordered: %p)',
  async (ordered) => {
    function* source() {
      yield* [1, 2];
      throw 'source';
    }
    const results = mapIterable(source(), { ordered }, (n) => flush().then(() => n));
    const steps = await Promise.allSettled(range(4).map(() => results.next()));
    expect(steps).toEqual([step(1), step(2), rejected('source'), fulfilled(end)]);
  },
);

test.each(['fail-fast', 'drain'])(
  'leaving under %s hears nothing of an item that failed',
  async (errors) => {
    const check = async (n) => (n === 3 ? throwing('nobody asked')() : n);
    for await (const n of mapIterable([1, 2, 3], { errors }, check)) {
      expect(n).toBe(1);
      break;
    }
  },
);

test('its end does not abort an item that succeeded and left work running', async () => {
  const fn = (_n, _index, context) => race([never, 1], context).then(() => context.signal);
  const [signal] = await toArray(mapIterable([1], fn));
  expect(signal.aborted).toBe(false);
});
