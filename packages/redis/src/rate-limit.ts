import {
  capacityOf,
  checkDemand,
  checkDuration,
  checkOptions,
  checkUnit,
  countsUnit,
  Link,
  linkOf,
  linksBetween,
  momentIn,
  noop,
  now,
  observe,
  readQuota,
  readRates,
  runOf,
  runWithHooks,
} from '@erelong/core';
import type {
  AbortSource,
  Checked,
  Context,
  Demand,
  Limit,
  Limiter,
  Quota,
  QuotaContext,
  Rate,
  ReportedQuota,
  RunOptions,
  Task,
} from '@erelong/core';
import type { RedisClient } from './client.js';
import { gateFor } from './gates.js';
import { Moment } from './request.js';
import { finite, rateRules, unitName } from './rules.js';
import { HELPER, ROUND_MS, Share, termsOfWord } from './share.js';
import { checkSpan, Store, type RedisOptions } from './store.js';
import { usageOf, type RedisUsage } from './usage.js';

/** A limit on how often tasks start, in all processes together. It is safe to ignore the promises of `pause`, `resume` and `sync`. */
export interface RedisRateLimiter extends Limiter<Context & QuotaContext> {
  /**
   * Holds back every process for `ms`, as after a 429, and resolves once Redis knows. If Redis cannot
   * be told now, this limiter's next call tells it.
   */
  pause(ms: number): Promise<void>;
  /** Ends a pause, for every process, and resolves once Redis knows. */
  resume(): Promise<void>;
  /**
   * Takes a server's word for what is left, for every process, as the `sync` of `rateLimit` does, and
   * resolves once Redis knows. For the headers of a reply, use the `sync` in the task's context.
   */
  sync(quota: ReportedQuota): Promise<void>;
  /** Asks Redis how many calls, or how much of `unit`, could start now, and the milliseconds until there is more. */
  quota(unit?: string): Promise<Omit<Quota, 'unit'>>;
  /** Asks Redis what is spent and left of the first rate, and how many calls wait. */
  inspect(): Promise<RedisUsage>;
}

/** The calls that have been admitted, by their links. */
const shares = new WeakMap<Link, { name: string; share: Share }>();

function demandOf({ weight = 1, cost = {} }: Checked<RunOptions>, rates: readonly Rate[]): Demand {
  const isCounted = ([unit, amount]: [string, number]) =>
    unit && countsUnit(rates, unit) && Number.isSafeInteger(amount) && amount >= 0;
  return { weight, cost: Object.fromEntries(Object.entries(cost).filter(isCounted)) };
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
  const all = readRates(HELPER, rates);
  for (const { interval } of all) checkSpan(HELPER, 'interval', interval);
  const { timeout = (rates as RedisOptions).timeout } = checkOptions(HELPER, options);
  const rules = rateRules(all);
  const store = new Store(HELPER, client, 'rate', key, { timeout }, rules.parts);
  const gate = gateFor(store, rules);
  // The server cannot count past the safe integers, even under no limit.
  const countable = [{ limit: Infinity, interval: 1 }, ...all].map((rate) => ({
    ...rate,
    burst: finite(capacityOf(rate)),
  }));

  function enter<R>(
    task: Task<R>,
    demand: Demand,
    signal: AbortSource | undefined,
    giveUpAt: number,
    patience: number,
  ): Promise<R> {
    return gate.enter(demand, signal, giveUpAt).then((grant) => {
      const link = new Link(signal);
      const share = new Share(gate, all, grant, demand, link);
      shares.set(link, { name: store.name, share });
      const outcome = runWithHooks(task, link, share);
      if (!share.isPending || link.aborted) return outcome;
      const since = now();
      share.setAside(patience);
      return outcome.catch((error: unknown) => {
        if (share.state !== 'recalled') throw error;
        linkOf(signal)?.onWait?.(0);
        // Its patience grows, so that it starts in the end.
        return enter(task, demand, signal, giveUpAt, 2 * Math.max(patience, now() - since));
      });
    });
  }

  const limit: Limit = {
    kind: 'rate',
    sharedName: store.name,
    sharedThrough: gate,
    check: (runOptions) => checkDemand(HELPER, countable, runOptions),
    enter(task, runOptions) {
      const { signal, maxWait } = runOptions;
      // A call that had room set aside under this key would wait for itself.
      for (const outer of linksBetween(signal).map((link) => shares.get(link))) {
        if (outer?.name === store.name && outer.share.isPending) outer.share.start();
      }
      return enter(task, demandOf(runOptions, all), signal, momentIn(maxWait), ROUND_MS);
    },
  };

  return {
    run: runOf<Context & QuotaContext>(HELPER, limit),
    pause: (ms) => observe(gate.pause(new Moment(checkDuration(HELPER, 'ms', ms)))),
    resume: () => observe(gate.resume()),
    sync(quota) {
      const terms = termsOfWord(readQuota(HELPER, quota), all);
      checkUnit(HELPER, all, quota?.unit);
      return terms ? observe(gate.ask(['sync', ...terms]).then(noop)) : Promise.resolve();
    },
    quota(unit) {
      checkUnit(HELPER, all, unit);
      return gate.ask(['quota', unitName(unit)]).then((answer) => {
        const [remaining = 0, resetIn = 0] = answer!.split(',').map(Number);
        // That is how the server counts what has no limit.
        return remaining > 2 ** 52 ? { remaining: Infinity, resetIn: 0 } : { remaining, resetIn };
      });
    },
    inspect: () => usageOf(gate, all[0] ? capacityOf(all[0]) : Infinity),
  };
}
