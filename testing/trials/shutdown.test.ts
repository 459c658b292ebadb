import { Ledger } from './ledger.js';
import { recipe } from './recipe.js';
import { begin, between, callService, finish, MINUTE, SECOND, SEEDS, sleep } from './world.js';

const { createService } = recipe('Shut down gracefully');

/** Submits 20 jobs a second, stops at a random moment, and goes on submitting for a while. */
async function run({ service: trouble, graceMs, stopsIn }) {
  const ledger = new Ledger();
  const stopsAt = between(2 * MINUTE, 3 * MINUTE);
  const atClose = [];
  const database = { close: () => atClose.push(ledger.running) };
  let reported = 0;
  const service = createService(database, () => reported++);

  async function work(id, { signal }) {
    try {
      await callService(trouble, signal);
      ledger.done.push(id);
    } catch (error) {
      // The rollback.
      await sleep(200);
      throw error;
    }
  }

  async function submit() {
    for (let id = 0; performance.now() < stopsAt + 100; id++, await sleep(50)) {
      ledger.offer(id);
      const job = (context) => ledger.run(() => work(id, context));
      service.submit(job).catch(() => ledger.failed.push(id));
    }
  }

  const stopping = sleep(stopsAt).then(() => service.stop(graceMs));
  const [stuck] = await finish(Promise.all([stopping, submit()]), stopsAt + stopsIn);
  ledger.expectBalanced({ dropped: reported });
  expect([atClose, ledger.mostRunning <= 8]).toEqual([[stuck], true]);
  return { stuck, reported, refused: ledger.failed.length };
}

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));

  test('with time enough, every job that was accepted is done', async () => {
    const outcome = await run({ service: { ms: 500 }, graceMs: 30 * SECOND, stopsIn: 8 * SECOND });
    expect(outcome).toMatchObject({ stuck: 0, reported: 0 });
    expect(outcome.refused).toBeGreaterThan(100);
  });

  test('without, the rest are reported, and rolled back before the database closes', async () => {
    const service = { ms: 500, fails: 0.02 };
    const { stuck, reported } = await run({ service, graceMs: SECOND, stopsIn: SECOND + 200 });
    expect([stuck, reported > 50]).toEqual([0, true]);
  });

  test('jobs that hang do not keep it from stopping', async () => {
    const service = { ms: 200, hangs: 0.002 };
    const { stuck } = await run({ service, graceMs: 5 * SECOND, stopsIn: 10 * SECOND });
    expect(stuck).toBeGreaterThan(0);
  });
});
