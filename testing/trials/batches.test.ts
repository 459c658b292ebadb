import { Ledger } from './ledger.js';
import { recipe } from './recipe.js';
import { begin, between, callService, finish, MINUTE, SECOND, SEEDS, sleep } from './world.js';

const { createSink } = recipe('Write in batches');

/** Writes `perSecond` rows a second for `ms`, and closes the sink. */
async function write({ perSecond, ms, database, closesIn }) {
  const ledger = new Ledger();
  const sink = createSink(
    async (rows, { signal }) => {
      expect(rows.length).toBeLessThanOrEqual(100);
      await ledger.run(() => callService(database, signal));
      ledger.done.push(...rows);
    },
    (_error, rows) => ledger.failed.push(...rows),
  );
  const program = async () => {
    while (performance.now() < ms) {
      for (let row = 0; row < perSecond / 10; row++) sink.write(ledger.offer(ledger.offered.size));
      await sleep(100);
    }
    return sink.close();
  };
  const dropped = await finish(program(), ms + closesIn);
  ledger.expectBalanced({ dropped });
  return Object.assign(ledger, { dropped });
}

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));
  const steady = { perSecond: 20, ms: 10 * MINUTE };

  test('inserts that are slower than the wait store every row', async () => {
    const { done, mostRunning } = await write({
      ...steady,
      database: { ms: 2500, spread: seed === 1 ? 0 : 0.2 },
      closesIn: 6000,
    });
    expect([done.length, mostRunning]).toEqual([12_000, 2]);
  });

  test('a flood is stored as fast as the database allows, and the rest is counted', async () => {
    const load = { perSecond: 200, ms: 2 * MINUTE, database: { ms: 2500 }, closesIn: 20 * SECOND };
    const { done, failed, mostRunning } = await write(load);
    expect([failed, mostRunning]).toEqual([[], 2]);
    expect(done.length).toBeGreaterThan(0.95 * 80 * 120);
  });

  test('an outage among scattered errors costs only rows that waited it out', async () => {
    const from = between(MINUTE, 8 * MINUTE);
    const database = { ms: 500, fails: 0.03, outage: [from, from + MINUTE] };
    const { failed, dropped } = await write({ ...steady, database, closesIn: 5 * SECOND });
    const isOfTheOutage = (row) => row * 50 > from - 5 * SECOND && row * 50 < from + 42 * SECOND;
    expect([failed.length > 0, failed.every(isOfTheOutage), dropped]).toEqual([true, true, 0]);
  });

  test('inserts that hang are reported, and the rest go on', async () => {
    const database = { ms: 500, hangs: 0.02 };
    const { failed, dropped, running } = await write({ ...steady, database, closesIn: MINUTE });
    expect(running).toBeGreaterThan(2);
    expect(failed.length).toBeLessThanOrEqual(running * 100);
    expect(dropped).toBeLessThan(600);
  });
});
