import {
  admit,
  checkDuration,
  checkWeight,
  now,
  readRate,
  refuse,
  runUnder,
  type Limit,
  type Limiter,
  type Pass,
  type Rate,
} from '@erelong/core';
import { RateThrottle } from './throttle.js';
import { SlidingWindow } from './window.js';

export type { Rate } from '@erelong/core';

/** A limit on how often tasks start. Made by {@link rateLimit}. */
export interface RateLimiter extends Limiter {
  /** Lets nothing more through for `ms` milliseconds, as after a 429. It never shortens a pause. */
  pause(ms: number): void;
  forgetsIn(): number;
}

/**
 * Makes a `Limiter` that starts at most `limit` tasks in any span of `interval` milliseconds, first
 * in first out. Given several rates, it keeps them all. It does not limit how many run at once.
 *
 * @example
 * const api = rateLimit([{ limit: 10, interval: 1000 }, { limit: 300, interval: 60_000 }]);
 * const text = await api.run(async (context) => (await fetch(url, context)).text());
 */
export function rateLimit(rates: Rate | readonly Rate[]): RateLimiter {
  const windows = [rates].flat().map((rate) => new SlidingWindow(...readRate('rateLimit', rate)));
  if (windows.length === 0) refuse('rateLimit', 'rates', 'at least one rate', 'none', RangeError);
  const throttle = new RateThrottle(windows);

  function passFor(weight: number): Pass {
    let hasStarted = false;
    return {
      delay: () => throttle.pausedUntil - now(),
      start() {
        hasStarted = true;
        throttle.started(weight);
      },
      leave() {
        if (!hasStarted) throttle.release(weight);
      },
    };
  }

  const limit: Limit = {
    kind: 'rate',
    check: (options) => checkWeight('rateLimit', options, throttle.limit),
    enter(passage) {
      const { weight = 1 } = passage.options;
      return admit(throttle, () => passage.proceed(passFor(weight)), weight, passage.signal);
    },
  };

  return {
    run: runUnder('rateLimit', [limit]),
    pause(ms) {
      const until = now() + checkDuration('rateLimit', 'ms', ms);
      throttle.pausedUntil = Math.max(throttle.pausedUntil, until);
      throttle.dispatch();
    },
    forgetsIn: () =>
      Math.max(throttle.pausedUntil, ...windows.map(({ emptyAt }) => emptyAt)) - now(),
  };
}
