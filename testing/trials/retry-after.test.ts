import { map } from 'erelong';
import { range } from '../support.js';
import { Ledger } from './ledger.js';
import { recipe } from './recipe.js';
import { begin, callService, finish, MINUTE, SECOND, SEEDS, withFetch } from './world.js';

const { createClient } = recipe('Honour Retry-After');

// The server's clock is an hour behind ours.
const serverTime = (ms = 0) => Date.now() - 60 * MINUTE + ms;
const dateIn = (ms) => new Date(serverTime(ms)).toUTCString();

/** Runs `program` with a client of a server that answers 429 with `header()` whenever it `refuses`. */
async function run({ header, refuses, service, ms }, program) {
  const ledger = new Ledger();
  async function answer(url, signal) {
    const isRefused = refuses(performance.now(), url);
    await callService({ ms: 50, ...service }, signal);
    const headers = new Map(Object.entries({ 'retry-after': header(), date: dateIn() }));
    return { ok: !isRefused, status: isRefused ? 429 : 200, headers, text: async () => url };
  }
  const result = await withFetch(
    (url, { signal }) => ledger.run(() => answer(url, signal)),
    () => finish(program(createClient({ limit: 100, interval: SECOND })), ms, { lingers: true }),
  );
  expect(ledger.mostStartsIn(SECOND)).toBeLessThanOrEqual(100);
  return { result, starts: ledger.starts };
}

const urls = range(2000).map(String);
const getAll = ({ getText }) => map(urls, { concurrency: 50 }, (url) => getText(url));

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => {
    begin(seed);
    jest.setSystemTime(1.8e12);
  });

  test.each([
    ['0', () => '0'],
    ['a date gone by', () => dateIn(-MINUTE)],
    ['missing', () => undefined],
  ])('a header that is %s does not use up the attempts', async (_, header) => {
    const refuses = (time) => time < 8 * SECOND;
    const service = { fails: 0.02, hangs: 0.01 };
    expect((await run({ header, refuses, service, ms: 70 * SECOND }, getAll)).result).toEqual(urls);
  });

  test.each([
    ['seconds', () => '20', 20],
    ['a date', () => dateIn(20 * SECOND), 20],
    ['a Unix time', () => `${Math.floor(serverTime() / SECOND) + 20}`, 20],
    ['years', () => '99999999', 120],
  ])('after %s, callers wait and do not return together', async (_, header, seconds) => {
    const ms = (seconds + 22) * SECOND;
    const { result, starts } = await run({ header, refuses: (time) => time === 0, ms }, getAll);
    expect(result).toEqual(urls);
    expect(starts[50]).toBeGreaterThan(seconds * SECOND);
    expect(new Set(starts.slice(50, 70)).size).toBeGreaterThan(15);
  });

  test("a call's last attempt pauses the others too, until resume", async () => {
    const server = { header: () => '60', refuses: (_, url) => url === 'never', ms: 15 * MINUTE };
    await run(server, async ({ getText, rate }) => {
      await expect(getText('never')).rejects.toMatchObject({ status: 429 });
      expect(rate.quota()).toEqual({ remaining: 0, resetIn: MINUTE });
      const [next, time] = [getText('next'), performance.now()];
      rate.resume();
      expect([await next, performance.now() - time < SECOND]).toEqual(['next', true]);
    });
  });
});
