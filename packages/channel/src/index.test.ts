import fc from 'fast-check';
import {
  contract,
  flush,
  fulfilled,
  isReleased,
  removeFrom,
  rejected,
  scriptsOf,
  stateOf,
  track,
} from '#testing';
import { channel, ChannelClosedError } from './index.js';

contract('channel', {
  waits: (signal) => channel().receive({ signal }),
  misuse: [
    [() => channel({ capacity: -1 }), 'capacity', '-1', RangeError],
    [() => channel({ overflow: 'drop' }), 'overflow', '"drop"'],
  ],
});
contract('channel, when sent to,', { waits: (signal) => channel().send(1, { signal }) });

const step = (value) => fulfilled({ done: false, value });
const END = fulfilled({ done: true, value: undefined });

async function play({ capacity, overflow }, script) {
  const subject = channel({ capacity, overflow });
  const [calls, held, senders, readers] = [[], [], [], []];
  let [dropped, isClosed] = [0, false];

  for (const [id, [verb, pick]] of script.entries()) {
    const call = { id, controller: new AbortController(), expected: { status: 'pending' } };
    const hasRoom = readers.length > 0 || held.length < capacity;
    if (verb === 'send' || (verb === 'try' && !isClosed)) {
      if (verb === 'try') expect(subject.trySend(id)).toBe(hasRoom);
      else calls.push(Object.assign(call, { state: track(subject.send(id, call.controller)) }));
      if (isClosed) call.expected = rejected(expect.any(ChannelClosedError));
      else if (!hasRoom && overflow === 'wait') senders.push(...(verb === 'send' ? [call] : []));
      else {
        call.expected = fulfilled();
        held.push(id);
        if (!hasRoom) dropped += held.splice(overflow === 'drop-oldest' ? 0 : -1, 1).length;
      }
    } else if (verb === 'receive') {
      calls.push(Object.assign(call, { state: track(subject.receive(call.controller)) }));
      readers.push(call);
      const sender = senders.shift();
      if (sender) held.push(Object.assign(sender, { expected: fulfilled() }).id);
    } else if (verb === 'abort' && calls.length > 0) {
      const victim = calls[pick % calls.length];
      victim.controller.abort('stop');
      if (removeFrom(senders, victim) || removeFrom(readers, victim))
        victim.expected = rejected('stop');
    } else if (verb === 'close' && pick % 4 === 0) {
      subject.close();
      isClosed = true;
      for (const sender of senders.splice(0))
        sender.expected = rejected(expect.any(ChannelClosedError));
    }
    while (readers.length > 0 && (held.length > 0 || isClosed)) {
      readers.shift().expected = held.length > 0 ? step(held.shift()) : END;
    }
  }
  await flush();
  expect(calls.map(({ state }) => state)).toEqual(calls.map(({ expected }) => expected));
  expect(subject.dropped).toBe(dropped);
}

test('every value that was accepted comes out once and in order, or is counted as dropped', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        capacity: fc.nat(3),
        overflow: fc.constantFrom('wait', 'drop-oldest', 'drop-newest'),
      }),
      scriptsOf('send', 'send', 'try', 'receive', 'receive', 'receive', 'abort', 'close'),
      play,
    ),
    { numRuns: 400 },
  ));

test('closing with an error gives it to every reader, after what was accepted', async () => {
  const values = channel({ capacity: 1 });
  values.trySend(1);
  values.close('broken');
  values.close('again');
  const steps = await Promise.allSettled([values.receive(), values.receive(), values.receive()]);
  expect(steps).toEqual([step(1), rejected('broken'), rejected('broken')]);
  expect(() => values.trySend(2)).toThrow(ChannelClosedError);
});

test('a reader that leaves takes no value with it, and does not close the channel', async () => {
  const values = channel();
  const [leaver, stayer] = [0, 1].map(() => values[Symbol.asyncIterator]());
  const states = [track(leaver.next()), track(stayer.next())];
  await leaver.return();
  await stateOf(values.send('value'));
  expect(states).toEqual([END, step('value')]);
});

test('keeps no value that has been received', async () => {
  const values = channel({ capacity: 1 });
  expect(await isReleased((value) => (values.trySend(value), values.receive()))).toBe(true);
});

test('size counts what it holds, and closed does not wait for it to be read', async () => {
  const values = channel({ capacity: 2 });
  for (const value of [1, 2, 3]) track(values.send(value));
  expect([values.size, values.closed]).toEqual([2, false]);
  values.close();
  await values.receive();
  expect([values.size, values.closed]).toEqual([1, true]);
});

test('its iterator can be thrown into and disposed of, which leaves it open', async () => {
  const values = channel();
  const [thrown, disposed] = [0, 1].map(() => values[Symbol.asyncIterator]());
  const reads = [track(thrown.next()), track(disposed.next())];
  expect(await stateOf(thrown.throw('own'))).toEqual(rejected('own'));
  await disposed[Symbol.asyncDispose]();
  await flush();
  expect([reads, values.trySend(1), values.closed]).toEqual([[END, END], false, false]);
});

test('100,000 readers can leave, the last one first', async () => {
  const values = channel();
  const readers = Array.from({ length: 100_000 }, () => values[Symbol.asyncIterator]());
  for (const reader of readers) void reader.next();
  await Promise.all(readers.reverse().map((reader) => reader.return()));
  expect(values.trySend(1)).toBe(false);
});
