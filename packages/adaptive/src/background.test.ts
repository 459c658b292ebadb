import {
  erring,
  erringServers,
  refusal,
  refusing,
  score,
  servers,
  simulate,
} from '../../../tools/bench/adaptive/simulation.js';
import { adaptive } from './index.js';

type Server = Parameters<typeof simulate>[0];

const scoreOf = (server: Server, seed: number, duration = 60_000) =>
  score(server, { limiter: adaptive(server.options) }, { seed, duration });

/** Runs for `duration` ms, and gives a way to read the limits between two times. */
async function watch(server: Server, seed: number, duration: number) {
  const { limits } = await simulate(server, { limiter: adaptive() }, { seed, duration });
  return (from: number, to = duration) =>
    (limits as [number, number][])
      .filter(([time]) => time >= from && time < to)
      .map(([, limit]) => limit);
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

/** Refuses more of the calls the further they are past its capacity, and all at twice that. */
const shedding = (capacity: number) => ({
  capacityAt: () => capacity,
  answer: (load: number, _time: number, latency: number, random: () => number) =>
    random() < load / capacity - 1 ? refusal(latency) : { ms: latency },
});

/** A token bucket, at the rate of `capacity` calls at once. */
function metering(capacity: number) {
  let [tokens, filledAt] = [capacity, 0];
  return {
    answer(_load: number, time: number, latency: number) {
      tokens = Math.min(capacity, tokens + ((time - filledAt) * capacity) / 100);
      filledAt = time;
      if (tokens < 1) return refusal(latency);
      tokens--;
      return { ms: latency };
    },
  };
}

describe.each([1, 2, 3])('with seed %d', (seed) => {
  test.each(Object.entries(servers))(
    'a server with %s gives 90%% of the best throughput, with 1.5%% refused at most',
    async (_title, server) => {
      const { throughput, refused } = await scoreOf(server, seed);
      expect(throughput).toBeGreaterThanOrEqual(0.9);
      expect(refused).toBeLessThanOrEqual(0.015);
    },
  );

  test.each([
    ['100, with 0.5% of errors', 0.9],
    ['100, with 2% of errors', 0.75],
    ['100, with 5% of errors', 0.6],
  ] as const)('a capacity of %s gives %d of the best throughput', async (title, least) => {
    const { throughput, refused } = await scoreOf(erringServers[title], seed);
    expect(throughput).toBeGreaterThanOrEqual(least);
    expect(refused).toBeLessThanOrEqual(0.02);
  });
});

describe('on other servers', () => {
  const seed = 1;

  test.each([1, 3, 5, 20])('a capacity of %d is found, errors or none', async (capacity) => {
    const server = refusing(() => capacity);
    const clean = await scoreOf(server, seed);
    expect(clean.throughput).toBeGreaterThanOrEqual(0.9);
    expect(clean.refused).toBeLessThanOrEqual(0.025);
    const noisy = await scoreOf(
      erring(server, () => 0.1, 0.2),
      seed,
    );
    expect(noisy.throughput).toBeGreaterThanOrEqual(0.7);
    expect(noisy.refused).toBeLessThanOrEqual(0.1);
  });

  test('errors that come back together, ahead of their round, are still scattered', async () => {
    const { capacityAt, answer } = refusing(() => 50);
    const fixed = { capacityAt, answer: (load: number, time: number) => answer(load, time, 100) };
    const { throughput } = await scoreOf(
      erring(fixed, () => 0.05, 0.001),
      seed,
      30_000,
    );
    expect(throughput).toBeGreaterThanOrEqual(0.7);
  });

  test('a drop in capacity is followed within a second, among errors', async () => {
    const server = erring(servers['60, then 10, then 60'], () => 0.05);
    const limits = await watch(server, seed, 30_000);
    expect(mean(limits(15_000, 20_000))).toBeGreaterThan(45);
    expect(Math.min(...limits(20_000, 21_000))).toBeLessThanOrEqual(12);
    expect(mean(limits(21_000))).toBeLessThanOrEqual(12);
  });

  test.each([10_000, 300_000])('an outage of %d ms is not learnt, and is got over', async (ms) => {
    const end = 10_000 + ms;
    const shareAt = (time: number) => (time >= 10_000 && time < end ? 1 : 0.02);
    const limits = await watch(
      erring(
        refusing(() => 50),
        shareAt,
      ),
      seed,
      end + 10_000,
    );
    expect(Math.max(...limits(15_000, end))).toBe(1);
    expect(mean(limits(end + 5000))).toBeGreaterThan(40);
  });

  test('errors that begin midway are learnt', async () => {
    const server = erring(
      refusing(() => 50),
      (time: number) => (time < 10_000 ? 0 : 0.05),
    );
    expect(mean((await watch(server, seed, 30_000))(20_000))).toBeGreaterThan(40);
  });

  test('errors that stop are forgotten, and refusals are rare again', async () => {
    const server = erring(
      refusing(() => 20),
      (time: number) => (time < 10_000 ? 0.1 : 0),
    );
    const before = await simulate(server, { limiter: adaptive() }, { seed, duration: 60_000 });
    const after = await simulate(server, { limiter: adaptive() }, { seed, duration: 90_000 });
    expect((after.refused - before.refused) / (after.served - before.served)).toBeLessThan(0.01);
  });

  test('errors that have stopped are forgotten at max too, and do not excuse overload', async () => {
    const capacityAt = (time: number) => (time < 40_000 ? 100 : 48);
    const server = erring(refusing(capacityAt), (time: number) => (time < 30_000 ? 0.15 : 0));
    const upTo = (duration: number) =>
      simulate(server, { limiter: adaptive({ max: 50 }) }, { seed, duration });
    const [before, after] = [await upTo(100_000), await upTo(120_000)];
    expect((after.refused - before.refused) / (after.served - before.served)).toBeLessThan(0.02);
  });

  test('a high max is kept among errors', async () => {
    const server = erring(
      refusing(() => 2000),
      () => 0.05,
    );
    const { limits } = await simulate(
      server,
      { limiter: adaptive({ max: 600, initial: 600 }) },
      { seed, duration: 20_000 },
    );
    expect(
      mean((limits as [number, number][]).slice(-20).map(([, limit]) => limit)),
    ).toBeGreaterThan(510);
  });

  describe.each([0, 0.05])('with %d of errors, overload is not learnt in two minutes', (share) => {
    test.each([
      ['sheds load softly', shedding],
      ['limits by rate', metering],
    ])('from a server that %s', async (_title, make) => {
      const [server, settings] = [erring(make(30), () => share), { seed, duration: 120_000 }];
      const { served, refused } = await simulate(server, { limiter: adaptive() }, settings);
      expect(served).toBeGreaterThan(0.8 * 36_000);
      expect(refused / served).toBeLessThan(0.04);
    });
  });
});
