import {
  awaitWork,
  checkFunction,
  checkNumber,
  checkOptions,
  createPause,
  ignore,
  isThenable,
  runTask,
  type Context,
  type SignalOptions,
} from '@erelong/core';

/** The options of {@link whilst} and {@link doWhilst}. */
export interface WhilstOptions<T = unknown> extends SignalOptions {
  /** What stands in for the last result until there is one. */
  initial?: T | PromiseLike<T> | undefined;
  /** The milliseconds to wait after each run of the body, before the condition. Default: 0. */
  delay?: number | undefined;
  /** Ends the loop, with its last result, after this many runs of the body. Default: `Infinity`. */
  maxIterations?: number | undefined;
}

type Step<T, R = unknown> = (last: T, context: Context) => R | PromiseLike<R>;

type WithInitial<T> = WhilstOptions<T> & { initial: T | PromiseLike<T> };

function loop(
  helper: string,
  condition: Step<unknown>,
  body: Step<unknown>,
  options: WhilstOptions | undefined,
): Promise<unknown> {
  checkFunction(helper, 'condition', condition);
  checkFunction(helper, 'body', body);
  const { initial, delay = 0, maxIterations = Infinity, signal } = checkOptions(helper, options);
  checkNumber(helper, 'delay', delay);
  const most = Math.floor(checkNumber(helper, 'maxIterations', maxIterations));
  ignore(initial);

  const run = async () => {
    const pause = createPause(signal);
    let last = await awaitWork(isThenable(initial) ? initial : Promise.resolve(initial), signal);
    for (let runs = 0; runs < most; runs++) {
      if (runs > 0) await pause(delay);
      const isAsked = runs > 0 || helper === 'whilst';
      if (isAsked && !(await runTask((context) => condition(last, context), signal))) break;
      last = await runTask((context) => body(last, context), signal);
    }
    return last;
  };
  return run();
}

/**
 * Runs `body(last, context)` for as long as `condition(last, context)` gives something truthy, and
 * resolves to the last result. Both may be async.
 *
 * @example
 * const total = await whilst((sum) => sum < 100, async (sum) => sum + (await roll()), { initial: 0 });
 */
export function whilst<T>(
  condition: Step<T>,
  body: Step<T, T>,
  options: WithInitial<T>,
): Promise<T>;
/** Runs `body` for as long as `condition` holds. The last result is `undefined` at first. */
export function whilst<T>(
  condition: Step<T | undefined>,
  body: Step<T | undefined, T>,
  options?: WhilstOptions<T>,
): Promise<T | undefined>;
export function whilst(
  condition: Step<unknown>,
  body: Step<unknown>,
  options?: WhilstOptions,
): unknown {
  return loop('whilst', condition, body, options);
}

/**
 * Like {@link whilst}, but runs `body(last, context)` once before it asks `condition`.
 *
 * @example
 * const last = await doWhilst((page) => load(page.next), (page) => page.next, { initial: start });
 */
export function doWhilst<T>(
  body: Step<T, T>,
  condition: Step<T>,
  options: WithInitial<T>,
): Promise<T>;
/** Runs `body`, then again for as long as `condition` holds. Its first call gets `undefined`. */
export function doWhilst<T>(
  body: Step<T | undefined, T>,
  condition: Step<T>,
  options?: WhilstOptions<T>,
): Promise<T>;
export function doWhilst(
  body: Step<unknown>,
  condition: Step<unknown>,
  options?: WhilstOptions,
): unknown {
  return loop('doWhilst', condition, body, options);
}
