import { channel, chunks, forEach, mapIterable, merge, mutex, semaphore } from 'erelong';
import fc from 'fast-check';
import {
  advance,
  flush,
  gate,
  never,
  range,
  rejected,
  scriptsOf,
  stateOf,
  toArray,
  track,
  useFakeClock,
} from '../support.js';
import { readers } from './readers.js';

beforeEach(useFakeClock);

function filled(values) {
  const filled = channel({ capacity: Infinity });
  values.forEach(filled.trySend);
  return filled;
}

const rest = (values) => (values.close(), toArray(values));

describe.each(Object.entries(readers))('%s', (_name, read) => {
  async function play({ capacity, concurrency, isLimited }, script) {
    const [values, controller] = [channel({ capacity }), new AbortController()];
    const [accepted, got, running] = [[], [], []];
    const limiter = isLimited ? semaphore(1) : undefined;
    const fn = (value) => {
      got.push(...[value].flat());
      return running[running.push(gate()) - 1].promise;
    };
    const state = track(read(values, { concurrency, limiter, signal: controller.signal }, fn));

    for (const [id, [verb, pick]] of script.entries()) {
      if (verb === 'send') track(values.send(id).then(() => accepted.push(id)));
      else if (verb === 'finish') running.shift()?.resolve();
      else if (verb === 'tick') for (let tick = 0; tick < pick % 5; tick++) await null;
      else if (verb === 'advance') await advance(pick % 15);
      else if (pick % 4 === 0) controller.abort();
      else if (pick % 4 === 1) running.pop()?.reject('bad');
    }
    controller.abort();
    for (const task of running) task.resolve();
    await flush();
    while (running.length > 0) running.pop().resolve();
    await flush();
    expect(state.status).toBe('rejected');
    expect([...got, ...(await rest(values))]).toEqual(accepted);
  }

  test('whenever it stops, each value has reached the callback or is still in the channel, in order', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          capacity: fc.constantFrom(0, 2, Infinity),
          concurrency: fc.constantFrom(1, 3),
          isLimited: fc.boolean(),
        }),
        scriptsOf('send', 'send', 'send', 'finish', 'tick', 'tick', 'advance', 'stop'),
        play,
      ),
    ));

  test('gives back a promised value that it was waiting for', async () => {
    const [promised, controller] = [never(), new AbortController()];
    const values = filled([promised]);
    await stateOf(read(values, { signal: controller.signal }, String));
    controller.abort();
    expect((await values.receive()).value).toBe(promised);
  });

  test('does not give back a promised value that has rejected', async () => {
    const values = filled([{ then: (_resolve, reject) => reject('bad') }]);
    expect([await stateOf(read(values, {}, String)), values.size]).toEqual([rejected('bad'), 0]);
  });
});

test('a value on its way to a reader is back as soon as that is aborted', async () => {
  const [values, controller] = [channel(), new AbortController()];
  await stateOf(forEach(values, { signal: controller.signal }, String));
  values.trySend(1);
  controller.abort();
  expect(values.size).toBe(1);
});

test('a reader that waits gets what another gives back', async () => {
  const values = filled([1, 2]);
  const leaver = chunks(values, { size: 5 });
  await stateOf(leaver.next());
  const stayer = track(chunks(values, { size: 2 }).next());
  await leaver.return();
  await flush();
  expect(stayer.value.value).toEqual([1, 2]);
});

test('an item that the limiter refuses goes back, unless its failure is collected', async () => {
  const [values, limiter] = [filled([1, 2]), { run: () => Promise.reject('refused') }];
  values.close();
  await stateOf(forEach(values, { limiter }, String));
  expect(values.size).toBe(2);
  const { reason } = await stateOf(forEach(values, { limiter, errors: 'collect' }, String));
  expect([reason.errors.length, values.size]).toEqual([2, 0]);
});

test('leaving merge gives back what it had read of every channel', async () => {
  const [a, b] = [filled([1, 2]), filled([3, 4])];
  for await (const value of merge([a, b])) if (await flush().then(() => value)) break;
  expect([await rest(a), await rest(b)]).toEqual([[2], [3, 4]]);
});

test('leaving mapIterable gives back the item that waits at its limiter', async () => {
  const [values, limiter] = [filled(range(4)), mutex()];
  const stream = mapIterable(values, { limiter }, never);
  await stateOf(stream.next());
  await stream.return();
  expect(await rest(values)).toEqual([1, 2, 3]);
});

test('values that come back past the capacity keep senders waiting', async () => {
  const values = channel({ capacity: 1 });
  const stream = chunks(values, { size: 5 });
  track(stream.next());
  for (const value of range(3)) await values.send(value);
  await stream.return();
  const sent = track(values.send(3));
  await stateOf(values.receive());
  expect([values.size, sent.status]).toEqual([2, 'pending']);
  await Promise.all([values.receive(), values.receive()]);
  expect(await rest(values)).toEqual([3]);
});

test('a long backlog that came back is not sorted again at each stop', async () => {
  const values = filled(range(2000));
  const borrow = async (size) => {
    const stream = chunks(values, { size });
    await stateOf(forEach(stream, { limiter: { run: () => Promise.reject() } }, String));
  };
  await borrow(2000);
  await borrow(2);
  const sort = jest.spyOn(Array.prototype, 'sort');
  expect((await values.receive()).value).toBe(0);
  expect(sort.mock.contexts.map(({ length }) => length)).toEqual([2]);
});

test('a value that comes after a stop goes back, though the reader could not leave', async () => {
  const [values, controller] = [channel(), new AbortController()];
  const { next } = values[Symbol.asyncIterator]();
  const view = { [Symbol.asyncIterator]: () => ({ next }) };
  await stateOf(forEach(view, { signal: controller.signal }, String));
  controller.abort();
  await stateOf(values.send(1));
  expect(await rest(values)).toEqual([1]);
});
