import {
  inOrder,
  mapEntries,
  readCallback,
  runCollection,
  type CollectionOptions,
  type Context,
  type Entries,
} from '@erelong/core';

type KeyOf<T> =
  T extends ReadonlyMap<infer K, unknown> ? K : `${Exclude<keyof Entries<T>, symbol>}`;

type ValueOf<T> = Awaited<
  T extends ReadonlyMap<unknown, infer V> ? V : Entries<T>[Exclude<keyof Entries<T>, symbol>]
>;

type Fn<T, R, C> = (value: ValueOf<T>, key: KeyOf<T>, context: NoInfer<C>) => R | PromiseLike<R>;

type AllOf<T, R> = { [K in keyof T]: R };

/** What {@link mapValues} resolves to: a Map or an object like `T`, with values of type `R`. */
export type MappedValues<T, R> =
  T extends ReadonlyMap<infer K, unknown> ? Map<K, R> : AllOf<Entries<T>, R>;

/**
 * Calls `fn(value, key, context)` for every entry of an object or a Map, and resolves to a new one
 * with the same keys in the same order. Concurrency is unlimited by default.
 *
 * @example
 * const texts = await mapValues({ a: 'a.txt', b: 'b.txt' }, (path) => readFile(path, 'utf8'));
 */
export function mapValues<T extends object, R, C extends Context = Context>(
  input: T | PromiseLike<T>,
  fn: Fn<T, R, C>,
  options?: CollectionOptions<NoInfer<ValueOf<T>>, C>,
): Promise<MappedValues<T, R>>;
/** Maps the values of an object or a Map with `fn(value, key, context)`, under `options`. */
export function mapValues<T extends object, R, C extends Context = Context>(
  input: T | PromiseLike<T>,
  options: CollectionOptions<NoInfer<ValueOf<T>>, C> | undefined,
  fn: Fn<T, R, C>,
): Promise<MappedValues<T, R>>;
/** Makes a function for `.then`. The options go last, since first they would pass for the input. */
export function mapValues<T extends object, R, C extends Context = Context>(
  fn: Fn<T, R, C>,
  options?: CollectionOptions<NoInfer<ValueOf<T>>, C>,
): (input: T) => Promise<MappedValues<T, R>>;
export function mapValues(...args: unknown[]): unknown {
  const isCurried = typeof args[0] === 'function';
  const [first, second] = isCurried ? args : args.slice(1);
  const [fn, settings] = readCallback('mapValues', Infinity, first, second);
  const convert = (values: unknown[], keys: unknown[]) =>
    runCollection(values, settings, (_values, copy) =>
      inOrder(copy, (value, index, context) => fn(value, keys[index], context)),
    );
  const run = (input: unknown) => mapEntries('mapValues', input, settings.signal, convert);
  return isCurried ? run : run(args[0]);
}
