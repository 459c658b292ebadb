import { channel, semaphore } from 'erelong';
import { listenerCount, never, range } from '../support.js';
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

const { runWorker } = recipe('Restart a worker');

const JOBS = 3000;

/** Has `workers` share the jobs of a producer that is faster than they are. */
async function run({ service, ms, workers = 1, capacity = 100, abortsAt, closesWith }) {
  const [ledger, jobs, controller] = [new Ledger(), channel({ capacity }), new AbortController()];
  const { signal } = controller;
  let [open, mostOpen, restarts] = [0, 0, -workers];

  async function connect(context) {
    await callService(
      { ms: chance(service.stalls) ? 60 * MINUTE : 100, outage: service.outage },
      context.signal,
    );
    mostOpen = Math.max(mostOpen, ++open);
    restarts++;
    const pool = semaphore(8);
    return {
      async send(job, context) {
        const call = ({ signal }) => ledger.run(() => callService(service, signal));
        await (service.isPooled ? pool.run(call, context) : call(context));
        ledger.done.push(job);
      },
      close: () =>
        sleep(50)
          .then(() => open--)
          .then(() => chance(service.stalls) && never()),
    };
  }

  async function produce() {
    try {
      for (const job of range(JOBS)) await jobs.send(job, { signal }).then(() => ledger.offer(job));
    } finally {
      jobs.close(closesWith);
    }
  }

  if (abortsAt) setTimeout(() => controller.abort('stop'), abortsAt);
  const report = (_error, job) => ledger.failed.push(job);
  const parts = [produce(), ...range(workers).map(() => runWorker(jobs, connect, report, signal))];
  const outcomes = await finish(Promise.allSettled(parts), ms);
  const left = await Promise.all(range(jobs.size).map(async () => (await jobs.receive()).value));

  ledger.expectBalanced({ left });
  const reasons = [signal.reason, ...Array(workers).fill(signal.reason ?? closesWith)];
  expect(outcomes.map(({ reason }) => reason)).toEqual(reasons);
  expect([open, mostOpen, listenerCount(signal)]).toEqual([0, workers, 0]);
  expect(ledger.mostStartsIn(SECOND)).toBeLessThanOrEqual(50 * workers);
  return Object.assign(ledger, { left, restarts });
}

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));

  test('without trouble it goes as fast as the rate allows', async () => {
    const { done, mostRunning } = await run({ service: { ms: 100 }, ms: 61 * SECOND });
    expect([done.length, mostRunning]).toEqual([JOBS, 8]);
  });

  test.each([
    [1, 100],
    [3, 0],
  ])('%d on a capacity of %d lose no job to scattered errors', async (workers, capacity) => {
    const service = { ms: 100, fails: 0.02 };
    const { failed, left, restarts } = await run({ service, workers, capacity, ms: 100 * SECOND });
    expect([left, restarts > 20]).toEqual([[], true]);
    expect(failed.length).toBeLessThanOrEqual(8 * restarts);
  });

  test('an outage fails only the jobs that were under way', async () => {
    const from = between(SECOND, 50 * SECOND);
    const service = { ms: 100, outage: [from, from + MINUTE] };
    const { failed, left } = await run({ service, ms: 123 * SECOND });
    expect([failed.length <= 8, left]).toEqual([true, []]);
  });

  test.each([false, true])(
    'calls that hang are reported (under a helper: %p)',
    async (isPooled) => {
      const service = { ms: 100, hangs: 0.005, isPooled };
      const { left, running } = await run({ service, ms: 4 * MINUTE });
      expect([left, running > 5]).toEqual([[], true]);
    },
  );

  test('a connection that stalls as it opens or closes is given up', async () => {
    const service = { ms: 100, fails: 0.01, stalls: 0.2 };
    expect((await run({ service, ms: 6 * MINUTE })).left).toEqual([]);
  });

  test("the producer's error ends every worker, after the jobs that were accepted", async () => {
    const trouble = { service: { ms: 100 }, workers: 3, closesWith: 'broken' };
    const { failed, left } = await run({ ...trouble, ms: 22 * SECOND });
    expect([failed.length <= 24, left]).toEqual([true, []]);
  });

  test('an abort leaves what had not begun in the channel, in order', async () => {
    const abortsAt = between(SECOND, 15 * SECOND);
    const service = { ms: 100, fails: 0.01 };
    const { left } = await run({ service, workers: 3, abortsAt, ms: abortsAt + 50 });
    expect(left).toEqual(left.toSorted((a, b) => a - b));
    expect(left.length).toBeGreaterThanOrEqual(100);
  });
});

test('it ends during an outage, once there are no more jobs', async () => {
  begin();
  const jobs = channel();
  setTimeout(jobs.close, MINUTE);
  const connect = jest.fn(() => Promise.reject(new Error('The service is down')));
  await finish(runWorker(jobs, connect, String), MINUTE + 500);
  expect(connect.mock.calls.length).toBeGreaterThan(100);
});
