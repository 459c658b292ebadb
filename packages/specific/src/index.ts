import { checkFunction } from '@erelong/core';

type ErrorClass<E = Error> = abstract new (...args: never[]) => E;

/** An error class, a predicate, or an object whose properties the error must have too. */
export type CatchFilter = ErrorClass | ((error: Error) => boolean) | object;

function isErrorClass(filter: { prototype?: unknown }): boolean {
  // `instanceof Error` would miss another realm's classes, such as Node's own under Jest.
  let prototype = filter.prototype as object | null | undefined;
  for (; prototype; prototype = Object.getPrototypeOf(prototype) as object | null) {
    if (Object.getOwnPropertyDescriptor(prototype, 'name')?.value === 'Error') return true;
  }
  return false;
}

function matches(filter: unknown, error: unknown): boolean {
  if (typeof filter === 'function') {
    return isErrorClass(filter)
      ? error instanceof filter
      : !!(filter as (error: unknown) => unknown)(error);
  }
  if (typeof filter !== 'object' || !filter) return false;
  const properties = error as Record<string, unknown> | undefined;
  return Object.entries(filter).every(([key, value]) => properties?.[key] === value);
}

/**
 * Makes a `.catch` handler that passes errors matching any of `filters` to `handler`, and throws the
 * rest again. An object filter is compared key by key with `===`.
 *
 * @example
 * const text = await readFile(path, 'utf8').catch(specific({ code: 'ENOENT' }, () => ''));
 */
export function specific<R, E = Error>(
  filters: ErrorClass<E> | CatchFilter | readonly CatchFilter[] | null,
  handler: (error: E) => R,
): (error: unknown) => R {
  checkFunction('specific', 'handler', handler);
  const list: unknown[] = [filters].flat();
  return (error) => {
    if (!list.some((filter) => matches(filter, error))) throw error;
    return handler(error as E);
  };
}
