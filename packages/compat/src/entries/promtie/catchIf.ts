import { specific, type CatchFilter } from '@erelong/specific';

/** A `catch` handler that calls `fn` for errors that match a predicate, a class or an object. */
export default function catchIf<R, E = Error>(
  filter: CatchFilter,
  fn: (error: E) => R,
): (error: unknown) => R {
  if (typeof filter !== 'function') return specific(filter, fn);
  // Here any constructor is a class, not only one that descends from Error.
  const isInstance = (error: unknown) => !!filter.prototype && error instanceof filter;
  const isClassSyntax = /^class\b/.test(Function.prototype.toString.call(filter));
  return specific(isClassSyntax ? isInstance : [isInstance, filter], fn);
}
