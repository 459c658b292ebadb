import { checkFunction } from '@erelong/core';

type AwaitedEach<Items extends readonly unknown[]> = { [K in keyof Items]: Awaited<Items[K]> };

/**
 * Makes a `.then` handler that awaits every element of an array, and passes them to `fn` as its
 * arguments.
 *
 * @example
 * const line = await Promise.resolve([loadName(), loadAge()] as const).then(spread((name, age) => `${name}, ${age}`));
 */
export function spread<Items extends readonly unknown[], R>(
  fn: (...args: AwaitedEach<Items>) => R | PromiseLike<R>,
): (
  items: Items | { readonly [K in keyof Items]: Items[K] | PromiseLike<Items[K]> },
) => Promise<R> {
  checkFunction('spread', 'fn', fn);
  return async (items) => fn(...((await Promise.all(items)) as never as AwaitedEach<Items>));
}
