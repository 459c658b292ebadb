import { times } from '@erelong/times';
import { nextTurn } from '../common/turn.js';
import type { Eventually } from '../common/types.js';

/** An array, a Set, a Map or an object of `T`. Null counts as empty. */
export type Collection<T> =
  | readonly T[]
  | ReadonlySet<T>
  | ReadonlyMap<unknown, T>
  | Readonly<Record<string, T>>
  | null
  | undefined;

/** The key of an item: an index, a property name or a Map's key. A Set's items are their own keys. */
export type KeyOf<C> = C extends readonly unknown[]
  ? number
  : C extends ReadonlyMap<infer K, unknown> | ReadonlySet<infer K>
    ? K
    : string;

/** The work for one item. */
export type Task<T, C, R = unknown> = (value: T, key: KeyOf<C>) => Eventually<R>;

/** The options of the collection functions. */
export interface LimitOptions {
  /** The most tasks in progress at once. Default: no limit. */
  limit?: number | undefined;
  /** Overrides `limit`. */
  concurrency?: number | undefined;
}

/** The keys and values of a collection. */
export function entriesOf<T, C>(collection: C & Collection<T>): [KeyOf<C>, T][] {
  const source = Object(collection) as { entries?: () => Iterable<unknown> };
  const hasEntries = Symbol.iterator in source && typeof source.entries === 'function';
  return (hasEntries ? [...source.entries!()] : Object.entries(source)) as [KeyOf<C>, T][];
}

/** Runs `task` for each entry, each in a turn of its own, and resolves to the results. */
export async function runEntries<K, T, R>(
  entries: [K, T][],
  task: (value: T, key: K, index: number) => Eventually<R>,
  options?: LimitOptions,
): Promise<R[]> {
  const concurrency = options?.concurrency ?? options?.limit;
  return times(entries.length, { concurrency }, async (index, { signal }) => {
    await nextTurn();
    if (signal.aborted) throw signal.reason;
    const [key, value] = entries[index]!;
    return task(value, key, index);
  });
}
