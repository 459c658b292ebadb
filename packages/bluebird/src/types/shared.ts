/** A value, or a promise of one. */
export type Resolvable<T> = T | PromiseLike<T>;

/** An iterable of values and promises, or a promise of one. */
export type List<T> = Resolvable<Iterable<Resolvable<T>>>;

/** An item of the iterable `T`, awaited. */
export type ItemOf<T> = T extends Iterable<infer Item> ? Awaited<Item> : never;

/** The tuple, array or object `T` with each of its members awaited. */
export type AwaitedEach<T> = { -readonly [K in keyof T]: Awaited<T[K]> };

/** A handler for a value or an error. Its `this` is whatever the promise is bound to. */
export type Handler<T, R = unknown> = (value: T) => Resolvable<R>;

/** The callback of a collection method. */
export type Visitor<T, R = unknown> = (item: T, index: number, length: number) => Resolvable<R>;

/** The callback of `reduce`. */
export type Reducer<T, R> = (total: R, item: T, index: number, length: number) => Resolvable<R>;

/** Any function. */
export type AnyFunction = (...args: never[]) => unknown;

/** What an error handler is given. As with the native Promise, the handler may declare any type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Reason = any;

/** The function that a promise is constructed with. It gets `onCancel` only if cancellation is on. */
export type Executor<T> = (
  resolve: (value?: Resolvable<T>) => void,
  reject: (reason?: unknown) => void,
  onCancel?: (hook: () => void) => void,
) => void;

/** An error class, a predicate, or an object whose properties the error must have. */
export type CatchFilter =
  (abstract new (...args: never[]) => Error) | ((error: Reason) => unknown) | object;

/** Any number of filters, and then one more argument. */
export type Filtered<Last> = [...filters: CatchFilter[], last: Last];

/** An error-first callback. */
export type NodeCallback<T> = (error: Reason, result?: T, ...more: never[]) => void;

/** Turns a yielded value that is not a promise into one, or gives `undefined` to pass. */
export type YieldHandler = (value: Reason) => unknown;

/** An error class that also works without `new`, and as the parent in `util.inherits`. */
export interface ErrorClass<E = Error> {
  new (message?: string): E;
  (message?: string): E;
  readonly prototype: E;
}

/** An error that was reported on purpose, as through a callback. `.error()` catches it. */
export interface Operational extends Error {
  isOperational: true;
}

/** Why `some` or `any` failed: an error that is also a list of errors, in order of rejection. */
export interface ErrorList extends Error, Omit<Error[], 'toString'> {}

/** The options of `map` and `filter`. */
export interface ConcurrencyOption {
  /** The most callbacks in progress at once. Default, and for 0: no limit. */
  concurrency?: number | undefined;
}

/** The options of `asCallback`. */
export interface SpreadOption {
  /** Whether an array gives several results. Default: false. */
  spread?: boolean | undefined;
}

/** The options of `fromCallback`. */
export interface FromNodeOptions {
  /** Whether to resolve to an array of all results. Default: false, for the first alone. */
  multiArgs?: boolean | undefined;
}

/** The options of `promisify`. */
export interface PromisifyOptions extends FromNodeOptions {
  /** The `this` of the function. Default: that of the call. */
  context?: unknown;
}

/** The options of `coroutine`. */
export interface CoroutineOptions {
  /** Is asked first about a yielded value that is not a promise. */
  yieldHandler?: YieldHandler | undefined;
}

/** The options of `config`. */
export interface Config {
  /** Gives `cancel` the meaning of Bluebird 3, and executors an `onCancel`. It cannot be turned off again. */
  cancellation?: boolean | undefined;
  /** Accepted. There are no warnings to give. */
  warnings?: boolean | { wForgottenReturn: boolean } | undefined;
  /** Accepted. Errors always have the engine's async stack traces. */
  longStackTraces?: boolean | undefined;
  /** Accepted. Handlers always keep their async context. */
  asyncHooks?: boolean | undefined;
  /** Accepted. No lifecycle events are fired. */
  monitoring?: boolean | undefined;
}

/** The options of `promisifyAll`. */
export interface PromisifyAllOptions {
  /** What is added to each name. Default: `'Async'`. */
  suffix?: string | undefined;
  /** Whether to resolve to an array of all results. Default: false. */
  multiArgs?: boolean | undefined;
  /** Picks the methods. Default: those whose name is an identifier that does not start with `_`. */
  filter?:
    | ((name: string, fn: AnyFunction, target: object, passesDefault: boolean) => unknown)
    | undefined;
  /** Makes the twin of a method in place of the default, which it is given a way to make. */
  promisifier?: ((fn: AnyFunction, makeDefault: () => AnyFunction) => AnyFunction) | undefined;
}
