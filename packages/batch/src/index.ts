import {
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  reasonOf,
  startTimer,
  type SignalOptions,
} from '@erelong/core';
import { Batch, type LoadMany } from './batch.js';

export type { LoadMany };

/** The options of {@link batch}. */
export interface BatchOptions {
  /** A batch goes as soon as it has this many keys. Default: `Infinity`. */
  maxSize?: number | undefined;
  /**
   * The milliseconds to gather keys for, from the first. Default: 0, which gathers the calls of the
   * current burst of promise activity and uses no timer.
   */
  wait?: number | undefined;
}

/** A function made by {@link batch}. */
export interface Batched<K, V> {
  /** @param options A number here is ignored, so that `keys.map(load)` works. */
  (key: K, options?: SignalOptions | number): Promise<V>;
  /** Sends the keys gathered so far at once, and resolves when their callers have been answered. */
  flush(): Promise<void>;
}

// With no wait, a batch goes once this many microtasks have passed without a new key. That lets in
// callers that are a few `await`s behind, and unlike a timer it works under fake timers.
const QUIET_TICKS = 8;

/**
 * Gathers single calls into one call of `loadMany(keys, { signal })`, which gives an array with a
 * value, or a promise, for each key. Its signal aborts when every caller has.
 *
 * @example
 * const getUser = batch((ids: string[]) => loadUsers(ids), { maxSize: 100 });
 * const [a, b] = await Promise.all([getUser('a'), getUser('b')]);
 */
export function batch<K, V>(
  loadMany: LoadMany<K, readonly (V | PromiseLike<V>)[]>,
  options?: BatchOptions,
): Batched<K, V>;
/** Gathers single calls into one call of `loadMany`, which gives a Map. A missing key is `undefined`. */
export function batch<K, V>(
  loadMany: LoadMany<K, ReadonlyMap<K, V | PromiseLike<V>>>,
  options?: BatchOptions,
): Batched<K, V | undefined>;
export function batch(
  loadMany: LoadMany<unknown, unknown>,
  options?: BatchOptions,
): Batched<unknown, unknown> {
  checkFunction('batch', 'loadMany', loadMany);
  const { maxSize = Infinity, wait = 0 } = checkOptions('batch', options);
  const most = checkCount('batch', 'maxSize', maxSize);
  checkNumber('batch', 'wait', wait);
  let gathering: Batch | undefined;

  function take(): Batch | undefined {
    const taken = gathering;
    gathering = undefined;
    taken?.cancelWait?.();
    return taken;
  }

  const flush = () => take()?.dispatch(loadMany) ?? Promise.resolve();

  async function flushWhenQuiet(own: Batch): Promise<void> {
    for (let quiet = 0; quiet < QUIET_TICKS; quiet++) {
      const { size } = own;
      await Promise.resolve();
      if (gathering !== own) return;
      if (own.size > size) quiet = 0;
    }
    return flush();
  }

  function open(): Batch {
    const own = new Batch(() => gathering === own && take());
    if (wait > 0) own.cancelWait = startTimer(wait, () => void flush());
    else void flushWhenQuiet(own);
    return own;
  }

  function load(key: unknown, options?: SignalOptions | number): Promise<unknown> {
    const signal =
      options && typeof options !== 'number' ? checkOptions('batch', options).signal : undefined;
    if (signal?.aborted) return Promise.reject(reasonOf(signal));
    gathering ??= open();
    const value = gathering.add(key, signal);
    if (gathering.size >= most) void flush();
    return value;
  }

  return Object.assign(load, { flush });
}
