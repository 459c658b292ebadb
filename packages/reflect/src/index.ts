import { toReflection, type Reflection } from '@erelong/core';

export type { Reflection, RejectedReflection, ResolvedReflection } from '@erelong/core';

/**
 * Resolves to a description of how `promise` settled, and never rejects.
 *
 * @example
 * const { isResolved, value, error } = await reflect(loadUser(id));
 */
export function reflect<T>(promise: T | PromiseLike<T>): Promise<Reflection<T>> {
  return Promise.resolve(promise).then(
    (value) => toReflection(true, value),
    (error) => toReflection(false, error),
  );
}
