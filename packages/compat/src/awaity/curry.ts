import type { AnyFunction } from '../common/types.js';

/** Gathers `arity` arguments over any number of calls, then calls `fn` with the last one first. */
export function dataLast<Curried>(
  fn: AnyFunction,
  arity: number,
  gathered: unknown[] = [],
): Curried {
  return ((...more: unknown[]): unknown => {
    const args = [...gathered, ...more];
    if (args.length < arity) return dataLast(fn, arity, args);
    return Reflect.apply(fn, undefined, [args[arity - 1], ...args.slice(0, arity - 1)]);
  }) as Curried;
}
