import { policy } from '@erelong/policy';
import { queue } from '@erelong/queue';
import { keyed } from '@erelong/keyed';
import { withRetry } from '@erelong/retry';
import { advance, flush, heapGrowth, range, track, useFakeClock } from '#testing';
import { rateLimit } from './index.js';

const MINUTE = 60_000;
const requests = (limit = 1000) => rateLimit({ limit, interval: MINUTE });
const tokens = (more) => rateLimit({ limit: 1000, interval: MINUTE, unit: 'tokens', ...more });
const contextOf = (limiter, options) => limiter.run((context) => context, options);
const COST = { cost: { tokens: 100 } };

beforeEach(useFakeClock);

describe("a server's odd values", () => {
  const ODD = [-1, -0.5, NaN, undefined, null, '', ' ', 'many', true, {}];

  test.each(ODD)('%p is ignored, and the call is paid for once', async (value) => {
    const rate = tokens();
    const task = jest.fn(({ charge, sync }) => {
      charge({ tokens: value });
      for (const take of [sync, rate.sync]) take({ unit: 'tokens', remaining: value, resetIn: 5 });
      return 'reply';
    });
    expect(await policy(withRetry({ delay: 0 }), rate).run(task, COST)).toBe('reply');
    expect([task.mock.calls.length, rate.quota('tokens').remaining]).toEqual([1, 900]);
  });

  test.each([undefined, null, { tokens: Infinity }])(
    'charge(%p) leaves the estimate',
    async (cost) => {
      const rate = tokens();
      await rate.run(({ charge }) => charge(cost), COST);
      expect(rate.quota('tokens').remaining).toBe(900);
    },
  );

  test('fractions are rounded to the safe side, and the text of a number is read', async () => {
    const rate = tokens();
    await rate.run(({ charge }) => charge({ tokens: 9.1 }), COST);
    expect(rate.quota('tokens').remaining).toBe(990);
    rate.sync({ unit: 'tokens', remaining: '7.9', resetIn: '50' });
    expect(rate.quota('tokens')).toEqual({ remaining: 7, resetIn: 50 });
  });

  test('a reset that cannot be read leaves a level, which a window ignores', () => {
    const rates = [tokens(), tokens({ burst: 1000 })];
    for (const rate of rates) rate.sync({ unit: 'tokens', remaining: 5, resetIn: NaN });
    expect(rates.map((rate) => rate.quota('tokens').remaining)).toEqual([1000, 5]);
  });

  test('a reset of -1 does not lift what an older call was told', async () => {
    const rate = requests();
    const [older, newer] = [await contextOf(rate), await contextOf(rate)];
    older.sync({ remaining: 1, resetIn: MINUTE });
    newer.sync({ remaining: 0, resetIn: -1 });
    expect(rate.quota()).toEqual({ remaining: 0, resetIn: MINUTE });
  });

  test('a cost that is no object is still misuse', async () => {
    const { charge } = await contextOf(tokens(), COST);
    expect(() => charge(5)).toThrow('rateLimit: cost must be an object, got 5');
  });
});

describe("the context's sync", () => {
  test('takes later calls off, and the newest word stands', async () => {
    const rate = requests();
    const calls = await Promise.all(range(8).map(() => contextOf(rate)));
    const after = (index, remaining) => {
      calls[index].sync({ remaining, resetIn: MINUTE });
      return rate.quota().remaining;
    };
    expect([after(0, 10), after(5, 20), after(2, 0), after(7, 4)]).toEqual([3, 18, 18, 4]);
  });

  test("does not count the call itself, even in the task's first part", async () => {
    const rate = tokens();
    await rate.run(({ charge, sync }) => {
      sync({ unit: 'tokens', remaining: 500, resetIn: MINUTE });
      charge({ tokens: 300 });
    }, COST);
    expect(rate.quota('tokens').remaining).toBe(500);
  });

  test('a refund that the server has made already does not raise its level', async () => {
    const rate = tokens({ burst: 1000 });
    const { charge, sync } = await contextOf(rate, COST);
    sync({ unit: 'tokens', remaining: 500 });
    charge({ tokens: 10 });
    expect(rate.quota('tokens').remaining).toBe(500);
  });

  test.each([
    ['a policy', (a, b) => contextOf(policy(a, b), COST)],
    ['the other order', (a, b) => contextOf(policy(b, a), COST)],
    [
      "a queue's key and limiter",
      (a, b) => queue({ perKey: keyed(() => a), limiter: b }).add((it) => it, { key: 1, ...COST }),
    ],
  ])('in %s, reaches each rate that counts the unit, and no other', async (_, enter) => {
    const [first, second, third] = [requests(), tokens(), tokens()];
    const { sync } = await enter(first, policy(second, third));
    sync({ remaining: 3, resetIn: 9 });
    sync({ unit: 'tokens', remaining: 7, resetIn: 9 });
    sync({ unit: 'other', remaining: 0, resetIn: 9 });
    const left = [first.quota(), second.quota(), second.quota('tokens'), third.quota('tokens')];
    expect(left.map(({ remaining }) => remaining)).toEqual([3, Infinity, 7, 7]);
  });

  test('caps the calls of rates that all have a unit', async () => {
    const rates = [tokens(), tokens()];
    (await contextOf(policy(...rates), COST)).sync({ remaining: 3, resetIn: 9 });
    expect(rates.map((rate) => rate.quota().remaining)).toEqual([3, 3]);
  });

  test("leaves the name to a stage of the user's", async () => {
    const own = { run: (task, { signal }) => task({ signal, sync: 'mine' }) };
    for (const api of [policy(own, requests()), policy(requests(), own)]) {
      expect((await contextOf(api)).sync).toBe('mine');
    }
  });
});

test('resume ends a pause, but not what a server has said', async () => {
  const rate = rateLimit([]);
  rate.pause(Infinity);
  rate.sync({ unit: 'points', remaining: 1, resetIn: 50 });
  const calls = range(2).map(() => track(rate.run(String, { cost: { points: 1 } })));
  expect(rate.quota()).toEqual({ remaining: 0, resetIn: Infinity });
  rate.resume();
  await flush();
  expect(calls.map(({ status }) => status)).toEqual(['fulfilled', 'pending']);
  await advance(50);
  expect([calls[1].status, rate.quota('points')]).toEqual([
    'fulfilled',
    { remaining: Infinity, resetIn: 0 },
  ]);
});

test.each([
  ['the same', (short, long) => [short, long]],
  ['reordered', (short, long) => [long, short]],
  ['restated', (short, long) => [{ ...long, limit: 20, interval: 2 * long.interval }, short]],
  ['the long one alone', (_short, long) => [long]],
])('setRates to %s does not refill the longer of two buckets', async (_, change) => {
  const short = { limit: 5, interval: 10, burst: 5 };
  const long = { limit: 10, interval: 60 * MINUTE, burst: 10 };
  const rate = rateLimit([short, long]);
  for (let call = 0; call < 10; call++) await Promise.all([rate.run(String), advance(10)]);
  rate.setRates(change(short, long));
  expect(rate.quota().remaining).toBe(0);
});

test.each([
  [10_000, 99, 100],
  [10, 0, 1000],
])('a level holds when a guess of %d, told %d, becomes %d', async (guess, remaining, limit) => {
  const perMinute = (limit) => ({ limit, interval: MINUTE, burst: limit });
  for (const pick of [(rate) => rate, contextOf]) {
    const rate = rateLimit(perMinute(guess));
    (await pick(rate)).sync({ remaining });
    rate.setRates(perMinute(limit));
    expect(rate.quota().remaining).toBe(remaining);
  }
});

test.each([
  ['the limiter', (rate) => rate],
  ['an older call', (_rate, older) => older],
])('a refund does not raise a bucket above the level that %s was told', async (_, pick) => {
  const rate = tokens({ burst: 1000, interval: 1000 });
  const older = await contextOf(rate, COST);
  const { charge } = await contextOf(rate, { cost: { tokens: 900 } });
  await advance(2000);
  pick(rate, older).sync({ unit: 'tokens', remaining: 0 });
  charge({ tokens: 10 });
  expect(rate.quota('tokens').remaining).toBe(0);
});

test.each([
  [100, 10, 100, 1000, 0],
  [100, 10, 100, 89, 0],
  [500, 500, 10, 900, 490],
  [900, 900, 10, 5, 5],
])(
  'after a level of %d, an estimate of %d that becomes %d counts, though %d was said in between',
  async (level, estimate, charged, next, left) => {
    const rate = tokens({ burst: 1000 });
    rate.sync({ unit: 'tokens', remaining: level });
    const { charge } = await contextOf(rate, { cost: { tokens: estimate } });
    rate.sync({ unit: 'tokens', remaining: next });
    charge({ tokens: charged });
    expect(rate.quota('tokens').remaining).toBe(left);
  },
);

test('a long bucket in place of a long window is charged what that had counted', async () => {
  const rate = rateLimit([
    { limit: 5, interval: 10, burst: 5 },
    { limit: 10, interval: MINUTE },
  ]);
  await rate.run(String, { weight: 4 });
  await advance(100);
  rate.setRates({ limit: 10, interval: MINUTE, burst: 10 });
  expect(rate.quota().remaining).toBe(6);
});

describe('with thousands of words', () => {
  test('none is passed, and merging them costs a few hundredths of their span', async () => {
    const [rate, starts] = [rateLimit([]), []];
    const task = () => {
      starts.push(performance.now());
      rate.sync({ remaining: 1001, resetIn: 2000 });
    };
    for (let call = 0; call < 5000; call++) {
      track(rate.run(task));
      await advance(1);
    }
    await advance(6000);
    const spans = starts.slice(1001).map((time, index) => time - starts[index]);
    expect([starts.length, Math.min(...spans)]).toEqual([5000, 2000]);
    expect(starts.at(-1)).toBeLessThan(9000 * 1.05);
  });

  test('memory stays as it was, beside a call that hangs', async () => {
    const rate = rateLimit({ limit: 1e9, interval: 1, unit: 'tokens' });
    const hung = await contextOf(rate, COST);
    const calls = async (count) => {
      for (let call = 0; call < count; call++) {
        const { charge } = await contextOf(rate, COST);
        charge({ tokens: 1 });
        rate.sync({ unit: 'tokens', remaining: 1e6, resetIn: 1e9 });
        jest.advanceTimersByTime(1);
      }
    };
    await calls(2000);
    expect(await heapGrowth(() => calls(20_000))).toBeLessThan(300_000);
    hung.sync({ unit: 'tokens', remaining: 0, resetIn: 1 });
    expect(rate.quota('tokens').remaining).toBe(0);
  });
});
