import {
  checkDuration,
  checkFunction,
  checkOptions,
  checkRunOptions,
  observe,
  readRates,
  runTask,
  type Limiter,
  type Rate,
} from '@erelong/core';
import type { RedisClient } from './client.js';
import { Gate } from './gate.js';
import { checkSpan, Store, type RedisOptions } from './store.js';

const HELPER = 'redisRateLimit';

/** A limit on how often tasks start, in all processes together. */
export interface RedisRateLimiter extends Limiter {
  /**
   * Holds back every process for `ms`, as after a 429. It resolves once Redis knows. It is safe to
   * ignore the promise: if Redis cannot be told now, this limiter's next call tells it.
   */
  pause(ms: number): Promise<void>;
}

/**
 * Admits at most `limit` tasks in any span of `interval` milliseconds, in all the processes that use
 * `key`. Calls are served in order. Without Redis, a call rejects and its task does not start.
 *
 * @example
 * const github = redisRateLimit(client, 'github', { limit: 10, interval: 1000 });
 * const text = await github.run(async (context) => (await fetch(url, context)).text());
 */
export function redisRateLimit(
  client: RedisClient,
  key: string,
  options: Rate & RedisOptions,
): RedisRateLimiter {
  const { limit, interval } = readRates(HELPER, options)[0]!;
  const store = new Store(HELPER, client, 'rate', key, options);
  // A start is a permit that is never given back, and runs out after the interval.
  const gate = new Gate(store, limit, checkSpan(HELPER, 'interval', interval, 1));

  return {
    run(task, runOptions) {
      checkFunction(HELPER, 'task', task);
      const checked = checkOptions(HELPER, runOptions);
      const weight = checkRunOptions(HELPER, checked, limit);
      const { signal } = checked;
      return gate.enter(weight, signal).then((grant) => {
        // The abort came between the admission and now, so it is refunded.
        if (signal?.aborted) void gate.leave(grant.id);
        return runTask(task, signal);
      });
    },
    pause(ms) {
      checkSpan(HELPER, 'ms', Math.max(0, checkDuration(HELPER, 'ms', ms)), 0);
      return observe(gate.pause(ms));
    },
  };
}
