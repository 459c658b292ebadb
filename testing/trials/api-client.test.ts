import { fetchRecords } from '../../examples/api-client/client.js';
import { listenerCount, range } from '../support.js';
import { Ledger } from './ledger.js';
import { COUNTERS } from './quotas.js';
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
  withFetch,
} from './world.js';

const COUNT = 3000;
const costOf = (id) => 20 + ((id * 37) % 81);
const TOKENS = range(COUNT).reduce((sum, id) => sum + costOf(id), 0);

describe.each(Object.entries(COUNTERS))('against %s', (kind, createCounter) => {
  const perMinute = (limit) => ({
    limit,
    interval: MINUTE,
    burst: kind === 'a bucket' ? limit : undefined,
  });

  /** When a client that knew every cost would send its last request. A minute's worth is there at the start. */
  function forcedMs(requests, tokens) {
    if (kind === 'a bucket') return (Math.max(COUNT / requests, TOKENS / tokens) - 1) * MINUTE;
    let [minutes, sent, spent] = [0, 0, 0];
    for (const cost of range(COUNT).map(costOf)) {
      if (++sent > requests || (spent += cost) > tokens)
        [minutes, sent, spent] = [minutes + 1, 1, cost];
    }
    return minutes * MINUTE;
  }

  /** Another client takes the share `others` of the tokens. `garble` changes a reply's headers and record. */
  async function run({
    requests = 150,
    tokens = 6000,
    others = 0,
    service,
    garble,
    abortsAt,
    slack,
  }) {
    const quotas = {
      requests: perMinute(requests),
      tokens: perMinute(tokens),
      mostTokensPerRecord: 100,
    };
    const counters = {
      requests: createCounter(quotas.requests),
      tokens: createCounter(quotas.tokens),
    };
    const [ledger, controller] = [new Ledger(), new AbortController()];
    let refused = 0;

    /** Gives the ms to wait, or 0 if it has counted the request. */
    function admit(cost) {
      const wait = Math.max(counters.requests.room(1), counters.tokens.room(cost));
      if (wait > 0) return wait;
      counters.requests.take(1);
      counters.tokens.take(cost);
      return 0;
    }

    async function answer(id, signal) {
      await sleep(between(10, 60), signal);
      const wait = admit(costOf(id));
      const headers = new Map(wait ? [['retry-after', `${Math.ceil(wait / SECOND)}`]] : []);
      for (const [name, { left, reset }] of Object.entries(counters)) {
        headers.set(`x-ratelimit-remaining-${name}`, `${left()}`);
        headers.set(`x-ratelimit-reset-${name}`, `${Math.ceil(reset() / SECOND)}`);
      }
      if (wait) refused++;
      await callService(wait ? { ms: 30 } : { ms: 400, spread: 0.9, ...service }, signal);
      const record = { id, tokens: costOf(id) };
      garble?.(headers, record);
      return { ok: !wait, status: wait ? 429 : 200, headers, json: async () => record };
    }

    // It tries again with what was refused, so being rude does not starve it.
    let owed = 0;
    const catchUp = () => {
      for (owed++; owed > 0 && !admit(60);) owed--;
    };
    const rival = others && setInterval(catchUp, (60 * MINUTE) / (others * tokens));
    if (abortsAt) setTimeout(() => controller.abort('stop'), abortsAt);
    const forced = forcedMs(requests, tokens * (1 - others));
    const fetch = (url, { signal }) => ledger.run(() => answer(Number(url.slice(9)), signal));
    const records = await withFetch(fetch, () => {
      const program = fetchRecords('', COUNT, quotas, { signal: controller.signal });
      return finish(
        program.finally(() => clearInterval(rival)),
        abortsAt ?? slack * forced,
        { lingers: true },
      );
    });

    expect(records.map(({ id }) => id)).toEqual(range(COUNT));
    expect(ledger.mostRunning - ledger.running).toBeLessThanOrEqual(50);
    expect(listenerCount(controller.signal)).toBe(0);
    return { refused, paid: ledger.starts.length - refused };
  }

  describe.each(SEEDS)('seed %d', (seed) => {
    beforeEach(() => begin(seed));

    test.each([
      ['tokens', {}],
      ['requests', { requests: 90 }],
    ])(
      'short of %s, it draws no 429 and takes at most 5%% longer than it must',
      async (_, quotas) => {
        expect(await run({ ...quotas, slack: 1.05 })).toEqual({ refused: 0, paid: COUNT });
      },
    );
  });

  test('beside a client that it cannot see, it loses no time or record, and draws few 429s', async () => {
    const garble = (headers) =>
      headers.forEach((_, name) => name === 'retry-after' || headers.delete(name));
    begin();
    const informed = await run({ others: 0.3, slack: 1.05 });
    begin();
    const blind = await run({ others: 0.3, garble, slack: 2 });
    expect([informed.paid, blind.paid]).toEqual([COUNT, COUNT]);
    expect(informed.refused).toBeLessThan(blind.refused / 4);
  });

  test('wrong and missing headers cost no reply, and do not stop it for long', async () => {
    begin();
    const odd = ['-1', '', 'unlimited', '0', '0.5', `${2e9}`, undefined];
    function garble(headers, record) {
      for (const name of headers.keys()) if (chance(0.1)) headers.set(name, odd[between(0, 6)]);
      if (chance(0.1)) delete record.tokens;
    }
    expect((await run({ others: 0.3, garble, slack: 2 })).paid).toBe(COUNT);
  });

  test('errors, calls that hang and an outage of three minutes cost no record', async () => {
    begin();
    await run({
      service: { fails: 0.02, hangs: 0.02, outage: [5 * MINUTE, 8 * MINUTE] },
      slack: 1.25,
    });
  });

  test('an abort ends it at once', async () => {
    begin();
    await expect(run({ abortsAt: between(0, 5 * MINUTE) })).rejects.toBe('stop');
  });
});

test.each([
  ['requests', { requests: { limit: 10, interval: SECOND, burst: 1 } }],
  ['tokens', { tokens: { limit: 1000, interval: SECOND, burst: 100 } }],
])('a bucket of %s that holds one call draws no 429', async (name, tight) => {
  begin();
  const roomy = { limit: 1e6, interval: SECOND };
  const bucket = COUNTERS['a bucket'](tight[name]);
  const amount = tight[name].burst;
  async function fetch() {
    await sleep(between(10, 60));
    const status = bucket.room(amount) ? 400 : 200;
    bucket.take(amount);
    return { ok: status === 200, status, headers: new Map(), json: async () => ({}) };
  }
  const quotas = { requests: roomy, tokens: roomy, mostTokensPerRecord: 100, ...tight };
  const records = await withFetch(fetch, () => finish(fetchRecords('', 500, quotas), 500 * 221));
  expect(records).toHaveLength(500);
});
