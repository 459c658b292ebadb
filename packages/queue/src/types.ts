import type { Context, Limiter, RunOptions, SignalOptions } from '@erelong/core';

/** What a queue needs of a `keyed`, whose limiters give the context `C`. */
export interface PerKey<C extends Context = Context> {
  run<R>(key: unknown, task: (context: C) => R | PromiseLike<R>, options?: RunOptions): Promise<R>;
  get(key: unknown): unknown;
}

/** The options of `queue`, whose `limiter` gives the context `C`, and `perKey` the context `K`. */
export interface QueueOptions<C extends Context = Context, K extends Context = Context> {
  /** The most tasks that run at once. Default: `Infinity`. */
  concurrency?: number | undefined;
  /** The most tasks that may wait. Default: `Infinity`. */
  capacity?: number | undefined;
  /** Runs each task, which has its outcome: a shared limit, or a `policy`. It runs inside `perKey`. One task at a time waits in its line. */
  limiter?: Limiter<C> | undefined;
  /** A `keyed`, whose limiter for a task's `key` runs it. A task that waits there, also between attempts, holds no slot. */
  perKey?: PerKey<K> | undefined;
  /** Fails a task with a `TimeoutError` this many milliseconds after it starts, as the limiter sees too. Default: `Infinity`. */
  timeout?: number | undefined;
  /** For how many milliseconds a task that has run out of its `timeout` keeps its slot, if it does not end. Default: `Infinity`. */
  grace?: number | undefined;
  /** Starts nothing until `resume()`. Default: `false`. */
  paused?: boolean | undefined;
  /** Receives the failures of pushed tasks. Without it, they are unhandled rejections. */
  onError?: ((error: unknown) => unknown) | undefined;
}

/** The options of one task in a {@link Queue}. `weight` and `cost` go to its limiters. */
export interface QueueTaskOptions extends RunOptions {
  /** Within a priority, keys take turns. A task without one has a turn of its own, and no limiter from `perKey`. */
  key?: unknown;
  /** Higher priorities start first, and equal ones in order. Default: 0. */
  priority?: number | undefined;
  /** Takes the place of the queue's `timeout`. */
  timeout?: number | undefined;
}

/** Tasks that wait their turn. Made by `queue`. `C` is the context that its limiters give a task. */
export interface Queue<C extends Context = Context> {
  /** Queues `task` and settles as it does. If there is no room, rejects with a `QueueFullError`. */
  add<R>(task: (context: C) => R | PromiseLike<R>, options?: QueueTaskOptions): Promise<R>;
  /** Waits for room, and resolves once `task` is queued. The task's failure goes to `onError`. */
  push(task: (context: C) => unknown, options?: QueueTaskOptions): Promise<void>;
  /** Resolves once no task is running or waiting. */
  idle(options?: SignalOptions): Promise<void>;
  /** Starts no more tasks until `resume`. Running ones go on. */
  pause(): void;
  /** Undoes `pause`. */
  resume(): void;
  /** Rejects every task that is waiting, and every waiting `push`. No key's limiter gets a further attempt. Default reason: an `AbortError`. */
  clear(reason?: unknown): void;
  /** Accepts no more tasks, runs those that it has even if paused, and resolves when they have ended. */
  close(): Promise<void>;
  /** Tasks that have started and not ended. */
  readonly running: number;
  /** Tasks that have been accepted and not started, or are between two attempts of their key's limiter. */
  readonly waiting: number;
  /** Whether `pause` is in force. */
  readonly paused: boolean;
  /** The most tasks that run at once. Lowering it lets running tasks finish. */
  concurrency: number;
}
