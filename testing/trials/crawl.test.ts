import { TimeoutError } from 'erelong';
import { listenerCount, range } from '../support.js';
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
  withFetch,
} from './world.js';

const { crawl } = recipe('Crawl several hosts');

const PACE = { limit: 1, interval: 5 * SECOND };

/** Crawls `hosts` sites of `size` pages, each of which links to the next two. `serviceOf` says how a host behaves. */
async function run({ hosts, size, serviceOf = () => ({ ms: 200 }), pace = PACE, abortsAt, ms }) {
  const [ledger, controller] = [new Ledger(), new AbortController()];
  const sites = range(hosts).map((host) => ({
    service: serviceOf(host),
    starts: new Ledger(),
    pausedUntil: 0,
  }));
  const faults = [];

  async function answer(url, signal) {
    const site = sites[parseInt(url.host.slice(4))];
    const page = Number(url.pathname.slice(1));
    if (performance.now() < site.pausedUntil) faults.push('a request came during a pause');
    if (controller.signal.aborted) faults.push('a request came after the abort');
    await ledger.run(() => site.starts.run(() => callService(site.service, signal)));

    const refuses = chance(site.service.refuses);
    if (refuses) site.pausedUntil = performance.now() + 30 * SECOND;
    const status = refuses ? 429 : page >= size ? 404 : 200;
    const next = page + 1 < size || site.service.hasDeadLink ? [page + 1] : [];
    const links = ['http://[', 0, ...next, ...(page + 2 < size ? [page + 2] : [])];
    const html = links.map((link) => `<a href="${link}"></a>`).join('');
    const headers = new Map([['retry-after', '30']]);
    return { ok: status === 200, status, headers, text: async () => html };
  }

  if (abortsAt) setTimeout(() => controller.abort('stop'), abortsAt);
  const starts = range(hosts).map((host) => new URL(`http://host${host}.test/0`));
  const { pages, failures } = await withFetch(
    (url, { signal }) => answer(url, signal),
    () => finish(crawl(starts, controller.signal, pace), ms, { lingers: true }),
  );

  const reached = [...pages, ...failures.map(({ url }) => url)].map(String);
  expect([faults, new Set(reached).size]).toEqual([[], reached.length]);
  expect(sites.filter(({ starts }) => starts.mostStartsIn(pace.interval) > pace.limit)).toEqual([]);
  // What hangs is given up, and then no longer counts.
  expect(ledger.mostRunning - ledger.running).toBeLessThanOrEqual(8);
  expect(listenerCount(controller.signal)).toBe(0);
  return { pages, failures, ledger, sites };
}

test('10,000 healthy hosts take as long as the slots force, and no page fails', async () => {
  begin();
  const forced = (20_000 * 200) / 8;
  const { pages, failures } = await run({ hosts: 10_000, size: 2, ms: 1.02 * forced });
  expect([pages.length, failures]).toEqual([20_000, []]);
}, 60_000);

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));

  test('scattered errors and 429s cost no page', async () => {
    const serviceOf = () => ({ ms: 200, fails: 0.03, refuses: 0.02 });
    const pace = { limit: 3, interval: SECOND };
    const { pages } = await run({ hosts: 200, size: 10, serviceOf, pace, ms: 3 * MINUTE });
    expect(pages).toHaveLength(2000);
  });

  test('requests that hang do not use up the slots', async () => {
    const serviceOf = () => ({ ms: 200, hangs: 0.02 });
    const { pages, ledger } = await run({ hosts: 500, size: 3, serviceOf, ms: 90 * SECOND });
    expect([pages.length, ledger.running > 8]).toEqual([1500, true]);
  });

  test('a host that is dead, and one with a dead link, fail alone', async () => {
    const serviceOf = (host) => ({ ms: 200, hangs: host === 0 ? 1 : 0, hasDeadLink: host === 1 });
    const { pages, failures, sites } = await run({
      hosts: 500,
      size: 2,
      serviceOf,
      ms: 2 * MINUTE,
    });
    expect(failures.map(({ url, error }) => [url.href, error instanceof TimeoutError])).toEqual([
      ['http://host1.test/2', false],
      ['http://host0.test/0', true],
    ]);
    expect([pages.length, sites[1].starts.starts.length]).toEqual([998, 3]);
  });

  test('a slow host leaves most slots to the others', async () => {
    const serviceOf = (host) => ({ ms: host === 0 ? 4000 : 200 });
    const pace = { limit: 10, interval: 100 };
    const { sites } = await run({ hosts: 6, size: 100, serviceOf, pace, ms: 4 * MINUTE });
    expect([sites[0].starts.mostRunning, sites[1].starts.starts.at(-1) < 20 * SECOND]).toEqual([
      2,
      true,
    ]);
  });

  test('a short outage costs no page', async () => {
    const from = between(0, 20 * SECOND);
    const serviceOf = () => ({ ms: 200, outage: [from, from + 20 * SECOND] });
    const { pages } = await run({ hosts: 500, size: 3, serviceOf, ms: 70 * SECOND });
    expect(pages).toHaveLength(1500);
  });

  test('an abort ends it at once, however deep it has come', async () => {
    const abortsAt = between(20 * SECOND, 60 * SECOND);
    const { pages, failures } = await run({ hosts: 100, size: Infinity, abortsAt, ms: abortsAt });
    expect(pages.length).toBeGreaterThan(300);
    expect(new Set(failures.map(({ error }) => error))).toEqual(new Set(['stop']));
  });
});
