import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { connect, createServer } from 'node:net';
import { toArray } from '../support.js';
import { Ledger } from './ledger.js';
import { recipe } from './recipe.js';
import { begin, between, finish, MINUTE, SECOND, SEEDS, sleep } from './world.js';

const { eventsOf } = recipe('Events as a stream');

/** Emits bursts for five minutes, whatever else has happened, to a consumer that takes 100 ms for each event. */
async function listen({ burst, failsAt = Infinity, leavesAt = Infinity }) {
  const [ledger, emitter] = [new Ledger(), new EventEmitter()];
  const { events, close } = eventsOf(emitter, 'change', 100);
  let isHeard = true;

  async function emit() {
    for (let id = 0; performance.now() < 5 * MINUTE; await sleep(SECOND)) {
      if (performance.now() >= failsAt) {
        isHeard = false;
        emitter.emit('error', 'broken');
      }
      for (const end = id + between(0, burst); id < end; id++) {
        emitter.emit('change', isHeard ? ledger.offer(id) : id);
      }
    }
    emitter.emit('close', false);
  }

  async function consume() {
    try {
      for await (const id of events) {
        ledger.done.push(await sleep(100).then(() => id));
        if (performance.now() >= leavesAt) break;
      }
    } catch (error) {
      return { error };
    } finally {
      isHeard = false;
      close();
    }
  }

  const [, failure] = await finish(Promise.all([emit(), consume()]), 5 * MINUTE + 11 * SECOND);
  const { dropped } = events;
  ledger.expectBalanced({ dropped, left: failure ? [] : await toArray(events) });
  expect(ledger.done).toEqual(ledger.done.toSorted((a, b) => a - b));
  expect(emitter.eventNames()).toEqual(['error']);
  return { handled: ledger.done.length, dropped, failure };
}

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));

  test('bursts that the consumer can catch up with lose nothing', async () => {
    expect(await listen({ burst: 15 })).toMatchObject({ dropped: 0, failure: undefined });
  });

  test('a flood keeps the consumer busy, and what it misses is counted', async () => {
    expect((await listen({ burst: 100 })).handled).toBeGreaterThan(2950);
  });

  test('an error comes after what was accepted, and later events and errors do no harm', async () => {
    const { failure } = await listen({ burst: 30, failsAt: between(MINUTE, 4 * MINUTE) });
    expect(failure).toEqual({ error: 'broken' });
  });

  test('a consumer that leaves takes no event with it', async () => {
    const leavesAt = between(MINUTE, 4 * MINUTE);
    expect((await listen({ burst: 30, leavesAt })).handled).toBeLessThanOrEqual(leavesAt / 100 + 1);
  });
});

describe('a real socket', () => {
  let server, socket, peer;
  beforeEach(async () => {
    server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    socket = connect(server.address().port, '127.0.0.1').setEncoding('utf8');
    [[peer]] = await Promise.all([once(server, 'connection'), once(socket, 'connect')]);
  });
  afterEach(() => server.close());

  test('ends cleanly', async () => {
    peer.end('hello');
    expect((await toArray(eventsOf(socket, 'data').events)).join('')).toBe('hello');
  });

  test('fails with a reset', async () => {
    const { events } = eventsOf(socket, 'data');
    peer.resetAndDestroy();
    await expect(toArray(events)).rejects.toMatchObject({ code: 'ECONNRESET' });
  });
});

describe('a real child process', () => {
  const messagesOf = (command, ...args) =>
    toArray(eventsOf(spawn(command, args, { stdio: [0, 1, 2, 'ipc'] }), 'message').events);

  test.each([0, 3])('ends with its exit code of %d', async (code) => {
    const script = `process.send(1); process.send(2); process.exitCode = ${code}`;
    expect(await messagesOf(process.execPath, '-e', script)).toEqual([1, 2]);
  });

  test('fails if it cannot be started', () =>
    expect(messagesOf('./no-such-program')).rejects.toMatchObject({ code: 'ENOENT' }));
});
