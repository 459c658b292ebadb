import { EventEmitter, getEventListeners } from 'node:events';
import { connect, createServer } from 'node:net';
import {
  advance,
  contract,
  flush,
  fulfilled,
  rejected,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import { nextEvent, TimeoutError } from './index.js';

contract('nextEvent', {
  waits: (signal) => nextEvent(new EventEmitter(), 'data', { timeout: 100, signal }),
  timer: (timeout) => nextEvent(new EventEmitter(), 'data', { timeout }),
  follows(promise) {
    const emitter = new EventEmitter();
    promise.catch((error) => emitter.emit('error', error));
    return nextEvent(emitter, 'data');
  },
  misuse: [
    [() => nextEvent({}, 'data'), 'target', 'object'],
    [() => nextEvent(new EventTarget()), 'name', 'undefined'],
    [() => nextEvent(new EventTarget(), 'data', { rejectOn: 'close' }), 'rejectOn', '"close"'],
  ],
});

test.each([
  ['the event', {}, (emitter) => emitter.emit('data', 1, 2), fulfilled([1, 2])],
  ['an error', {}, (emitter) => emitter.emit('error', 'bad'), rejected('bad')],
  ['rejectOn', { rejectOn: ['close'] }, (emitter) => emitter.emit('close', 1), rejected(1)],
  [
    'a throwing filter',
    { filter: throwing('filter') },
    (emitter) => emitter.emit('data'),
    rejected('filter'),
  ],
  ['an abort', {}, (_emitter, controller) => controller.abort('stop'), rejected('stop')],
  ['a timeout', {}, () => advance(100), rejected(expect.any(TimeoutError))],
])('settles on %s, and leaves no listener or timer', async (_, options, act, outcome) => {
  useFakeClock();
  const emitter = new EventEmitter();
  const controller = new AbortController();
  const state = track(
    nextEvent(emitter, 'data', { timeout: 100, signal: controller.signal, ...options }),
  );
  await act(emitter, controller);
  expect(emitter.eventNames()).toEqual([]);
  await flush();
  expect([state, jest.getTimerCount()]).toEqual([outcome, 0]);
});

test.each([(n) => n > 1, async (n) => n > 1])('a filter passes over events', async (filter) => {
  const emitter = new EventEmitter();
  const call = nextEvent(emitter, 'data', { filter });
  for (const n of [1, 2, 3]) emitter.emit('data', n);
  expect(await call).toEqual([2]);
});

test('can wait for the error event itself', async () => {
  const emitter = new EventEmitter();
  const call = nextEvent(emitter, 'error');
  emitter.emit('error', 'wanted');
  expect(await stateOf(call)).toEqual(fulfilled(['wanted']));
});

test('works on an EventTarget', async () => {
  const target = new EventTarget();
  const event = new Event('load');
  const call = nextEvent(target, 'load');
  target.dispatchEvent(event);
  expect((await call)[0]).toBe(event);
  expect([...getEventListeners(target, 'load'), ...getEventListeners(target, 'error')]).toEqual([]);
});

test('follows a real server', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await nextEvent(server, 'listening');
  const { port } = server.address();
  try {
    const rival = createServer().listen(port, '127.0.0.1');
    await expect(nextEvent(rival, 'listening')).rejects.toMatchObject({ code: 'EADDRINUSE' });
    connect(port, '127.0.0.1').end('hello');
    const [socket] = await nextEvent(server, 'connection');
    expect(String(await nextEvent(socket, 'data'))).toBe('hello');
  } finally {
    await nextEvent(server.close(), 'close');
  }
});
