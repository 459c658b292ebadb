// Several clients share limits through proxies that cut, delay and reorder at random.
//
// CHAOS_SEEDS=7 plays that seed, and CHAOS_SEEDS=1-20 all of those. A seed fixes the choices of
// callers and proxies, but not the machine's timing, so a failure may take a few runs to return.
import { describe, test } from 'node:test';
import { redisMutex, redisRateLimit, redisSemaphore } from '@erelong/redis';
import { policy, rateLimit } from 'erelong';
import {
  anyFits,
  endsEmpty,
  endsWithSpent,
  neverIdles,
  tokensRise,
  withinPermits,
  withinRate,
} from './chaos/checks.js';
import { play } from './chaos/run.js';
import { cuts, delays, freezes } from './chaos/trouble.js';

function readSeeds(text) {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  if (!(last - first >= 0)) throw new Error(`CHAOS_SEEDS must be like 7 or 1-20, not ${text}`);
  return Array.from({ length: last - first + 1 }, (_, index) => Number(first) + index);
}

/** Rates that are never reached and forget nothing during a run, so that they show all that was spent. */
const LEDGER = { limit: 100_000, interval: 3_600_000 };
const BUCKET_LEDGER = { limit: 1, interval: 3_600_000, burst: 100_000 };

/** The part of a plan that calls one limiter. */
const only = (limiters, name) => ({ limiter: limiters[name], names: [name] });

/** Under freezes, some tasks last long enough to lose their lease. */
const taskMs = (random, trouble) =>
  trouble === freezes && random.chance(0.15) ? 500 : random.between(0, 15);

const mutex = (trouble) => ({
  title: 'a mutex',
  trouble,
  limiters: (client, key, options) => ({ lock: redisMutex(client, key, options) }),
  plan: (limiters, random) => ({ ...only(limiters, 'lock'), ms: taskMs(random, trouble) }),
  checks: [
    withinPermits('lock', 1),
    tokensRise('lock'),
    neverIdles({ hasRoom: anyFits(1) }),
    endsEmpty('lock'),
  ],
});

/** With nobody else to prompt an exchange, a wake-up that is missed costs a whole poll. */
const mutexOfTwo = (trouble) => ({
  ...mutex(trouble),
  title: 'a mutex between two callers',
  clients: 2,
  callers: 1,
  impatientShare: 0,
  plan: (limiters, random) => ({ ...only(limiters, 'lock'), ms: random.between(0, 3) }),
});

/** A busy lock is hardly ever taken on arrival. These often are, with another call close behind. */
function quietMutexes(trouble) {
  const names = Array.from({ length: 24 }, (_, index) => `lock ${index}`);
  return {
    title: 'many mutexes that are often free',
    trouble,
    callers: names.length,
    longestRest: 250,
    limiters: (client, key) =>
      Object.fromEntries(names.map((name) => [name, redisMutex(client, `${key} ${name}`)])),
    plan: (limiters, random, caller) => ({
      ...only(limiters, names[caller]),
      ms: random.between(10, 30),
    }),
    checks: names.flatMap((name) => [
      withinPermits(name, 1),
      tokensRise(name),
      neverIdles({ name, hasRoom: anyFits(1) }),
      endsEmpty(name),
    ]),
  };
}

const semaphore = (trouble) => ({
  title: 'a weighted semaphore',
  trouble,
  limiters: (client, key, options) => ({ pool: redisSemaphore(client, key, 4, options) }),
  plan: (limiters, random) => ({
    ...only(limiters, 'pool'),
    weight: random.between(1, 3),
    ms: taskMs(random, trouble),
  }),
  checks: [withinPermits('pool', 4), neverIdles({ hasRoom: anyFits(4) }), endsEmpty('pool')],
});

const twoLocks = (trouble) => ({
  title: 'a policy of two locks and a local rate',
  trouble,
  limiters(client, key, options) {
    const lock = redisMutex(client, `${key} lock`, options);
    const pool = redisSemaphore(client, `${key} pool`, 2, options);
    return { lock, pool, both: policy(lock, pool, rateLimit({ limit: 1, interval: 50 })) };
  },
  plan: (limiters, random) => ({
    ...(random.chance(0.5)
      ? { limiter: limiters.both, names: ['lock', 'pool'] }
      : only(limiters, random.chance(0.5) ? 'lock' : 'pool')),
    ms: taskMs(random, trouble),
  }),
  checks: [
    withinPermits('lock', 1),
    withinPermits('pool', 2),
    // A call rightly holds one lock while it waits for the other.
    neverIdles({ hasRoom: (running) => running.length === 0, limits: 2, extra: 50 }),
    endsEmpty('lock'),
    endsEmpty('pool'),
  ],
});

function oneWindow(trouble) {
  const rate = { limit: 12, interval: 500 };
  return {
    title: 'one window',
    trouble,
    limiters: (client, key) => ({ rate: redisRateLimit(client, key, rate) }),
    plan: (limiters, random) => ({ ...only(limiters, 'rate'), weight: random.between(1, 2) }),
    checks: [withinRate('rate', rate), neverIdles({ extra: rate.interval }), endsEmpty('rate')],
  };
}

const longWindow = (trouble) => ({
  title: 'one long window',
  trouble,
  limiters: (client, key, { timeout } = {}) => ({
    rate: redisRateLimit(client, key, LEDGER, { timeout }),
  }),
  plan: (limiters, random) => ({ ...only(limiters, 'rate'), weight: random.between(1, 3) }),
  checks: [neverIdles({}), endsWithSpent('rate')],
});

function severalRates(trouble, ledger) {
  const rates = [
    { limit: 20, interval: 400 },
    { limit: 150, interval: 500, unit: 'tokens' },
    { limit: 30, interval: 1000, burst: 8 },
  ];
  return {
    title: `several rates, charged to a ${ledger.burst ? 'bucket' : 'window'}`,
    trouble,
    limiters: (client, key) => ({
      rates: redisRateLimit(client, key, [{ ...ledger, unit: 'tokens' }, ...rates]),
    }),
    plan: (limiters, random) => ({
      ...only(limiters, 'rates'),
      ms: random.between(0, 15),
      cost: { tokens: random.between(5, 15) },
      charges: Array.from({ length: random.between(0, 2) }, () => ({
        tokens: random.between(3, 20),
      })),
    }),
    checks: [
      ...rates.map((rate) => withinRate('rates', rate)),
      neverIdles({ extra: 500 }),
      endsWithSpent('rates', 'tokens'),
    ],
  };
}

/** Direct calls use up the wide rate, so the policy's calls pile up at it, and then find room at once. */
function twoRates(trouble, order) {
  const rates = { narrow: { limit: 2, interval: 200 }, wide: { limit: 15, interval: 1000 } };
  return {
    title: `a policy of a ${order.join(' and a ')} rate`,
    trouble,
    callers: 4,
    impatientShare: 0.1,
    limiters(client, key) {
      const stages = order.map((name, place) => [
        name,
        redisRateLimit(client, `${key} ${place}`, [LEDGER, rates[name]]),
      ]);
      return { ...Object.fromEntries(stages), both: policy(...stages.map(([, stage]) => stage)) };
    },
    plan: (limiters, _random, caller) =>
      caller === 0 ? only(limiters, 'wide') : { limiter: limiters.both, names: order },
    checks: [
      ...order.flatMap((name) => [withinRate(name, rates[name], 2), endsWithSpent(name)]),
      neverIdles({ limits: 2, extra: rates.wide.interval }),
    ],
  };
}

const scenarios = [
  mutexOfTwo(delays),
  mutex(cuts),
  mutex(freezes),
  quietMutexes(cuts),
  semaphore(delays),
  semaphore(cuts),
  twoLocks(cuts),
  twoLocks(freezes),
  oneWindow(cuts),
  longWindow(freezes),
  severalRates(cuts, LEDGER),
  severalRates(cuts, BUCKET_LEDGER),
  twoRates(delays, ['narrow', 'wide']),
  twoRates(cuts, ['wide', 'narrow']),
];

for (const seed of readSeeds(process.env.CHAOS_SEEDS ?? '1')) {
  for (const scenario of scenarios) {
    const title = `${scenario.title}, with ${scenario.trouble.name}, seed ${seed}`;
    // A run is mostly waiting, so two can share the time.
    describe(title, { concurrency: 2, timeout: 60_000 }, () => {
      test(`cold: ${title}`, (t) => play(t, scenario, { seed, isCold: true }));
      test(`warm: ${title}`, (t) => play(t, scenario, { seed, isCold: false }));
    });
  }
}
