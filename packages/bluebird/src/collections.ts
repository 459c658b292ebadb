import { isThenable } from '@erelong/core';
import { map } from '@erelong/map';
import { props } from '@erelong/props';
import { reduce } from '@erelong/reduce';
import type { Bluebird } from './bluebird.js';
import { AggregateError, expectFunction } from './errors.js';
import type { PromiseInspection } from './inspection.js';
import { firstValues, itemsOf, limitOf, mapWhenReady, type ConcurrencyOption } from './lists.js';
import { Shorthands } from './shorthands.js';
import type { AnyFunction, AwaitedEach, ItemOf, List, Resolvable, Visitor } from './types.js';

type Reducer<T, R> = (total: R, item: T, index: number, length: number) => Resolvable<R>;
type Tuple = readonly unknown[] | [];
type AllOf<T> = T extends Tuple ? AwaitedEach<T> : ItemOf<T>[];
type PropsOf<T> = T extends ReadonlyMap<infer K, infer V> ? Map<K, Awaited<V>> : AwaitedEach<T>;

/** The methods for a promise of a list. Each has a static form, which takes the list first. */
export class Collections<T> extends Shorthands<T> {
  /** What `some` and `any` reject with. */
  static AggregateError = AggregateError;

  /** The values of all items, in order. */
  static all<L extends Tuple | Iterable<unknown>>(list: Resolvable<L>): Bluebird<AllOf<L>> {
    return this.listOf(list).all() as Bluebird<never>;
  }

  /** An object or a Map like `object`, with its values awaited. */
  static props<O extends object>(object: Resolvable<O>): Bluebird<PropsOf<O>> {
    return this.resolve(object).props();
  }

  /** Settles as the first item to settle. With no items it stays pending. */
  static race<T>(list: List<T>): Bluebird<T> {
    return this.listOf(list).race();
  }

  /** The first value to fulfil. */
  static any<T>(list: List<T>): Bluebird<T> {
    return this.listOf(list).any();
  }

  /** The first `count` values, in order of fulfilment. */
  static some<T>(list: List<T>, count: number): Bluebird<T[]> {
    return this.listOf(list).some(count);
  }

  /** The outcome of every item. */
  static settle<T>(list: List<T>): Bluebird<PromiseInspection<T>[]> {
    return this.listOf(list).settle();
  }

  /** Maps each item as soon as it has fulfilled. */
  static map<T, R>(list: List<T>, fn: Visitor<T, R>, options?: ConcurrencyOption): Bluebird<R[]> {
    return this.listOf(list).map(fn, options);
  }

  /** Keeps the items that pass `fn`. */
  static filter<T>(list: List<T>, fn: Visitor<T>, options?: ConcurrencyOption): Bluebird<T[]> {
    return this.listOf(list).filter(fn, options);
  }

  /** Maps one item after another. */
  static mapSeries<T, R>(list: List<T>, fn: Visitor<T, R>): Bluebird<R[]> {
    return this.listOf(list).mapSeries(fn);
  }

  /** Calls `fn` for one item after another, and resolves to the items. */
  static each<T>(list: List<T>, fn: Visitor<T>): Bluebird<T[]> {
    return this.listOf(list).each(fn);
  }

  /** Reduces the items. Without `initial`, the first item is the first total. */
  static reduce<T, R = T>(list: List<T>, fn: Reducer<T, R>, initial?: Resolvable<R>): Bluebird<R> {
    return this.listOf(list).reduce(fn, initial);
  }

  /** Awaits its arguments, and calls the last, a function, with the values of the others. */
  static join<Args extends unknown[], R>(
    ...args: [...Args, (...values: AwaitedEach<Args>) => Resolvable<R>]
  ): Bluebird<R>;
  /** The values of its arguments. */
  static join<Args extends unknown[]>(...args: Args): Bluebird<AwaitedEach<Args>>;
  static join(...args: unknown[]): Bluebird<unknown> {
    const handler = args.length > 1 && typeof args.at(-1) === 'function' ? args.pop() : undefined;
    return handler ? this.listOf(args).spread(handler as () => unknown) : this.all(args);
  }

  /** A promise of `list`. An array is copied now, since the caller may go on to change it. */
  protected static listOf<T>(list: List<T>): Bluebird<T[]> {
    return this.resolve((Array.isArray(list) ? list.slice() : list) as T[]);
  }

  /** The values of all items, in order. */
  all(): Bluebird<AllOf<T>> {
    return this.withItems((items) => Promise.all(items) as Promise<never>);
  }

  /** Awaits the items, and calls `fn` with their values as its arguments. */
  spread<R>(
    fn: (...values: T extends Tuple ? AwaitedEach<T> : ItemOf<T>[]) => Resolvable<R>,
  ): Bluebird<R> {
    return this.withItems(
      (items, call) => Promise.all(items).then((values) => call(...values) as R),
      fn,
    );
  }

  /** An object or a Map like the value, with its values awaited. */
  props(): Bluebird<PropsOf<T>> {
    return this.then((object) => {
      if (Object(object) !== object) throw new TypeError('cannot await properties of a non-object');
      return props(object as object) as Promise<PropsOf<T>>;
    });
  }

  /** Settles as the first item to settle. With no items it stays pending. */
  race(): Bluebird<ItemOf<T>> {
    // `filter` drops the holes of a sparse array.
    return this.withItems((items) => Promise.race(items.filter(() => true)) as Promise<ItemOf<T>>);
  }

  /** The first value to fulfil. */
  any(): Bluebird<ItemOf<T>> {
    return this.some(1).then(([value]) => value!);
  }

  /** The first `count` values, in order of fulfilment. */
  some(count: number): Bluebird<ItemOf<T>[]> {
    const combine = (errors: unknown[]) =>
      Object.assign(new AggregateError(), errors, { length: errors.length });
    return this.withItems((items) => firstValues(items, count, combine) as Promise<ItemOf<T>[]>);
  }

  /** The outcome of every item. */
  settle(): Bluebird<PromiseInspection<ItemOf<T>>[]> {
    return this.withItems((items) =>
      Promise.all(Array.from(items, (item) => this.library.resolve(item as ItemOf<T>).reflect())),
    );
  }

  /** Maps each item as soon as it has fulfilled. */
  map<R>(fn: Visitor<ItemOf<T>, R>, options?: ConcurrencyOption): Bluebird<R[]> {
    return this.withItems(
      (items, call) => mapWhenReady(items, call as () => R, limitOf(options)),
      fn,
    );
  }

  /** Keeps the items that pass `fn`. */
  filter(fn: Visitor<ItemOf<T>>, options?: ConcurrencyOption): Bluebird<ItemOf<T>[]> {
    return this.withItems(async (items, call) => {
      const keep: Visitor<unknown, unknown[]> = async (item, ...rest) =>
        (await call(item, ...rest)) ? [item] : [];
      return (await mapWhenReady(items, keep, limitOf(options))).flat() as ItemOf<T>[];
    }, fn);
  }

  /** Maps one item after another. */
  mapSeries<R>(fn: Visitor<ItemOf<T>, R>): Bluebird<R[]> {
    return this.withItems(
      (items, call) =>
        map(items, { concurrency: 1 }, (item, index) => call(item, index, items.length) as R),
      fn,
    );
  }

  /** Calls `fn` for one item after another, and resolves to the items. */
  each(fn: Visitor<ItemOf<T>>): Bluebird<ItemOf<T>[]> {
    return this.withItems(
      (items, call) =>
        map(items, { concurrency: 1 }, async (item, index) => {
          await call(item, index, items.length);
          return item as ItemOf<T>;
        }),
      fn,
    );
  }

  /** Reduces the items. Without `initial`, the first item is the first total. */
  reduce<R = ItemOf<T>>(fn: Reducer<ItemOf<T>, R>, initial?: Resolvable<R>): Bluebird<R> {
    const seed = isThenable(initial) ? this.library.resolve(initial) : undefined;
    seed?.suppressUnhandledRejections();
    return this.withItems(
      (items, call) =>
        reduce(
          items,
          (total: R, item, index, length) => call(total, item, index, length) as R,
          (seed ?? initial) as R,
        ),
      fn,
    );
  }

  /** Hands the items of the value to `work`, and `fn` with the `this` that the chain is bound to. */
  protected withItems<R>(
    work: (items: unknown[], call: (...args: unknown[]) => unknown) => Resolvable<R>,
    ...fn: [AnyFunction?]
  ): Bluebird<R> {
    return this.then(function (this: unknown, list) {
      fn.forEach(expectFunction);
      return work(itemsOf(list), (...args) => Reflect.apply(fn[0]!, this, args) as unknown);
    });
  }
}
