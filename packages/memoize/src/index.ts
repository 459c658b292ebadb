import {
  attempt,
  checkFunction,
  checkNumber,
  checkOptions,
  Line,
  now,
  type Linked,
} from '@erelong/core';
import { Trie } from './trie.js';

/** The options of {@link memoize}. */
export interface MemoizeOptions<A extends unknown[] = unknown[]> {
  /** Gives the key of a call, whose `this` it gets. By default all arguments count, by identity, and `this` does not. */
  key?: ((...args: A) => unknown) | undefined;
  /** The milliseconds that a result stays fresh, from when it arrives. Default: `Infinity`. */
  ttl?: number | undefined;
  /**
   * For how many milliseconds after that it is still served while a new one is fetched, or `true`
   * for any length of time. Default: 0.
   */
  stale?: number | boolean | undefined;
  /** The most results to keep. The least recently used goes first. Default: 1000. */
  max?: number | undefined;
}

/** A function made by {@link memoize}. */
export interface Memoized<A extends unknown[], R> {
  (...args: A): Promise<R>;
  /** Forgets the result for these arguments, or the call in flight. Tells whether there was one. */
  delete(...args: A): boolean;
  /** Forgets everything. Calls in flight still settle, but are not kept. */
  clear(): void;
}

interface Entry<R> extends Linked<Entry<R>> {
  path: unknown[];
  flight: Promise<R> | undefined;
  /** Set while the entry stands in the line of results. */
  result: { value: R; expiry: number } | undefined;
}

/**
 * Wraps `fn` so that calls with the same arguments share one call, and then its result. A failure is
 * not kept.
 *
 * Every argument counts, so as a callback of `map` it also sees the index: pass `key: (id) => id`.
 * `this` does not count, so instances share a memoized method's results unless `key` tells them apart.
 *
 * @example
 * const getUser = memoize((id: string) => loadUser(id), { ttl: 60_000, stale: 10_000 });
 */
export function memoize<A extends unknown[], R>(
  fn: (...args: A) => R | PromiseLike<R>,
  options?: NoInfer<MemoizeOptions<A>>,
): Memoized<A, R> {
  checkFunction('memoize', 'fn', fn);
  const { key, ttl = Infinity, stale = 0, max = 1000 } = checkOptions('memoize', options);
  if (key !== undefined) checkFunction('memoize', 'key', key);
  checkNumber('memoize', 'ttl', ttl);
  checkNumber('memoize', 'max', max);
  const grace =
    stale === true ? Infinity : checkNumber('memoize', 'stale', stale === false ? 0 : stale);

  let entries = new Trie<Entry<R>>();
  // Least recently used first. Calls in flight are not in it, so they are never evicted.
  let results = new Line<Entry<R>>();
  let size = 0;

  const pathOf = (receiver: unknown, args: A) => (key ? [key.apply(receiver, args)] : args);

  function setResult(entry: Entry<R>, result: Entry<R>['result']): void {
    if (entry.result) {
      results.remove(entry);
      size--;
    }
    entry.result = result;
    if (result) {
      results.push(entry);
      size++;
    } else if (!entry.flight) entries.delete(entry.path);
  }

  function launch(entry: Entry<R>, call: () => R | PromiseLike<R>): Promise<R> {
    const land = (result?: Entry<R>['result']) => {
      // It may have been deleted or cleared meanwhile.
      if (entries.get(entry.path) !== entry) return;
      entry.flight = undefined;
      setResult(entry, result ?? entry.result);
      while (size > max) setResult(results.first!, undefined);
    };
    entry.flight = attempt(call);
    entry.flight.then(
      (value) => land(ttl + grace > 0 ? { value, expiry: now() + ttl } : undefined),
      () => land(),
    );
    return entry.flight;
  }

  async function memoized(this: unknown, ...args: A): Promise<R> {
    const path = pathOf(this, args);
    let entry = entries.get(path);
    if (!entry) {
      entry = { path, flight: undefined, result: undefined, ahead: undefined, behind: undefined };
      entries.set(path, entry);
    }
    const { result } = entry;
    const overdue = result ? now() - result.expiry : Infinity;
    const flight = overdue >= 0 && (entry.flight ?? launch(entry, () => fn.apply(this, args)));
    if (flight && overdue >= grace) return flight;
    // Unless `fn` has just deleted it, this makes it the most recently used.
    if (entries.get(path) === entry && entry.result) setResult(entry, result);
    return result!.value;
  }

  return Object.assign(memoized, {
    delete(this: unknown, ...args: A) {
      const entry = entries.get(pathOf(this, args));
      if (!entry) return false;
      entry.flight = undefined;
      setResult(entry, undefined);
      return true;
    },
    clear() {
      entries = new Trie();
      results = new Line();
      size = 0;
    },
  });
}
