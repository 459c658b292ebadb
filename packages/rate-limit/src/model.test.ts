// Both bounds at once: each call starts at the very millisecond that a plain model says it may.
import fc from 'fast-check';
import { advance, flush, removeFrom, scriptsOf, track, useFakeClock } from '#testing';
import { LimitError, rateLimit } from './index.js';

const RATE_SETS = [
  [
    { limit: 3, interval: 20 },
    { limit: 10, interval: 20, unit: 'tokens' },
  ],
  [
    { limit: 2, interval: 10 },
    { limit: 6, interval: 20, unit: 'tokens' },
  ],
  [
    { limit: 4, interval: 20 },
    { limit: 12, interval: 15, unit: 'tokens' },
  ],
];
const BUCKETS = [
  { limit: 1, interval: 4, burst: 3 },
  { limit: 5, interval: 8, burst: 9, unit: 'tokens' },
];

const amountOf = (call, unit) => (unit ? call.tokens : 1);

async function play(firstRates, script) {
  jest.clearAllTimers();
  const limiter = rateLimit(firstRates);
  const [calls, line, started, caps, actual] = [[], [], [], [], []];
  const origin = performance.now();
  let [rates, time] = [firstRates, 0];
  const levels = new Map(firstRates.map((rate) => [rate, rate.burst]));

  const sum = (list, unit) => list.reduce((total, call) => total + amountOf(call, unit), 0);
  const fitsRate = (call, rate) =>
    rate.burst
      ? amountOf(call, rate.unit) <= levels.get(rate)
      : sum([call, ...started.filter((one) => one.at > time - rate.interval)], rate.unit) <=
        rate.limit;
  const fitsCap = (call, { until, since, unit, remaining }) =>
    time >= until ||
    amountOf(call, unit) <= Math.max(0, remaining - sum(started.slice(since), unit));
  const spend = (amount) => {
    for (const rate of rates.filter(({ burst }) => burst)) {
      levels.set(rate, Math.min(rate.burst, levels.get(rate) - amount(rate)));
    }
  };
  const refuse = (call) => removeFrom(line, call) && (call.isRefused = true);

  function serve() {
    for (;;) {
      const [next] = line;
      if (
        next &&
        rates.every((rate) => fitsRate(next, rate)) &&
        caps.every((cap) => fitsCap(next, cap))
      ) {
        started.push(Object.assign(line.shift(), { at: time }));
        spend(({ unit }) => amountOf(next, unit));
      } else if (!refuse(line.find((call) => call.giveUpAt <= time))) return;
    }
  }

  for (const [id, [verb, pick]] of script.entries()) {
    if (verb === 'run' || verb === 'hurry') {
      const maxWait = verb === 'hurry' ? pick % 25 : undefined;
      const call = { id, tokens: pick % 7, giveUpAt: time + maxWait };
      const task = ({ charge }) => (
        (call.charge = charge),
        actual.push([id, performance.now() - origin])
      );
      call.state = track(limiter.run(task, { cost: { tokens: call.tokens }, maxWait }));
      calls.push(call);
      line.push(call);
      await flush();
      // It may be refused ahead of time, but only with a wait that is too long.
      if (call.state.reason?.retryAfter > maxWait) {
        serve();
        refuse(call);
        expect(call.isRefused).toBe(true);
      }
    } else if (verb === 'charge' && started.length > 0) {
      const [call, tokens] = [started.at(-1 - (pick % Math.min(started.length, 3))), pick % 9];
      call.charge({ tokens, other: 0.5 });
      spend(({ unit }) => (unit ? tokens - call.tokens : 0));
      call.tokens = tokens;
    } else if (verb === 'sync') {
      const [unit, remaining, resetIn] = [pick % 2 ? 'tokens' : undefined, pick % 5, pick % 30];
      limiter.sync({ unit, remaining, resetIn });
      caps.push({ unit, remaining, until: time + resetIn, since: started.length });
    } else if (verb === 'setRates' && firstRates !== BUCKETS) {
      limiter.setRates((rates = RATE_SETS[pick % RATE_SETS.length]));
    } else if (verb === 'advance') {
      await advance(pick % 30);
      for (const end = time + (pick % 30); time < end; serve()) {
        time++;
        spend(({ limit, interval }) => -limit / interval);
      }
    }
    serve();
    await flush();
    expect(actual).toEqual(started.map((call) => [call.id, call.at]));
    expect(calls.filter(({ state }) => state.reason instanceof LimitError)).toEqual(
      calls.filter((call) => call.isRefused),
    );
    expect(limiter.waiting).toBe(line.length);
  }
}

const scripts = scriptsOf(
  'run',
  'run',
  'run',
  'hurry',
  'charge',
  'sync',
  'setRates',
  'advance',
  'advance',
);

test.each([
  ['windows', RATE_SETS[0]],
  ['buckets', BUCKETS],
])('%s follow a model through costs, charges, syncs, new rates and maxWait', (_, rates) => {
  useFakeClock();
  return fc.assert(
    fc.asyncProperty(scripts, (script) => play(rates, script)),
    { numRuns: 200 },
  );
});
