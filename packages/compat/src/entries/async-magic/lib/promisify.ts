import { resultsOf } from '../../../common/callbacks.js';
import type { CallbackStyle } from '../../../common/types.js';

/**
 * Turns a function that takes a callback into one, called `name`, that returns a promise. One result
 * is its value; any other number of them gives an array.
 */
export default function promisify<Args extends unknown[], R>(
  fn: CallbackStyle<Args, R>,
  name?: string,
): (...args: Args) => Promise<R> {
  if (typeof fn !== 'function')
    throw new Error('Input is not of type function - promisification failed');
  const promisified = async (...args: Args) => {
    const results = await resultsOf(fn, undefined, args);
    return (results.length === 1 ? results[0] : results) as R;
  };
  return Object.defineProperty(promisified, 'name', { value: name || 'anonymous' });
}
