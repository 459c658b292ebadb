import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  flush,
  fulfilled,
  isReleased,
  lazy,
  listenerCount,
  never,
  range,
  rejected,
  stateOf,
  track,
} from '../support.js';
import { waitsContract } from './waiting.js';

const END = fulfilled({ done: true, value: undefined });
const valuesOf = (steps) =>
  steps.flatMap(({ value }) => (value?.done === false ? value.value : []));

export function streamContract(open, subject) {
  const silent = (onClose) => ({
    [Symbol.asyncIterator]: () => ({ next: never, return: onClose }),
  });

  waitsContract((signal) => open(silent(never), signal).next(), subject);

  test('9: reads nothing until it is asked, and then little ahead', async () => {
    const source = lazy(range(100));
    const stream = open(source);
    await flush();
    expect(source.reads).toBe(0);
    await stateOf(stream.next());
    expect(source.reads).toBeLessThan(4);
  });

  test.each([false, true])(
    '4: answers overlapping calls of next in order (async: %p)',
    async (async) => {
      const stream = open(lazy([0, Promise.resolve(1), 2, 3, 4], { async }));
      const steps = await Promise.allSettled(range(7).map(() => stream.next()));
      expect([valuesOf(steps), steps.at(-1)]).toEqual([range(5), END]);
    },
  );

  test('6, 11: gives what came before a failure, and then that, once', async () => {
    async function* source() {
      yield 1;
      throw undefined;
    }
    const stream = open(source());
    const steps = await Promise.allSettled(range(3).map(() => stream.next()));
    expect([valuesOf(steps), ...steps.slice(1)]).toEqual([[1], rejected(undefined), END]);
  });

  test('5: closes a source whose promised value rejects', async () => {
    const source = lazy([{ then: (_resolve, reject) => reject('value') }, 2]);
    expect([await stateOf(open(source).next()), source.closes]).toEqual([rejected('value'), 1]);
  });

  test.each(['return', 'abort'])(
    '1, 5, 7: %s closes a silent source, and waits for nothing',
    async (verb) => {
      const [onClose, controller] = [jest.fn(never), new AbortController()];
      const stream = open(silent(onClose), controller.signal);
      const next = await stateOf(stream.next());
      const left = track(
        verb === 'return' ? stream.return() : Promise.resolve(controller.abort('stop')),
      );
      await flush();
      expect([next, left.status]).toEqual([
        verb === 'return' ? END : rejected('stop'),
        'fulfilled',
      ]);
      expect([onClose.mock.calls.length, listenerCount(controller.signal)]).toEqual([1, 0]);
    },
  );

  test('7: keeps no value that has been taken', async () => {
    let stream;
    const use = (value) => (stream = open([value, 0, never()])).next();
    expect(await isReleased(use)).toBe(true);
    await stream.return();
  });

  test('9: takes no stack for a long synchronous source', async () => {
    let count = 0;
    for await (const value of open(range(50_000).values())) count += [value].flat().length;
    expect(count).toBe(50_000);
  });

  test('goes between Node and web streams, and closes them when left', async () => {
    const seen = [];
    const sink = new Writable({
      objectMode: true,
      write: (value, _, done) => (seen.push(value), done()),
    });
    await pipeline(Readable.from(range(5)), (source) => open(source), sink);
    expect(seen.flat()).toEqual(range(5));

    const cancel = jest.fn();
    const node = new Readable({ objectMode: true, read() {} });
    for (const stream of [open(node), open(new ReadableStream({ cancel }))]) {
      await stateOf(stream.next());
      await stream.return();
    }
    await flush();
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });
}
