// The public types. Where a method has two sets of type parameters, the later one is that of
// `@types/bluebird`, for programs that spell them out.
import type { PromiseInspection, ResourceDisposer } from '../inspection.js';
import type {
  AwaitedEach,
  CatchFilter,
  ConcurrencyOption,
  Config,
  CoroutineOptions,
  ErrorClass,
  ErrorList,
  Executor,
  Filtered,
  FromNodeOptions,
  Handler,
  ItemOf,
  List,
  NodeCallback,
  Operational,
  PromisifyAllOptions,
  PromisifyOptions,
  Reason,
  Reducer,
  Resolvable,
  SpreadOption,
  Visitor,
  YieldHandler,
} from './shared.js';

type Tuple = readonly unknown[] | [];
type AllOf<T> = T extends Tuple ? AwaitedEach<T> : ItemOf<T>[];
type PropsOf<T> = T extends ReadonlyMap<infer K, infer V> ? Map<K, Awaited<V>> : AwaitedEach<T>;
type MethodOf<T, K extends keyof T> = Extract<T[K], (...args: never[]) => unknown>;
type ResourceOf<T> = Awaited<T> extends ResourceDisposer<infer R> ? R : Awaited<T>;
type ResourcesOf<Args> = { -readonly [K in keyof Args]: ResourceOf<Args[K]> };
type Routine<R> = Generator<unknown, R, Reason>;

/** A native promise with Bluebird's methods. */
// prettier-ignore
export interface Bluebird<T> {
  readonly [Symbol.toStringTag]: string;

  /** Attaches handlers for the value, the error and progress, and gives a promise of their result. */
  then<A = T, B = never>(onFulfilled?: Handler<T, A> | null, onRejected?: Handler<Reason, B> | null, onProgress?: Handler<Reason> | null): Bluebird<A | B>;
  /** Handles an error. */
  catch<R = never>(handler?: Handler<Reason, R> | null): Bluebird<T | R>;
  /** Handles an error that matches one of the filters, and passes any other on. */
  catch<R>(...args: Filtered<Handler<Reason, R>>): Bluebird<T | R>;
  catch<R, E>(filter: CatchFilter, handler: Handler<E, R>): Bluebird<T | R>;
  /** The same as `catch`. */
  caught: Bluebird<T>['catch'];
  /** Handles only operational errors, such as those that a promisified function reports. */
  error<R>(handler: Handler<Reason, R>): Bluebird<T | R>;
  /** Turns an error, if it matches the filters, into a value. */
  catchReturn<R>(...args: Filtered<R>): Bluebird<T | Awaited<R>>;
  /** Replaces an error, if it matches the filters, with another. */
  catchThrow(...args: Filtered<unknown>): Bluebird<T>;
  /** Awaits a handler for an error that matches the filters, and passes the error on. */
  tapCatch(...args: Filtered<Handler<Reason>>): Bluebird<T>;
  /** Awaits a handler for the value, and passes the value on. */
  tap(handler?: Handler<T> | null): Bluebird<T>;
  /** Awaits a handler for any outcome, a cancellation included, and passes the outcome on. */
  finally(handler?: (() => unknown) | null): Bluebird<T>;
  /** The same as `finally`. */
  lastly: Bluebird<T>['finally'];
  /** Like `then`, but ends the chain: an error that is left becomes an uncaught exception. */
  done<R = unknown>(onFulfilled?: Handler<T, R> | null, onRejected?: Handler<Reason, R> | null, onProgress?: Handler<Reason> | null): void;
  /** Attaches a progress handler. */
  progressed(handler: Handler<Reason>): Bluebird<T>;
  /** A promise whose handlers, and those further down the chain, get `thisArg`, awaited, as `this`. */
  bind(thisArg: unknown): Bluebird<T>;
  /** Replaces the value. */
  return<R = void>(value?: R): Bluebird<Awaited<R>>;
  /** The same as `return`. */
  thenReturn: Bluebird<T>['return'];
  /** Replaces the value with an error. */
  throw(reason: unknown): Bluebird<never>;
  /** The same as `throw`. */
  thenThrow: Bluebird<T>['throw'];
  /** A property of the value. A negative index counts from the end. */
  get<V, K extends keyof V>(this: PromiseLike<V>, key: K): Bluebird<Awaited<V[K]>>;
  /** Calls a method of the value. */
  call<V, K extends keyof V>(this: PromiseLike<V>, name: K, ...args: unknown[]): Bluebird<Awaited<ReturnType<MethodOf<V, K>>>>;
  /** Holds the value back for `ms`. */
  delay(ms: number): Bluebird<T>;
  /** Rejects unless it settles within `ms`: with `error`, or a `TimeoutError` with that message. */
  timeout(ms: number, error?: string | Error): Bluebird<T>;
  /** Calls `callback`, if it is a function, with the outcome. */
  asCallback(callback?: ((error: Reason, value: T) => void) | null, options?: SpreadOption): this;
  /** The same as `asCallback`. */
  nodeify: Bluebird<T>['asCallback'];
  /** Pairs the promised resource with the way to give it back. If that fails, it is an uncaught exception. */
  disposer(dispose: (resource: T, outcome: PromiseInspection<unknown>) => unknown): ResourceDisposer<T>;

  /** Its state at this moment. */
  inspect(): PromiseInspection<T>;
  /** A promise that fulfils with the outcome of this one, whichever it is. */
  reflect(): Bluebird<PromiseInspection<T>>;
  /** Whether it has not settled yet. */
  isPending(): boolean;
  /** Whether it has fulfilled. */
  isFulfilled(): boolean;
  /** Whether it has rejected. */
  isRejected(): boolean;
  /** Whether it has fulfilled or rejected. */
  isResolved(): boolean;
  /** Its value. Throws a TypeError if it has not fulfilled. */
  value(): T;
  /** Its error, which then counts as handled. Throws a TypeError if it has not rejected. */
  reason(): Reason;
  /** Its state, for `JSON.stringify`. */
  toJSON(): { isFulfilled: boolean; isRejected: boolean; fulfillmentValue?: T | undefined; rejectionReason: unknown };
  /** Keeps a rejection of this promise from being reported. */
  suppressUnhandledRejections(): void;

  /**
   * Under `config({ cancellation: true })`, says that the result is not wanted: of its handlers only
   * `finally` runs, and what it waits for is cancelled too unless someone else waits for that.
   * Otherwise, rejects the farthest `cancellable`, pending promise up the chain with a `CancellationError`.
   */
  cancel(): this;
  /** The same as `cancel`. */
  break(): this;
  /** Whether it has been cancelled, under `config({ cancellation: true })`. */
  isCancelled(): boolean;
  /** Whether `cancel` would act on it. */
  isCancellable(): boolean;
  /** Lets `cancel` reject this promise, and those that are chained from it from now on. */
  cancellable(): this;
  /** A promise that follows this one, and that `cancel` does not reject. */
  uncancellable(): Bluebird<T>;
  /** Like `then`, but rejecting the result by `cancel` does not reject this promise. */
  fork: Bluebird<T>['then'];

  /** The values of all items, in order. */
  all(): Bluebird<AllOf<T>>;
  all<Item>(this: PromiseLike<Iterable<Resolvable<Item>>>): Bluebird<Item[]>;
  /** Awaits the items, and calls `fn` with their values as its arguments. */
  spread<R>(fn: (...values: T extends Tuple ? AwaitedEach<T> : ItemOf<T>[]) => Resolvable<R>): Bluebird<R>;
  /** An object or a Map like the value, with its values awaited. */
  props(): Bluebird<PropsOf<T>>;
  /** Settles as the first item to settle. With no items it stays pending. */
  race(): Bluebird<ItemOf<T>>;
  /** The first value to fulfil. */
  any(): Bluebird<ItemOf<T>>;
  /** The first `count` values, in order of fulfilment. */
  some(count: number): Bluebird<ItemOf<T>[]>;
  /** The outcome of every item. */
  settle(): Bluebird<PromiseInspection<ItemOf<T>>[]>;
  /** Maps each item as soon as it has fulfilled. */
  map<R>(fn: Visitor<ItemOf<T>, R>, options?: ConcurrencyOption): Bluebird<R[]>;
  map<R, Item>(fn: Visitor<Item, R>, options?: ConcurrencyOption): Bluebird<R[]>;
  /** Keeps the items that pass `fn`. */
  filter(fn: Visitor<ItemOf<T>>, options?: ConcurrencyOption): Bluebird<ItemOf<T>[]>;
  filter<Item>(fn: Visitor<Item>, options?: ConcurrencyOption): Bluebird<T>;
  /** Maps one item after another. */
  mapSeries<R>(fn: Visitor<ItemOf<T>, R>): Bluebird<R[]>;
  mapSeries<R, Item>(fn: Visitor<Item, R>): Bluebird<R[]>;
  /** Calls `fn` for one item after another, and resolves to the items. */
  each(fn: Visitor<ItemOf<T>>): Bluebird<ItemOf<T>[]>;
  each<Item>(fn: Visitor<Item>): Bluebird<T>;
  /** Reduces the items. Without `initial`, the first item is the first total. */
  reduce<R = ItemOf<T>>(fn: Reducer<ItemOf<T>, R>, initial?: Resolvable<R>): Bluebird<R>;
  reduce<R, Item>(fn: Reducer<Item, R>, initial?: Resolvable<R>): Bluebird<R>;
}

/** A promise together with the functions that decide it. */
export interface PromiseResolver<T> {
  promise: Bluebird<T>;
  resolve: (value?: Resolvable<T>) => void;
  /** The same as `resolve`. */
  fulfill: (value?: Resolvable<T>) => void;
  reject: (reason?: unknown) => void;
  /** Hands `note` to the progress handlers. */
  progress: (note: unknown) => void;
  /** An error-first callback. Several results give an array. */
  callback: (error: unknown, ...results: T[]) => void;
}

/** Makes an async function from a generator function, in which `yield` awaits. */
// prettier-ignore
export interface Coroutine {
  <This, Args extends unknown[], R>(fn: (this: This, ...args: Args) => Routine<R>, options?: CoroutineOptions): (this: This, ...args: Args) => Bluebird<Awaited<R>>;
  <R>(fn: () => Iterator<unknown>, options?: CoroutineOptions): () => Bluebird<R>;
  <R, A>(fn: (a: A) => Iterator<unknown>, options?: CoroutineOptions): (a: A) => Bluebird<R>;
  /** Lets every coroutine yield a further kind of value. */
  addYieldHandler(handler: YieldHandler): void;
}

/** The statics of the class. They also work apart from it. */
// prettier-ignore
export interface BluebirdStatics {
  /** A promise fulfilled with nothing. */
  resolve(): Bluebird<void>;
  /** A promise of `value`. One of this class is returned as it is. */
  resolve<T>(value: Resolvable<T>): Bluebird<T>;
  /** A promise rejected with `reason`. */
  reject<T = never>(reason?: unknown): Bluebird<T>;
  /** Whether `value` is one of these promises. */
  is(value: unknown): value is Bluebird<unknown>;
  /** Calls `fn` now, and gives its outcome as a promise. An array as `args` is spread. */
  try<R>(fn: (...args: never[]) => Resolvable<R>, args?: unknown, context?: unknown): Bluebird<R>;
  /** Wraps `fn` so that it always returns a promise, and never throws. */
  method<This, Args extends unknown[], R>(fn: (this: This, ...args: Args) => Resolvable<R>): (this: This, ...args: Args) => Bluebird<R>;
  method<R>(fn: () => Resolvable<R>): () => Bluebird<R>;
  method<R, A>(fn: (a: A) => Resolvable<R>): (a: A) => Bluebird<R>;
  method<R, A, B>(fn: (a: A, b: B) => Resolvable<R>): (a: A, b: B) => Bluebird<R>;
  /** A promise of `value` whose handlers get `thisArg` as `this`. */
  bind<T = void>(thisArg: unknown, value?: Resolvable<T>): Bluebird<T>;
  /** A promise together with the functions that decide it. */
  defer<T>(): PromiseResolver<T>;
  /** Resolves to `value`, `ms` after that has fulfilled. */
  delay<T = void>(ms: number, value?: Resolvable<T>): Bluebird<T>;

  /** The values of all items, in order. */
  all<L extends Tuple | Iterable<unknown>>(list: Resolvable<L & object>): Bluebird<AllOf<L>>;
  all<T>(list: List<T>): Bluebird<T[]>;
  all<A, B>(list: readonly [Resolvable<A>, Resolvable<B>]): Bluebird<[A, B]>;
  all<A, B, C>(list: readonly [Resolvable<A>, Resolvable<B>, Resolvable<C>]): Bluebird<[A, B, C]>;
  all<A, B, C, D>(list: readonly [Resolvable<A>, Resolvable<B>, Resolvable<C>, Resolvable<D>]): Bluebird<[A, B, C, D]>;
  all<A, B, C, D, E>(list: readonly [Resolvable<A>, Resolvable<B>, Resolvable<C>, Resolvable<D>, Resolvable<E>]): Bluebird<[A, B, C, D, E]>;
  /** An object or a Map like `object`, with its values awaited. */
  props<O extends object>(object: Resolvable<O>): Bluebird<PropsOf<O>>;
  props<O>(object: Resolvable<{ [K in keyof O]: Resolvable<O[K]> }>): Bluebird<O>;
  props<K, V>(map: Resolvable<ReadonlyMap<K, Resolvable<V>>>): Bluebird<Map<K, V>>;
  /** Settles as the first item to settle. With no items it stays pending. */
  race<T>(list: List<T>): Bluebird<T>;
  /** The first value to fulfil. */
  any<T>(list: List<T>): Bluebird<T>;
  /** The first `count` values, in order of fulfilment. */
  some<T>(list: List<T>, count: number): Bluebird<T[]>;
  /** The outcome of every item. */
  settle<T>(list: List<T>): Bluebird<PromiseInspection<T>[]>;
  /** Maps each item as soon as it has fulfilled. */
  map<T, R>(list: List<T>, fn: Visitor<T, R>, options?: ConcurrencyOption): Bluebird<R[]>;
  /** Keeps the items that pass `fn`. */
  filter<T>(list: List<T>, fn: Visitor<T>, options?: ConcurrencyOption): Bluebird<T[]>;
  /** Maps one item after another. */
  mapSeries<T, R>(list: List<T>, fn: Visitor<T, R>): Bluebird<R[]>;
  /** Calls `fn` for one item after another, and resolves to the items. */
  each<T>(list: List<T>, fn: Visitor<T>): Bluebird<T[]>;
  /** Reduces the items. Without `initial`, the first item is the first total. */
  reduce<T, R = T>(list: List<T>, fn: Reducer<T, R>, initial?: Resolvable<R>): Bluebird<R>;
  /** Awaits its arguments, and calls the last, a function, with the values of the others. */
  join<Args extends unknown[], R>(...args: [...Args, (...values: AwaitedEach<Args>) => Resolvable<R>]): Bluebird<R>;
  /** The values of its arguments. */
  join<Args extends unknown[]>(...args: Args): Bluebird<AwaitedEach<Args>>;
  join<R, A>(a: Resolvable<A>, fn: (a: A) => Resolvable<R>): Bluebird<R>;
  join<R, A, B>(a: Resolvable<A>, b: Resolvable<B>, fn: (a: A, b: B) => Resolvable<R>): Bluebird<R>;
  join<A, B, R>(a: Resolvable<A>, b: Resolvable<B>, fn: (a: A, b: B) => Resolvable<R>): Bluebird<R>;
  join<R, A, B, C>(a: Resolvable<A>, b: Resolvable<B>, c: Resolvable<C>, fn: (a: A, b: B, c: C) => Resolvable<R>): Bluebird<R>;
  join<R, A, B, C, D>(a: Resolvable<A>, b: Resolvable<B>, c: Resolvable<C>, d: Resolvable<D>, fn: (a: A, b: B, c: C, d: D) => Resolvable<R>): Bluebird<R>;
  join<T>(...values: Resolvable<T>[]): Bluebird<T[]>;

  /** Calls `fn` with an error-first callback, and settles by it. */
  fromCallback<T>(fn: (callback: NodeCallback<T>) => unknown, options?: FromNodeOptions): Bluebird<T>;
  /** Turns a function that takes an error-first callback into one that returns a promise. */
  promisify<Args extends unknown[], R>(fn: (...args: [...Args, NodeCallback<R>]) => unknown, options?: PromisifyOptions): (...args: Args) => Bluebird<R>;
  promisify<R>(fn: (callback: NodeCallback<R>) => unknown, options?: PromisifyOptions): () => Bluebird<R>;
  promisify<R, A>(fn: (a: A, callback: NodeCallback<R>) => unknown, options?: PromisifyOptions): (a: A) => Bluebird<R>;
  promisify<R, A, B>(fn: (a: A, b: B, callback: NodeCallback<R>) => unknown, options?: PromisifyOptions): (a: A, b: B) => Bluebird<R>;
  promisify<R, A, B, C>(fn: (a: A, b: B, c: C, callback: NodeCallback<R>) => unknown, options?: PromisifyOptions): (a: A, b: B, c: C) => Bluebird<R>;
  promisify<R, A, B, C, D>(fn: (a: A, b: B, c: C, d: D, callback: NodeCallback<R>) => unknown, options?: PromisifyOptions): (a: A, b: B, c: C, d: D) => Bluebird<R>;
  /**
   * Gives `target` a promisified twin of each method, named with a suffix, and returns it. Inherited
   * methods are covered, and so are the classes that `target` holds.
   */
  promisifyAll<O extends object>(target: O, options?: PromisifyAllOptions): O & Record<`${string}Async`, (...args: unknown[]) => Bluebird<Reason>>;
  /** Makes an async function from a generator function, in which `yield` awaits. */
  coroutine: Coroutine;
  /** Runs a generator function as a coroutine. */
  spawn<R>(fn: () => Routine<R>): Bluebird<Awaited<R>>;
  /** Awaits an array of resources, calls `handler` with it, and then disposes of each in order. */
  using<Args extends unknown[] | [], R>(resources: Args, handler: (resources: ResourcesOf<Args>) => Resolvable<R>): Bluebird<R>;
  /** Awaits the resources, calls the last argument with them, and then disposes of each in order. */
  using<Args extends unknown[], R>(...args: [...Args, (...resources: ResourcesOf<Args>) => Resolvable<R>]): Bluebird<R>;
  using<A, R>(a: ResourceDisposer<A>, handler: (a: A) => Resolvable<R>): Bluebird<R>;
  using<A, B, R>(a: ResourceDisposer<A>, b: ResourceDisposer<B>, handler: (a: A, b: B) => Resolvable<R>): Bluebird<R>;

  /** Turns cancellation on for this copy of the library. The other settings are accepted and do nothing. */
  config(options?: Config): BluebirdConstructor;
  /** A class like this one, whose settings, handlers and prototype can be changed without affecting others. */
  getNewLibraryCopy(): BluebirdConstructor;
  /** Returns the class. Loading it replaces no global, so there is nothing to give back. */
  noConflict(): BluebirdConstructor;
  /** Throws: native promises cannot be given a scheduler. */
  setScheduler(scheduler?: (callback: () => void) => void): never;
  /** Does nothing: errors always have the engine's async stack traces. */
  longStackTraces(): void;
  /** Always false: Bluebird's own kind of long stack trace is never collected. */
  hasLongStackTraces(): boolean;
  /** Has `handler` called for each unhandled rejection, in place of printing it. */
  onPossiblyUnhandledRejection(handler?: (reason: Reason, promise: Bluebird<unknown>) => unknown): void;
  /** Has `handler` called when a rejection that was reported is handled after all. */
  onUnhandledRejectionHandled(handler?: (promise: Bluebird<unknown>) => unknown): void;

  /** The same as `settle`. */
  allSettled: BluebirdStatics['settle'];
  /** The same as `try`. */
  attempt: BluebirdStatics['try'];
  /** The same as `resolve`. */
  cast: BluebirdStatics['resolve'];
  /** The same as `fromCallback`. */
  fromNode: BluebirdStatics['fromCallback'];
  /** The same as `resolve`. */
  fulfilled: BluebirdStatics['resolve'];
  /** The same as `defer`. */
  pending: BluebirdStatics['defer'];
  /** The same as `reject`. */
  rejected: BluebirdStatics['reject'];

  /** What `some` and `any` reject with. */
  AggregateError: ErrorClass<ErrorList>;
  /** What a handler gets that is attached to a cancelled promise, and what version 1's `cancel` rejects with. */
  CancellationError: ErrorClass;
  /** What a plain Error from a callback is turned into. It keeps its name and message. */
  OperationalError: ErrorClass<Operational>;
  /** The same as `OperationalError`. */
  RejectionError: ErrorClass<Operational>;
  /** What `timeout` rejects with. */
  TimeoutError: ErrorClass;
  /** The built-in class. */
  TypeError: TypeErrorConstructor;
  /** The built-in class. */
  RangeError: RangeErrorConstructor;
  /** The class of what `inspect`, `reflect` and `settle` give. */
  PromiseInspection: typeof PromiseInspection;
  /** The class itself. */
  Promise: BluebirdConstructor;
  /** The version of Bluebird whose API this is. */
  version: string;
}

/** The class. */
export interface BluebirdConstructor extends BluebirdStatics {
  new <T>(executor: Executor<T>): Bluebird<T>;
  readonly prototype: Bluebird<Reason>;
}
