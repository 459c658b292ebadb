import {
  amountOf,
  checkDemand,
  checkDuration,
  checkOptions,
  checkUnit,
  Link,
  observe,
  readCharge,
  readQuota,
  readRates,
  runOf,
  runWithHooks,
  type QuotaContext,
  type Context,
  type Demand,
  type Hooks,
  type Limit,
  type Limiter,
  type Quota,
  type Rate,
} from '@erelong/core';
import type { RedisClient } from './client.js';
import type { Charge, Gate } from './gate.js';
import { gateFor } from './gates.js';
import { inLine } from './in-line.js';
import { Rules } from './rules.js';
import { checkSpan, Store, type RedisOptions, type RedisUsage } from './store.js';

const HELPER = 'redisRateLimit';

/** A limit on how often tasks start, in all processes together. */
export interface RedisRateLimiter extends Limiter<Context & Pick<QuotaContext, 'charge'>> {
  /**
   * Holds back every process for `ms`, as after a 429. It resolves once Redis knows. It is safe to
   * ignore the promise: if Redis cannot be told now, this limiter's next call tells it.
   */
  pause(ms: number): Promise<void>;
  /**
   * Takes a server's word for what is left, for every process: at most `remaining` more in the next
   * `resetIn` milliseconds. It resolves once Redis knows, and it is safe to ignore the promise.
   */
  sync(quota: Quota): Promise<void>;
  /** Asks Redis what is spent and left of the first rate, and how many calls wait. */
  inspect(): Promise<RedisUsage>;
}

/** `rates`, less any that another of the same kind, unit and interval makes idle. They would share one count. */
function tightest(rates: Rate[]): Rate[] {
  const byName = new Map<string, Rate>();
  for (const rate of rates) {
    const name = JSON.stringify([!rate.burst, rate.unit, rate.interval]);
    const other = byName.get(name) ?? rate;
    const burst = rate.burst && Math.min(rate.burst, other.burst!);
    byName.set(name, { ...rate, limit: Math.min(rate.limit, other.limit), burst });
  }
  return [...byName.values()];
}

function hooksFor(gate: Gate, id: string, demand: Demand): Hooks {
  const { further } = gate.rules;
  let hasStarted = false;
  let charging: Promise<unknown> | undefined;

  function charge(cost: unknown): void {
    for (const [unit, amount] of readCharge(HELPER, cost)) {
      const before = amountOf(demand, unit);
      demand.cost[unit] = amount;
      const charges = further.flatMap((rate, index): Charge[] =>
        rate.unit === unit ? [[id, index + 2, before, amount]] : [],
      );
      charging = gate.charge(charges);
    }
  }

  return {
    members: { charge },
    start: () => void (hasStarted = true),
    // The call waits for this, so that a program can close its client afterwards.
    record: () => charging,
    leave() {
      if (!hasStarted) void gate.leave(id);
    },
  };
}

/**
 * Admits at most `limit` tasks in any span of `interval` milliseconds, in all the processes that use
 * `key`. It takes the rates that `rateLimit` does, one or several. Calls are served in order. Without
 * Redis, a call rejects and its task does not start.
 *
 * @example
 * const github = redisRateLimit(client, 'github', { limit: 10, interval: 1000 });
 * const text = await github.run(async (context) => (await fetch(url, context)).text());
 */
export function redisRateLimit(
  client: RedisClient,
  key: string,
  rates: (Rate & RedisOptions) | readonly Rate[],
  options?: RedisOptions,
): RedisRateLimiter {
  const all = tightest(readRates(HELPER, rates));
  for (const { interval } of all) checkSpan(HELPER, 'interval', interval, 1);
  // A start under the first plain rate is a permit that is never given back, and runs out after the interval.
  const plain = all.find(({ unit, burst }) => !unit && !burst);
  const further = all.filter((rate) => rate !== plain);
  const rules = new Rules(plain?.limit ?? Infinity, plain?.interval ?? 1000, Infinity, further);
  const { timeout = (rates as RedisOptions).timeout } = checkOptions(HELPER, options);
  const store = new Store(HELPER, client, 'rate', key, { timeout }, rules.parts);
  const gate = gateFor(store, rules);

  const limit: Limit = {
    kind: 'rate',
    sharedName: store.name,
    check: (runOptions) => checkDemand(HELPER, all, runOptions),
    enter(task, { weight = 1, cost, signal, maxWait }) {
      const demand = { weight, cost: { ...cost } };
      return inLine(signal, gate.enter(demand, signal, maxWait), ({ id }) =>
        runWithHooks(task, new Link(signal), hooksFor(gate, id, demand)),
      );
    },
  };

  return {
    run: runOf<Context & Pick<QuotaContext, 'charge'>>(HELPER, limit),
    pause(ms) {
      checkSpan(HELPER, 'ms', Math.max(0, checkDuration(HELPER, 'ms', ms)), 0);
      return observe(gate.pause(ms));
    },
    sync(quota) {
      const word = readQuota(HELPER, quota);
      checkUnit(HELPER, all, quota.unit);
      if (word?.resetIn === undefined) return Promise.resolve();
      const resetIn = checkSpan(HELPER, 'resetIn', word.resetIn, 0);
      return observe(gate.sync({ ...word, resetIn }));
    },
    async inspect() {
      const first = all[0]!;
      const { held, waiting } = await gate.inspect(further.indexOf(first) + 2);
      return { held, free: Math.max(0, (first.burst ?? first.limit) - held), waiting };
    },
  };
}
