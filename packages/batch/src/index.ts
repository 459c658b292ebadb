import {
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  endOfTurn,
  reasonOf,
  startTimer,
  type SignalOptions,
} from '@erelong/core';
import { defer } from '@erelong/defer';
import { Batch, type LoadMany } from './batch.js';

export type { LoadMany };

/** The options of {@link batch}. */
export interface BatchOptions<K = unknown> {
  /** A batch goes as soon as it has this many keys. Default: `Infinity`. */
  maxSize?: number | undefined;
  /**
   * The milliseconds to gather keys for, from the first. Default: 0, which gathers the calls of the
   * current turn of the event loop and uses no timer.
   */
  wait?: number | undefined;
  /** Whether the wait keeps the process alive. If not, `flush` before it ends. Default: `true`. */
  ref?: boolean | undefined;
  /**
   * Names the group of a call, such as its tenant, and is called in the caller's async context. Only
   * calls of one group share a batch. Without it, `loadMany` runs in one caller's context for them all.
   */
  group?: ((key: K) => unknown) | undefined;
}

/** A function made by {@link batch}. */
export interface Batched<K, V> {
  /** @param options A number here is ignored, so that `keys.map(load)` works. */
  (key: K, options?: SignalOptions | number): Promise<V>;
  /** Sends the keys gathered so far at once, and resolves when every load so far has ended and been answered. */
  flush(): Promise<void>;
}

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
  options?: BatchOptions<NoInfer<K>>,
): Batched<K, V>;
/** Gathers single calls into one call of `loadMany`, which gives a Map. A missing key is `undefined`. */
export function batch<K, V>(
  loadMany: LoadMany<K, ReadonlyMap<K, V | PromiseLike<V>>>,
  options?: BatchOptions<NoInfer<K>>,
): Batched<K, V | undefined>;
export function batch(
  loadMany: LoadMany<unknown, unknown>,
  options?: BatchOptions<unknown>,
): Batched<unknown, unknown> {
  checkFunction('batch', 'loadMany', loadMany);
  const { maxSize = Infinity, wait = 0, ref, group } = checkOptions('batch', options);
  const most = checkCount('batch', 'maxSize', maxSize);
  checkNumber('batch', 'wait', wait);
  if (group !== undefined) checkFunction('batch', 'group', group);

  const gathering = new Map<unknown, Batch>();
  /** A promise for each batch whose callers have not all been answered. */
  const inFlight = new Set<Promise<void>>();

  function stopGathering(name: unknown, own: Batch): boolean {
    own.cancelWait?.();
    return gathering.get(name) === own && gathering.delete(name);
  }

  function track(answered: Promise<void>): void {
    inFlight.add(answered);
    void answered.then(() => inFlight.delete(answered));
  }

  function send(name: unknown, own: Batch): void {
    if (stopGathering(name, own)) track(own.dispatchAtHome?.() ?? own.dispatch(loadMany));
  }

  function open(name: unknown): Batch {
    const own: Batch = new Batch(() => stopGathering(name, own));
    gathering.set(name, own);
    if (wait > 0) own.cancelWait = startTimer(wait, () => send(name, own), ref);
    else {
      const progress = () => (gathering.get(name) === own ? own.size : undefined);
      void endOfTurn(progress).then(() => send(name, own));
    }
    if (group) {
      const turn = defer<void>();
      const answered = turn.promise.then(() => own.dispatch(loadMany));
      own.dispatchAtHome = () => {
        turn.resolve();
        return answered;
      };
    }
    return own;
  }

  function load(key: unknown, options?: SignalOptions | number): Promise<unknown> {
    const signal =
      options && typeof options !== 'number' ? checkOptions('batch', options).signal : undefined;
    if (signal?.aborted) return Promise.reject(reasonOf(signal));
    let name: unknown;
    try {
      name = group?.(key);
    } catch (error) {
      return Promise.reject(error);
    }
    const own = gathering.get(name) ?? open(name);
    const value = own.add(key, signal);
    if (own.size >= most) send(name, own);
    return value;
  }

  async function flush(): Promise<void> {
    for (const [name, own] of [...gathering]) send(name, own);
    await Promise.all(inFlight);
  }

  return Object.assign(load, { flush });
}
