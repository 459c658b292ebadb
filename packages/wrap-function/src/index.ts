import { checkFunction, isThenable } from '@erelong/core';

type After = (() => unknown) | null | undefined | void;

type IsAsync<Hook> =
  Hook extends PromiseLike<unknown> ? true : Hook extends () => PromiseLike<unknown> ? true : never;

/** The target's result, in a promise if either hook is async. */
type Wrapped<Hook, R> = [IsAsync<Hook>] extends [never] ? R : Promise<Awaited<R>>;

/**
 * Makes a function that runs a target between two hooks: `before`, and the function that `before`
 * returns, which runs even if the target fails. The call is synchronous unless one of the three is not.
 *
 * @example
 * const timed = wrapFunction(() => {
 *   const start = performance.now();
 *   return () => console.log(performance.now() - start);
 * });
 * const user = await timed(() => loadUser(id));
 */
export function wrapFunction<Hook extends After | PromiseLike<After>>(
  before: () => Hook,
): <R>(target: () => R) => Wrapped<Hook, R>;
/** As `wrapFunction(before)`, for a `before` that takes an argument: pass it ahead of the target. */
export function wrapFunction<T, Hook extends After | PromiseLike<After>>(
  before: (argument: T) => Hook,
): <R>(argument: T, target: () => R) => Wrapped<Hook, R>;
export function wrapFunction(before: (argument: unknown) => unknown): unknown {
  checkFunction('wrapFunction', 'before', before);
  // Programs match on the text of the two TypeErrors here, so they lack the usual prefix.
  return (...args: unknown[]) => {
    if (before.length > 0 && args.length < 2) {
      throw new TypeError('Invalid invocation, function requires 2 arguments');
    }
    const target = args.pop() as () => unknown;
    checkFunction('wrapFunction', 'target', target);

    return andThen(before(args[0]), (after) => {
      if (after == null) return target();
      if (typeof after !== 'function') {
        throw new TypeError("Invalid return value in 'before' handler");
      }
      return runThenCleanUp(target, after as () => unknown);
    });
  };
}

/** `then`, but synchronous for a value that is not a promise. */
function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

function runThenCleanUp(target: () => unknown, after: () => unknown): unknown {
  let result: unknown;
  try {
    result = target();
  } catch (error) {
    return andThen(after(), () => {
      throw error;
    });
  }
  return isThenable(result)
    ? Promise.resolve(result).finally(after)
    : andThen(after(), () => result);
}
