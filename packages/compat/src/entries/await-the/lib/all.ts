import { observe } from '@erelong/core';
import {
  entriesOf,
  runEntries,
  type Collection,
  type LimitOptions,
} from '../../../await-the/collection.js';

/** Resolves to the results of a collection of functions, promises and values. */
export default function all<T>(
  collection: Collection<T>,
  options?: LimitOptions,
): Promise<Awaited<T extends () => infer R ? R : T>[]>;
export default function all(
  collection: Collection<unknown>,
  options?: LimitOptions,
): Promise<unknown[]> {
  // A promise may reject long before its turn.
  const entries = entriesOf(collection).map(([key, work]): [unknown, unknown] => [
    key,
    observe(work),
  ]);
  return runEntries(
    entries,
    (work) => (typeof work === 'function' ? (work as () => unknown)() : work),
    options,
  );
}
