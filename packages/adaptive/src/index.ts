import {
  admit,
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  checkRunOptions,
  isThenable,
  Link,
  MEMORY_MS,
  now,
  refuse,
  runOf,
  runWithHooks,
  Throttle,
  waitTooLong,
  type Hooks,
  type Limit,
  type Limiter,
  type LimiterCounts,
} from '@erelong/core';
import { Controller, type Ticket } from './controller.js';

export { LimitError } from '@erelong/core';

/** The options of {@link adaptive}. */
export interface AdaptiveOptions {
  /** The limit at first. Default: 4, or the nearest that `min` and `max` allow. */
  initial?: number | undefined;
  /** The lowest that it goes. Default: 1. */
  min?: number | undefined;
  /** The highest that it goes. Default: 200. */
  max?: number | undefined;
  /** Whether an error means that the service has too much to do. Default: all do. If this fails, so does the call. */
  isOverload?: ((error: unknown) => unknown) | undefined;
  /** A call that takes more milliseconds than this is overload too. Default: `Infinity`. */
  slow?: number | undefined;
}

/** A limit on concurrency that moves by itself. Made by {@link adaptive}. */
export interface Adaptive extends Limiter, LimiterCounts {
  /** How many calls may run at once, at present. */
  readonly limit: number;
  /** The milliseconds until what it has learnt is too old to keep. */
  forgetsIn(): number;
}

const tooLong = () => waitTooLong('adaptive');

/** A call that weighs more than the present limit runs alone, rather than never. */
class ForgivingThrottle extends Throttle {
  override take(weight: number): boolean {
    if (this.used > 0) return super.take(weight);
    this.used = weight;
    return true;
  }
}

function readOptions(options: AdaptiveOptions | undefined) {
  const given = checkOptions('adaptive', options);
  const { isOverload = () => true, slow = Infinity } = given;
  const min = checkCount('adaptive', 'min', given.min ?? 1);
  const max = Math.floor(checkNumber('adaptive', 'max', given.max ?? Math.max(200, min), min));
  const usual = Math.min(Math.max(4, min), max);
  const initial = Math.floor(checkNumber('adaptive', 'initial', given.initial ?? usual, min));
  if (initial > max) refuse('adaptive', 'initial', `at most ${max}`, initial, RangeError);
  checkFunction('adaptive', 'isOverload', isOverload);
  return { initial, min, max, isOverload, slow: checkNumber('adaptive', 'slow', slow) };
}

/**
 * Makes a `Limiter` that finds the concurrency that a service can take, and follows it as it changes.
 * The limit grows while it is being reached and calls succeed, and is cut at each spell of overload.
 * It learns the share of calls that fail whatever the load, and does not take those for overload.
 * Put a retry outside it, so that it sees each attempt.
 *
 * @example
 * const api = policy(withRetry(), adaptive({ isOverload: (error) => isTooManyRequests(error) }));
 * const users = await map(ids, { limiter: api }, (id) => loadUser(id));
 */
export function adaptive(options?: AdaptiveOptions): Adaptive {
  const { isOverload, slow, ...bounds } = readOptions(options);
  const controller = new Controller(bounds);
  const throttle = new ForgivingThrottle(controller.limit);
  let running = 0;
  /** The weight of the calls that have really started: one that waits for a rate holds room too. */
  let atWork = 0;
  /** Counts the moments at which work filled the limit. */
  let timesFull = 0;
  let lastOutcome = -Infinity;

  function noteIfFull(): void {
    const isHeldUpByWork = throttle.waiting > 0 && atWork === throttle.used;
    if (atWork >= controller.limit || isHeldUpByWork) timesFull++;
  }

  function hooksFor(weight: number): Hooks {
    let began: { time: number; ticket: Ticket; timesFull: number } | undefined;
    const judge = (overloaded: unknown) => {
      lastOutcome = now();
      controller.end(began!.ticket, Boolean(overloaded), timesFull > began!.timesFull);
      throttle.limit = controller.limit;
      throttle.dispatch();
    };
    running++;
    return {
      start() {
        began = { time: now(), ticket: controller.begin(atWork), timesFull };
        atWork += weight;
        noteIfFull();
      },
      record(fulfilled, outcome) {
        if (now() - began!.time > slow) return judge(true);
        const verdict = !fulfilled && isOverload(outcome);
        return isThenable(verdict) ? verdict.then(judge) : judge(verdict);
      },
      leave() {
        running--;
        if (began) atWork -= weight;
        throttle.release(weight);
      },
    };
  }

  const limit: Limit = {
    kind: 'adaptive',
    permits: () => throttle.limit,
    check: (runOptions) => checkRunOptions('adaptive', runOptions, bounds.max),
    enter(task, { weight = 1, signal, maxWait }) {
      const start = () => runWithHooks(task, new Link(signal), hooksFor(weight));
      return admit(throttle, start, weight, signal, maxWait, tooLong);
    },
  };

  return {
    run: runOf('adaptive', limit),
    get limit() {
      return controller.limit;
    },
    get running() {
      return running;
    },
    get waiting() {
      return throttle.waiting;
    },
    forgetsIn: () => Math.max(0, lastOutcome + MEMORY_MS - now()),
  };
}
