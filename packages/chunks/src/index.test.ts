import { channel } from '@erelong/channel';
import fc from 'fast-check';
import {
  advance,
  contract,
  flush,
  fulfilled,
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
