import {
  checkDemand,
  checkDuration,
  checkUnit,
  Link,
  linkOf,
  MEMORY_MS,
  momentIn,
  now,
  readQuota,
  readRates,
  runOf,
  runWithHooks,
  timeUntil,
  type AbortSource,
  type Checked,
  type Context,
  type Demand,
  type Limit,
  type Limiter,
  type LimiterCounts,
  type Quota,
  type QuotaContext,
  type Rate,
  type ReportedQuota,
  type RunOptions,
  type Task,
} from '@erelong/core';
import { RateGate } from './gate.js';
import type { Request } from './line.js';
import { Share } from './share.js';
import { applyRates, HELPER, waitForRoom } from './wait.js';

export { LimitError, type Quota, type Rate } from '@erelong/core';

/** What a task under a {@link rateLimit} is given. */
export interface RateContext extends Context, QuotaContext {}

/** A limit on how often tasks start. Made by {@link rateLimit}. */
export interface RateLimiter extends Limiter<RateContext>, LimiterCounts {
  /** Lets nothing more through for `ms` milliseconds, as after a 429. It never shortens a pause. */
  pause(ms: number): void;
  /** Ends a pause. */
  resume(): void;
  /**
   * Takes a server's word for what is left: at most `remaining` more starts, or that much of `unit`,
   * in the next `resetIn` milliseconds. Without `resetIn`, it lowers the buckets of that unit. It never
   * loosens the rates, or an earlier `sync`. For the headers of a reply, use the `sync` in the task's
   * context, which also counts the calls that are in flight.
   */
  sync(quota: ReportedQuota): void;
  /**
   * How many calls, or how much of `unit`, could start now by the tightest rate, `sync` or pause, and
   * the milliseconds until there is more. `resetIn` is 0 when there cannot be more.
   */
  quota(unit?: string): Omit<Quota, 'unit'>;
  /** Replaces the rates, keeping what has been spent. A waiter that no longer fits gets a `LimitError`. */
  setRates(rates: Rate | readonly Rate[]): void;
  /** The milliseconds until everything that it has counted has run out. After `setRates`, ten minutes from its last use at least. */
  forgetsIn(): number;
}

/** What a call takes. Units that are not counted now are kept, if they could be, for `setRates`. */
function demandOf({ weight = 1, cost = {} }: Checked<RunOptions>): Demand {
  const counted = Object.entries(cost).filter(([, amount]) => Number.isInteger(amount));
  return { weight, cost: Object.fromEntries(counted) };
}

/**
 * Makes a `Limiter` that starts at most `limit` tasks in any span of `interval` milliseconds, first
 * in first out. Given several rates, it admits a call when they all have room. A rate with a `unit`
 * counts each call's `cost`, which the task can correct with `charge`. With no rates, `[]`, it obeys
 * only `pause` and `sync`. It does not limit how many run at once.
 *
 * @example
 * const model = rateLimit([
 *   { limit: 500, interval: 60_000 },
 *   { limit: 30_000, interval: 60_000, unit: 'tokens' },
 * ]);
 * const reply = await model.run(({ signal }) => complete(prompt, signal), { cost: { tokens: 1200 } });
 */
export function rateLimit(rates: Rate | readonly Rate[]): RateLimiter {
  const gate = new RateGate();
  const { ledger } = gate;
  ledger.setRates(readRates(HELPER, rates), now());

  function enter<R>(
    task: Task<R>,
    demand: Request,
    signal: AbortSource | undefined,
    maxWait: number | undefined,
  ): Promise<R> {
    const giveUpAt = momentIn(maxWait);
    function start(): Promise<R> {
      const link = new Link(signal);
      const share = new Share(gate, demand, link);
      // A waiter starts a moment after it was woken, and a pause can come in between.
      share.review();
      const outcome = runWithHooks(task, link, share);
      if (share.state === 'spent') return outcome;
      share.isHeldUp = true;
      return outcome.catch((error: unknown) => {
        if (share.state !== 'recalled') throw error;
        // The line that it joins now is not one that its later stages have led to.
        linkOf(signal)?.onWait?.(0);
        return enter(task, share.requestAgain(), signal, timeUntil(giveUpAt));
      });
    }
    return waitForRoom(gate, start, demand, signal, maxWait);
  }

  const limit: Limit = {
    kind: 'rate',
    check: (options) => checkDemand(HELPER, ledger.rates, options),
    enter: (task, options) => enter(task, demandOf(options), options.signal, options.maxWait),
    aheadOf: (route, permits) => ({
      kind: 'rate',
      enter: (task, options) =>
        enter(
          task,
          { ...demandOf(options), route, permits: permits() },
          options.signal,
          options.maxWait,
        ),
    }),
  };

  return {
    run: runOf<RateContext>(HELPER, limit),
    pause(ms) {
      ledger.pause(now() + checkDuration(HELPER, 'ms', ms));
      gate.dispatch();
    },
    resume() {
      ledger.resume(now());
      gate.dispatch();
    },
    sync(quota) {
      const word = readQuota(HELPER, quota);
      checkUnit(HELPER, ledger.rates, quota?.unit);
      if (word) ledger.sync(word, now());
      gate.dispatch();
    },
    quota(unit) {
      checkUnit(HELPER, ledger.rates, unit);
      return ledger.quota(unit, gate.setAside, now());
    },
    setRates(replacements) {
      applyRates(gate, readRates(HELPER, replacements));
      gate.usedAt = now();
    },
    get running() {
      return gate.running;
    },
    get waiting() {
      return gate.waiting;
    },
    forgetsIn() {
      const idleFrom =
        gate.usedAt === undefined ? -Infinity : Math.max(gate.usedAt, ledger.pausedUntil);
      return Math.max(ledger.emptyAt, idleFrom + MEMORY_MS) - now();
    },
  };
}
