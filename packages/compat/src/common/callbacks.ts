import { promisify } from '@erelong/promisify';
import type { AnyFunction } from './types.js';

/** Calls `fn` with `args` and a callback, and gives all its results. It ignores a custom promise form. */
export function resultsOf(fn: AnyFunction, receiver: unknown, args: unknown[]): Promise<unknown[]> {
  return Reflect.apply(promisify(fn, { multiArgs: true }), receiver, args) as Promise<unknown[]>;
}

/** The first of {@link resultsOf}. */
export async function resultOf<R>(fn: AnyFunction, receiver: unknown, args: unknown[]): Promise<R> {
  return (await resultsOf(fn, receiver, args))[0] as R;
}
