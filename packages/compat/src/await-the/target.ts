import type { AnyFunction } from '../common/types.js';

/** A function that takes a callback, or an object and the name of such a method. */
export type Target = AnyFunction | readonly [object: object, name: string];

/** The function of a {@link Target}, and its `this`. */
export function readTarget(helper: string, target: unknown): [AnyFunction, unknown] {
  const refuse = (what: string, expected: string, got: unknown, note = ''): never => {
    throw new Error(
      `Expected ${what} to '${helper}()' to be ${expected}; instead got: ${String(got)}${note}`,
    );
  };
  if (typeof target === 'function') return [target as AnyFunction, undefined];
  if (!Array.isArray(target)) refuse('argument', 'a function or an array', target);

  const [object, name] = target as [Record<string, unknown>, string];
  if (Object(object) !== object) refuse('first value of array argument', 'an object', object);
  const method = object[name];
  if (typeof method !== 'function') {
    refuse(
      'second value of array argument',
      'the name of a function on the object',
      method,
      ` (function name: ${name})`,
    );
  }
  return [method as AnyFunction, object];
}
