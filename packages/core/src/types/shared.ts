/**
 * The last argument of a task. Pass it as the options of a helper that the task calls: that helper
 * then stops when the task is told to, and the task keeps its slot until the helper's work has ended.
 */
export interface Context {
  /** Aborts when the task's result is no longer wanted. It is created when first read. */
  readonly signal: AbortSignal;
}

/** A piece of work that has not started yet. */
export type Task<R> = (context: Context) => R | PromiseLike<R>;

/** The options of a call that does nothing but wait. */
export interface SignalOptions {
  /** Rejects the call with `signal.reason` as soon as it aborts. */
  signal?: AbortSignal | undefined;
}

/** The options of {@link Limiter.run}. */
export interface RunOptions extends SignalOptions {
  /** How much of the limit the task uses. Default: 1. */
  weight?: number | undefined;
  /** What the task uses of each unit that a rate counts, such as `{ tokens: 1200 }`. */
  cost?: Record<string, number> | undefined;
  /**
   * The most milliseconds to wait for a start, after which the call rejects with a `LimitError`. It
   * never bounds the task. 0 is now or not at all. Default: `Infinity`.
   */
  maxWait?: number | undefined;
}

/** The live counts of a limiter. */
export interface LimiterCounts {
  /** Calls that it has let through, and that have not really ended. */
  readonly running: number;
  /** Calls that wait at it. */
  readonly waiting: number;
}

/**
 * Anything that decides when and how a task runs: a semaphore, a rate limit, a retry, a transaction.
 * It may wait, refuse, call the task any number of times, and settle otherwise than the task does.
 * `C` is the context that it gives the task.
 */
export interface Limiter<C extends Context = Context> {
  /** Runs `task` as the limiter allows. Pass `options` on to whatever it waits with. */
  run<R>(task: (context: C) => R | PromiseLike<R>, options?: RunOptions): Promise<R>;
  /**
   * For a limiter that remembers past tasks: the milliseconds until, left alone, it is as good as
   * new. `keyed` keeps it that long.
   */
  forgetsIn?(): number;
}

/** The context that the limiter `L` gives its tasks. */
export type ContextOf<L> = L extends {
  run(task: (context: infer C extends Context) => never): unknown;
}
  ? C
  : Context;

/** What a collection helper reads: an iterable or async iterable of values and promises. */
export type Items<T> = Iterable<T | PromiseLike<T>> | AsyncIterable<T | PromiseLike<T>>;

/** {@link Items}, or a promise of them. */
export type Input<T> = Items<T> | PromiseLike<Items<T>>;

/** An iterator that behaves as an async generator does, and can be declared with `await using`. */
export type Stream<T> = typeof globalThis extends {
  AsyncDisposableStack: unknown;
  Symbol: { asyncDispose: infer Key extends symbol };
}
  ? AsyncIterableIterator<T> & Record<Key, () => Promise<void>>
  : AsyncIterableIterator<T>;

/** How far a collection helper has come. */
export interface Progress {
  /** Items that have succeeded. */
  done: number;
  /** Items that have failed. */
  failed: number;
  /** The size of an array or Set; `undefined` for a lazy input. */
  total: number | undefined;
}

/** A value for every item, or a function that gives one for each. */
type PerItem<T, Value> = Value | ((item: T, index: number) => Value) | undefined;

/** The options that all collection helpers share, for items of type `T` and a limiter that gives the context `C`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Options with no `T` must fit any input.
export interface CollectionOptions<T = any, C extends Context = Context> extends SignalOptions {
  /** The most items in progress at once. Each helper states its default. */
  concurrency?: number | undefined;
  /**
   * Gives the event loop a turn after this many milliseconds of work, or with `'idle'` works on
   * only in the browser's idle time. Implies a concurrency of 1.
   */
  chunk?: number | 'idle' | undefined;
  /** Runs each item, which has its outcome: a shared limit, or a `policy`. One item at a time waits in its line. */
  limiter?: Limiter<C> | undefined;
  /** What an item uses of each unit that the limiter counts, such as `(text) => ({ tokens: text.length })`. */
  cost?: PerItem<T, Record<string, number>>;
  /** How much of the limiter an item uses. Default: 1. */
  weight?: PerItem<T, number>;
  /**
   * What a failure does. Default: `'fail-fast'`.
   * - `'fail-fast'` signals the running tasks and rejects at once.
   * - `'drain'` signals the running tasks, and rejects once they have ended.
   * - `'collect'` runs every item, then rejects with a {@link CollectedError}.
   */
  errors?: 'fail-fast' | 'drain' | 'collect' | undefined;
  /** Called after each item. If it fails, so does the call. */
  onProgress?: ((progress: Progress) => unknown) | undefined;
}

/** The `AggregateError` that `errors: 'collect'` rejects with. `errors` and `results` are in input order. */
export interface CollectedError<R = unknown> extends Error {
  // As in `AggregateError`, which is not named here because older `lib` settings lack it.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  errors: any[];
  /** The outcome of the callback for every item. */
  results: PromiseSettledResult<R>[];
}

/** Undoes a subscription or a timer. Calling it again does nothing. */
export type Cancel = () => void;

/** `T` as `Object.entries` sees it: an array is an object with only its indexes as keys. */
export type Entries<T> = T extends readonly unknown[]
  ? number extends T['length']
    ? Record<number, T[number]>
    : { [K in keyof T as K extends `${number}` ? K : never]: T[K] }
  : T;
