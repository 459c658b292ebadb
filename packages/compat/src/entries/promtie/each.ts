import { each as nativeEach } from '@erelong/each';
import { withArray, type Items, type Visitor } from '../../promtie/arrays.js';

/** Calls `fn` for one item after another, and resolves to the awaited items. */
export default function each<T>(array: Items<T>, fn: Visitor<T>): Promise<T[]>;
/** The same, for `then`. */
export default function each<T>(fn: Visitor<T>): (array: Items<T>) => Promise<T[]>;
export default function each(...args: unknown[]): unknown {
  return withArray('each', args, (array, fn: Visitor<unknown>) => nativeEach(array, fn));
}
