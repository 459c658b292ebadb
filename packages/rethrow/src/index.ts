import { checkFunction } from '@erelong/core';

/**
 * Makes a `.catch` handler that shows the error to `fn`, waits for it, and throws the error again.
 * If `fn` fails, its error takes over.
 *
 * @example
 * const user = await loadUser(id).catch(rethrow((error) => console.error(error)));
 */
export function rethrow<E = Error>(
  fn: (error: E) => unknown,
): (error: NoInfer<E>) => Promise<never> {
  checkFunction('rethrow', 'fn', fn);
  return async (error) => {
    await fn(error);
    throw error;
  };
}
