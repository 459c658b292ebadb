import { checkFunction, checkOptions } from '@erelong/core';

const CUSTOM = /* @__PURE__ */ Symbol.for('nodejs.util.promisify.custom');

/** The options of {@link promisify}. */
export interface PromisifyOptions {
  /** Resolves to an array of all the callback's results, not just the first. Default: `false`. */
  multiArgs?: boolean | undefined;
}

type AnyFunction = (...args: never[]) => unknown;

type Split<Fn> = Fn extends (...args: [...infer Args, infer Callback]) => unknown
  ? NonNullable<Callback> extends (error: never, ...results: infer Results) => unknown
    ? { args: Args; results: Results }
    : never
  : never;

/** `Fn` less its callback, returning a promise of the first result or, with `Multi`, of all. */
export type Promisified<Fn, Multi extends boolean = false> = Multi extends true
  ? (this: ThisParameterType<Fn>, ...args: Split<Fn>['args']) => Promise<Split<Fn>['results']>
  : // Node's types describe a function's promise form, with all its overloads, under this name.
    Fn extends { __promisify__: infer Custom }
    ? Custom
    : (
        this: ThisParameterType<Fn>,
        ...args: Split<Fn>['args']
      ) => Promise<Split<Fn>['results'] extends [] ? void : Split<Fn>['results'][0]>;

/**
 * Turns a function whose last argument is an `(error, result)` callback into one that returns a
 * promise. It keeps `this` and the name, and uses Node's `util.promisify.custom` form if there is one.
 *
 * @example
 * const { stdout } = await promisify(exec)('git status');
 */
export function promisify<Fn extends AnyFunction, Multi extends boolean = false>(
  fn: Fn,
  options?: PromisifyOptions & { multiArgs?: Multi | undefined },
): Promisified<Fn, Multi> {
  checkFunction('promisify', 'fn', fn);
  const { multiArgs } = checkOptions('promisify', options);
  const custom = multiArgs ? undefined : (fn as { [CUSTOM]?: AnyFunction })[CUSTOM];
  if (custom !== undefined) checkFunction('promisify', 'fn[util.promisify.custom]', custom);

  function promisified(this: unknown, ...args: unknown[]): unknown {
    if (custom) return Reflect.apply(custom, this, args);
    return new Promise((resolve, reject) => {
      const callback = (error: unknown, ...results: unknown[]) =>
        error ? reject(error) : resolve(multiArgs ? results : results[0]);
      Reflect.apply(fn, this, [...args, callback]);
    });
  }

  // The custom form makes promisifying it a second time harmless.
  return Object.defineProperties(promisified, {
    name: { value: fn.name },
    [CUSTOM]: { value: promisified },
  }) as Promisified<Fn, Multi>;
}
