import { channel } from '@erelong/channel';
import { forEach } from '@erelong/for-each';
import { merge } from '@erelong/merge';
import fc from 'fast-check';
import {
  advance,
  contract,
  flush,
  fulfilled,
  never,
  range,
  refedTimersAfter,
  scriptsOf,
  stateOf,
  track,
  useFakeClock,
} from '#testing';
import { chunks } from './index.js';

contract('chunks', {
  stream: (source, signal) => chunks(source, { size: 2, signal }),
  timer: (wait) => chunks([1, new Promise(() => {})], { wait }).next(),
  misuse: [
    [() => chunks(5, { size: 1 }), 'input', '5'],
    [() => chunks([]), 'size', 'undefined'],
    [() => chunks([], { size: 0 }), 'size', '0', RangeError],
    [() => chunks([], { wait: -1 }), 'wait', '-1', RangeError],
  ],
});

beforeEach(useFakeClock);

test('has no timer while nobody asks, and the item that was being read starts the next chunk', async () => {
  const values = channel({ capacity: 9 });
  const stream = chunks(values, { size: 5, wait: 10 });
  values.trySend(1);
  const first = track(stream.next());
  await advance(10);
  values.trySend(2);
  await advance(50);
  expect([first.value.value, jest.getTimerCount()]).toEqual([[1], 0]);
  expect(await stateOf(stream.next())).toEqual(fulfilled({ done: false, value: [2] }));
});

describe('for a consumer that is slower than the wait', () => {
  /** The sizes of the first chunks, with 100 ms spent on each. */
  async function sizesOf(input, count = 5) {
    const sizes = [];
    const reading = (async () => {
      for await (const chunk of chunks(input, { size: 8, wait: 30 })) {
        if (sizes.push(chunk.length) === count) break;
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    })();
    for (let ms = 0; ms < count * 200; ms += 5) await advance(5).then(flush);
    await reading;
    return sizes;
  }

  function ticking(ms) {
    const values = channel({ capacity: Infinity });
    setInterval(values.trySend, ms);
    return values;
  }

  async function* through(values) {
    yield* values;
  }

  test.each([
    ['a channel', () => ticking(20), 5],
    ['a generator', () => through(ticking(20)), 5],
    ['a flood', () => ticking(9), 8],
  ])('what is ready of %s goes into the chunk, up to the size', async (_, open, size) => {
    expect((await sizesOf(open())).slice(2)).toEqual([size, size, size]);
  });

  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  /** Fetches each item when it is asked for, after `pause` for the second. */
  async function* cursor(ms, pause = 0) {
    yield await sleep(ms);
    await sleep(pause);
    for (;;) yield await sleep(ms);
  }

  function sentOneByOne(input) {
    const values = channel();
    track(forEach(input, (value) => values.send(value)));
    return values;
  }

  test.each([
    ['a cursor', () => cursor(7), [5, 1, 5, 5, 5]],
    ['two cursors', () => merge([cursor(13), cursor(13)]), [6, 2, 6, 6, 6]],
    ['a channel without room', () => sentOneByOne(cursor(7)), [5, 2, 6, 6, 6]],
  ])('%s, which stands still meanwhile, is given the wait', async (_, open, sizes) => {
    expect(await sizesOf(open())).toEqual(sizes);
  });

  test.each([2, 3, 4, 5])('so is one that feeds %d consumers in turn', async (concurrency) => {
    const sizes = [];
    const insert = (rows) => sleep(2000, sizes.push(rows.length));
    track(forEach(chunks(cursor(10), { size: 100, wait: 500 }), { concurrency }, insert));
    for (let ms = 0; ms < 15_000; ms += 50) await advance(50).then(flush);
    expect(sizes.length).toBeGreaterThan(10);
    expect(sizes.filter((size) => size < 25).length).toBeLessThan(2);
  });

  test('so is one that began slowly', async () => {
    expect((await sizesOf(cursor(7, 50), 11)).slice(7)).toEqual([1, 5, 5, 5]);
  });

  test('after items that came alone, those that are ready still go at once', async () => {
    const values = channel({ capacity: 9 });
    const stream = chunks(through(values), { size: 8, wait: 30 });
    const ask = async (items) => {
      items.forEach(values.trySend);
      await advance(100);
      const state = await stateOf(stream.next());
      const atOnce = state.value?.value;
      await advance(30);
      return atOnce;
    };
    for (const item of range(3)) await ask([item]);
    expect(await ask([3, 4])).toEqual([3, 4]);
  });
});

test.each([
  [undefined, 1],
  [false, 0],
])('with ref %p, the wait leaves %d timers that keep the process alive', async (ref, count) => {
  const stream = chunks([...range(2), never()], { wait: 5, ref });
  expect(await refedTimersAfter(() => void stream.next())).toHaveLength(count);
});

test('leaving clears the timer', async () => {
  const stream = chunks([1, new Promise(() => {})], { wait: 10 });
  await stateOf(stream.next());
  await stream.return();
  expect(jest.getTimerCount()).toBe(0);
});

test('each chunk goes at the moment that a model says, with every item once and in order', () =>
  fc.assert(
    fc.asyncProperty(scriptsOf('send', 'send', 'send', 'advance', 'advance'), async (script) => {
      const values = channel({ capacity: Infinity });
      const [actual, expected, origin] = [[], [], performance.now()];
      const reading = (async () => {
        for await (const chunk of chunks(values, { size: 3, wait: 10 })) {
          actual.push([chunk, performance.now() - origin]);
        }
      })();
      let [time, open] = [0, undefined];
      const send = (at) => (open = void expected.push([open.items, at]));

      for (const [id, [verb, pick]] of script.entries()) {
        if (verb === 'send') {
          values.trySend(id);
          if ((open ??= { items: [], due: time + 10 }).items.push(id) === 3) send(time);
        } else {
          await flush();
          await advance(pick % 15);
          if ((time += pick % 15) >= open?.due) send(open.due);
        }
      }
      values.close();
      if (open) send(time);
      await reading;
      expect([actual, jest.getTimerCount()]).toEqual([expected, 0]);
    }),
  ));
