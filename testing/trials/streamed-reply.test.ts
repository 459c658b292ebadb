import { circuitBreaker, policy, semaphore, withDeadline, withRetry } from 'erelong';
import { flush, listenerCount, range, toArray } from '../support.js';
import { Ledger } from './ledger.js';
import { recipe } from './recipe.js';
import {
  begin,
  between,
  callService,
  chance,
  finish,
  MINUTE,
  SECOND,
  SEEDS,
  sleep,
} from './world.js';

const { streamUnder } = recipe('Stream a reply');

const [PERMITS, PARTS] = [20, 8];

/** Reads 1,000 replies at once. `onPart` may keep the reader waiting, or have it leave. */
async function run({ service, onPart, stages = [], abortsAt, ms }) {
  const [ledger, controller, permits] = [new Ledger(), new AbortController(), semaphore(PERMITS)];
  const limiter = policy(withRetry({ retries: 8 }), permits, ...stages);
  const [open, left] = [new Set(), []];

  /** Like a connection, it closes on an abort even if a read hangs. */
  async function* reply({ signal }) {
    signal.addEventListener('abort', () => open.delete(signal));
    ledger.mostRunning = Math.max(ledger.mostRunning, open.add(signal).size);
    try {
      for (const part of range(PARTS))
        yield callService({ ms: 100, ...service }, signal).then(() => part);
    } finally {
      open.delete(signal);
    }
  }

  async function read(id) {
    const parts = [];
    try {
      for await (const part of streamUnder(limiter, reply, { signal: controller.signal })) {
        parts.push(part);
        if (await onPart?.()) break;
      }
      (parts.length === PARTS ? ledger.done : left).push(id);
    } catch {
      ledger.failed.push(id);
    }
    expect(parts).toEqual(range(parts.length));
  }

  if (abortsAt) setTimeout(() => controller.abort('stop'), abortsAt);
  const program = Promise.all(range(1000).map((id) => read(ledger.offer(id))));
  await finish(program, ms, { lingers: true });
  ledger.expectBalanced({ left });
  expect([ledger.mostRunning, open.size, permits.available]).toEqual([PERMITS, 0, PERMITS]);
  expect(listenerCount(controller.signal)).toBe(0);
  return { ...ledger, left };
}

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));

  test('healthy replies come whole, as fast as the permits allow', async () => {
    const { done } = await run({ ms: (1.02 * 1000 * PARTS * 100) / PERMITS });
    expect(done).toHaveLength(1000);
  });

  test.each([
    ['alone', () => []],
    ['under a deadline', () => [withDeadline(5 * SECOND)]],
  ])(
    'a reply that breaks or hangs %s fails, and is never cut short or repeated',
    async (_, stages) => {
      const service = { fails: 0.02, hangs: 0.005 };
      const { failed, left } = await run({ service, stages: stages(), ms: 3 * MINUTE });
      expect([left, failed.length > 100, failed.length < 220]).toEqual([[], true, true]);
    },
  );

  test('readers that leave or stall free their permits', async () => {
    const onPart = () => (chance(0.005) ? sleep(5 * MINUTE) : chance(0.05));
    const { failed, left } = await run({ onPart, ms: 7 * MINUTE });
    expect([failed.length > 10, left.length > 100]).toEqual([true, true]);
  });

  test('an abort ends them all at once', async () => {
    const abortsAt = between(5 * SECOND, 30 * SECOND);
    expect((await run({ abortsAt, ms: abortsAt })).failed.length).toBeGreaterThan(200);
  });
});

describe('a reply that fails after its first part', () => {
  beforeEach(() => begin());

  test.each([0, 500])(
    'counts for a breaker, and a retry after %d ms does not repeat it',
    async (delay) => {
      const limiter = policy(withRetry({ delay }), circuitBreaker({ threshold: 3 }));
      const reply = jest.fn(async function* () {
        yield 'first';
        throw 'broken';
      });
      const errors = [];
      async function readFour() {
        while (errors.length < 4) {
          await toArray(streamUnder(limiter, reply)).catch((error) => errors.push(error));
          await sleep(1);
        }
      }
      await finish(readFour(), MINUTE, { lingers: true });
      expect(errors.map((error) => error.name ?? error)).toEqual([
        'broken',
        'broken',
        'broken',
        'CircuitOpenError',
      ]);
      expect(reply).toHaveBeenCalledTimes(3);
    },
  );
});

test('a reader that leaves in the middle of a read frees its place or its permit at once', async () => {
  begin();
  const permits = semaphore(1);
  const reply = jest.fn(async function* ({ signal }) {
    yield sleep(MINUTE, signal);
  });
  const streams = range(20).map(() => streamUnder(permits, reply));
  const reads = streams.map((stream) => stream.next());
  await Promise.all([...streams.map((stream) => stream.return()), ...reads, flush()]);
  expect([reply.mock.calls.length, permits.available, jest.getTimerCount()]).toEqual([1, 1, 0]);
});

test.each([
  ['leaves', async () => {}],
  ['stalls', () => sleep(MINUTE)],
])('a reader that %s after a part is a success to a breaker', async (_, onPart) => {
  begin();
  const breaker = circuitBreaker({ threshold: 2 });
  const fail = () => breaker.run(() => Promise.reject('down')).catch(() => {});
  async function* reply() {
    for (const part of range(9)) yield sleep(10).then(() => part);
  }
  async function program() {
    await fail();
    const stream = streamUnder(breaker, reply);
    await stream.next().then(onPart).then(stream.return);
    await sleep(SECOND).then(fail);
  }
  await finish(program(), 2 * MINUTE);
  expect(breaker.state).toBe('closed');
});

test('an attempt that hangs before its first part does not end the next one', async () => {
  begin();
  async function* reply({ attempt }) {
    for (const part of range(9)) yield sleep(attempt === 1 ? MINUTE : 300).then(() => part);
  }
  const limiter = policy(withRetry(), withDeadline(5 * SECOND));
  const parts = await finish(toArray(streamUnder(limiter, reply)), MINUTE, { lingers: true });
  expect(parts).toEqual(range(9));
});

test.each([0, 1])(
  'a reply that fails with nothing after %d parts does not look whole',
  async (count) => {
    begin();
    async function* reply() {
      yield* range(count);
      await Promise.reject();
    }
    const read = finish(toArray(streamUnder(semaphore(1), reply)), MINUTE, { lingers: true });
    await expect(read).rejects.toThrow('The reply failed');
  },
);
