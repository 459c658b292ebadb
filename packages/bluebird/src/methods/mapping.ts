// The methods that call a function for each item. They run on erelong's own engine.
import {
  isLazyThenable,
  isThenable,
  Link,
  observe,
  passOn,
  type SignalOptions,
} from '@erelong/core';
import { each } from '@erelong/each';
import { map } from '@erelong/map';
import { reduce } from '@erelong/reduce';
import { semaphore } from '@erelong/semaphore';
import { cast, castThenable, Chain, create, rejected, type Library } from '../chain.js';
import { expectFunction, tagOf } from '../errors.js';
import type { AnyFunction, ConcurrencyOption } from '../types/shared.js';
import { allOf, itemsOf, withValue } from './groups.js';

type Visit = (item: unknown, index: number) => unknown;

/** One call: its promise, and the promises that it waits for, which are cancelled with it. */
class Mapping {
  readonly promise: Chain;
  /** Stops the engine when the call is cancelled. */
  readonly options: SignalOptions | undefined;
  readonly #awaited: Set<Chain> | undefined;

  constructor(library: Library) {
    this.promise = create(library);
    if (!library._settings.cancellation) return;
    const link = new Link();
    const awaited = (this.#awaited = new Set());
    this.options = passOn(link);
    this.promise._onCancel(() => {
      link.abort();
      for (const promise of awaited) promise._cancel();
    });
  }

  /** `value` as the engine is quickest with it: a plain value if there is one yet, or else a native promise. */
  readonly unwrap = (value: unknown): unknown => {
    if (!Chain._is(value)) return value;
    if (value._state === 'fulfilled') return value._outcome;
    if (this.#awaited) this.#track(this.#awaited, value);
    return value._toNative();
  };

  unwrapAll(items: unknown[]): void {
    for (let index = 0; index < items.length; index++) {
      items[index] = observe(this.unwrap(this.#started(items[index])));
    }
  }

  /** Bluebird calls every item's `then` at once, a lazy one's too. */
  #started(item: unknown): unknown {
    return isLazyThenable(item) ? cast(this.promise._library, item) : item;
  }

  #track(awaited: Set<Chain>, promise: Chain): void {
    awaited.add(promise);
    promise._watch({
      settled: () => {
        awaited.delete(promise);
        if (promise._state !== 'cancelled') return;
        // What is cancelled from inside leaves the other items alone.
        awaited.clear();
        this.promise._settleCancelled();
      },
    });
  }

  follow(work: Promise<unknown>): Chain {
    const { promise } = this;
    work.then(
      (value) => promise._resolve(value),
      (error) => promise._reject(error),
    );
    return promise;
  }
}

function limitOf(options: ConcurrencyOption = {}): number {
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
function mapWhenReady(
  items: unknown[],
  visit: Visit,
  options: SignalOptions & { concurrency: number },
): Promise<unknown[]> {
  const { concurrency, signal } = options;
  if (concurrency === Infinity || !items.some(isThenable)) {
    return map(items, options, (item, index) => visit(item, index));
  }
  const slots = semaphore(concurrency);
  return map(items, { signal }, async (item, index, _items, context) => {
    const release = await slots.acquire(context);
    if (context.signal.aborted) return;
    const result = await visit(item, index);
    // A failure keeps its slot, or the next item would start before the map has stopped.
    release();
    return result;
  });
}

type Work = (
  items: unknown[],
  call: (...args: unknown[]) => unknown,
  mapping: Mapping,
) => Promise<unknown>;

/** A failure that is known already stops the work before the next item, as a throw does. */
function throwIfRejected(value: unknown): unknown {
  if (!Chain._is(value) || value._state !== 'rejected') return value;
  value._markHandled();
  throw value._outcome;
}

/** Does `work` on the items of `list`, with `fn` bound as `source` is. */
function startWork(source: Chain, list: unknown, fn: AnyFunction, work: Work): Chain {
  const mapping = new Mapping(source._library);
  const call = (...args: unknown[]) =>
    mapping.unwrap(throwIfRejected(Reflect.apply(fn, source._binding?.thisArg, args)));
  return mapping.follow(work(itemsOf(list), call, mapping));
}

/** Misuse is a rejection, and does not wait for `source`. */
function checked(source: Chain, fn: unknown, start: () => Chain): Chain {
  try {
    expectFunction(fn);
    return start();
  } catch (error) {
    return rejected(source._library, error);
  }
}

/** For `map` and `filter`, which read their list only when they start. */
function inParallel(source: Chain, fn: AnyFunction, options: unknown, isFilter: boolean): Chain {
  return checked(source, fn, () => {
    const concurrency = limitOf(options as ConcurrencyOption | undefined);
    const work: Work = (items, call, mapping) => {
      const failedAt = items.findIndex((item) => Chain._is(item) && item._state === 'rejected');
      const failed = items[failedAt];
      mapping.unwrapAll(items);
      if (failed && concurrency === Infinity) items[failedAt] = undefined;
      const values: unknown[] = [];
      const visit: Visit = (item, index) => {
        if (index === failedAt) throwIfRejected(failed);
        if (isFilter) values[index] = item;
        return call(item, index, items.length);
      };
      const results = mapWhenReady(items, visit, { ...mapping.options, concurrency });
      return isFilter ? results.then((passed) => values.filter((_, at) => passed[at])) : results;
    };
    return source._then((list: unknown) => startWork(source, list, fn, work));
  });
}

/** For the methods that take one item after another, which copy their list at once and start later. */
function inSeries(source: Chain, fn: AnyFunction, work: Work): Chain {
  const later: Work = async (items, call, mapping) => {
    mapping.unwrapAll(items);
    await Promise.resolve();
    return work(items, call, mapping);
  };
  return checked(source, fn, () => withValue(source, (list) => startWork(source, list, fn, later)));
}

export const mappingMembers: Record<string, unknown> & ThisType<Chain> = {
  map(fn: AnyFunction, options?: unknown) {
    return inParallel(this, fn, options, false);
  },
  filter(fn: AnyFunction, options?: unknown) {
    return inParallel(this, fn, options, true);
  },
  each(fn: AnyFunction) {
    return inSeries(this, fn, async (items, call, { options }): Promise<unknown> => {
      const visited = await each(items, call, options);
      // It answers with the list as that is by now.
      const list = this._outcome;
      if (!Array.isArray(list) && !(list instanceof Set)) return visited;
      return allOf(this._library, [...(list as Iterable<unknown>)])._toNative();
    });
  },
  mapSeries(fn: AnyFunction) {
    return inSeries(this, fn, async (items, call, { options }) => {
      const results: unknown[] = [];
      await each(items, async (...args) => results.push(await call(...args)), options);
      return results;
    });
  },
  reduce(fn: AnyFunction, initial?: unknown) {
    const seed = castThenable(this._library, initial);
    seed?._markHandled();
    return inSeries(this, fn, (items, call, { options, unwrap }) =>
      reduce(
        items,
        (total, item, index, length) => call(total, item, index, length),
        seed ? unwrap(seed) : initial,
        options,
      ),
    );
  },
};

/** The static form of a method for a promise of a list, which takes the list first. */
export function listStatic(library: Library, name: string) {
  return (list: unknown, ...args: unknown[]): unknown => {
    const promise = cast(library, list) as unknown as Record<
      string,
      (...args: unknown[]) => unknown
    >;
    return promise[name]!(...args);
  };
}
