/** The last argument of a task. */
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
}

/** Anything that decides when a task may start: a semaphore, a rate limit, a circuit breaker. */
export interface Limiter {
  /** Starts `task` once the limit allows, and settles as it does. */
  run<R>(task: Task<R>, options?: RunOptions): Promise<R>;
  /**
   * For a limiter that remembers past tasks: the milliseconds until, left alone, it is as good as
   * new. `keyed` keeps it that long.
   */
  forgetsIn?(): number;
}

/** What a collection helper reads: an iterable or async iterable of values and promises. */
export type Items<T> = Iterable<T | PromiseLike<T>> | AsyncIterable<T | PromiseLike<T>>;

/** {@link Items}, or a promise of them. */
export type Input<T> = Items<T> | PromiseLike<Items<T>>;

/** How far a collection helper has come. */
export interface Progress {
  /** Items that have succeeded. */
  done: number;
  /** Items that have failed. */
  failed: number;
  /** The size of an array or Set; `undefined` for a lazy input. */
  total: number | undefined;
}

/** The options that all collection helpers share. */
export interface CollectionOptions extends SignalOptions {
  /** The most items in progress at once. Each helper states its default. */
  concurrency?: number | undefined;
  /**
   * Gives the event loop a turn after this many milliseconds of work, or with `'idle'` works only
   * in the browser's idle time. Implies a concurrency of 1.
   */
  chunk?: number | 'idle' | undefined;
  /** A limit shared with other calls. One item at a time waits at it. */
  limiter?: Limiter | undefined;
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

/** What `errors: 'collect'` rejects with. `errors` and `results` are in input order. */
export interface CollectedError<R = unknown> extends AggregateError {
  /** The outcome of the callback for every item. */
  results: PromiseSettledResult<R>[];
}

/** Undoes a subscription or a timer. Calling it again does nothing. */
export type Cancel = () => void;
