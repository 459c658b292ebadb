// The work behind the collection methods, on native promises.
import { isThenable } from '@erelong/core';
import { map } from '@erelong/map';
import { quorum } from '@erelong/quorum';
import { semaphore } from '@erelong/semaphore';
import { tagOf } from './errors.js';
import type { Visitor } from './types.js';

/** The options of `map` and `filter`. */
export interface ConcurrencyOption {
  /** The most callbacks in progress at once. Default, and for 0: no limit. */
  concurrency?: number | undefined;
}

/** A copy of the items of `list`. An array keeps its holes. */
export function itemsOf(list: unknown): unknown[] {
  if (Array.isArray(list)) return list.slice();
  if (Symbol.iterator in Object(list)) return [...(list as Iterable<unknown>)];
  throw new TypeError(`expecting an array or an iterable object but got ${tagOf(list)}`);
}

/** The limit that `options` ask for. */
export function limitOf(options: ConcurrencyOption = {}): number {
  if (typeof options !== 'object' || !options) {
    throw new TypeError(`options argument must be an object but it is ${tagOf(options)}`);
  }
  const { concurrency = 0 } = options;
  if (typeof concurrency !== 'number') {
    throw new TypeError(`'concurrency' must be a number but it is ${tagOf(concurrency)}`);
  }
  return concurrency >= 1 ? concurrency : Infinity;
}

/** Maps each item as soon as it has fulfilled. Unlike in `map`, it takes no slot while it is awaited. */
export function mapWhenReady<R>(
  items: unknown[],
  fn: Visitor<unknown, R>,
  concurrency: number,
): Promise<R[]> {
  if (concurrency === Infinity || !items.some(isThenable)) {
    return map(items, { concurrency }, (item, index) => fn(item, index, items.length));
  }
  const slots = semaphore(concurrency);
  return map(items, async (item, index, _items, { signal }) => {
    const release = await slots.acquire({ signal });
    signal.throwIfAborted();
    const result = await fn(item, index, items.length);
    // A failure keeps its slot, or the next item would start before the map has stopped.
    release();
    return result;
  });
}

/** The first `count` values to fulfil. If too many reject, `combine` gets their errors as they came. */
export function firstValues(
  items: unknown[],
  count: number,
  combine: (errors: unknown[]) => unknown,
): Promise<unknown[]> {
  const errors: unknown[] = [];
  const promises = Array.from(items, (item) => Promise.resolve(item));
  for (const promise of promises) promise.catch((error) => errors.push(error));
  if (!Number.isInteger(count) || count < 0) throw new TypeError('expecting a positive integer');
  if (count > items.length) {
    throw new RangeError(
      `Input array must contain at least ${count} items but contains only ${items.length} items`,
    );
  }
  return quorum(promises, count).catch(() => Promise.reject(combine(errors.slice())));
}
