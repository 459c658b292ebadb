import { checkCount } from '@erelong/core';
import {
  entriesOf,
  runEntries,
  type Collection,
  type KeyOf,
  type Task,
} from '../../../await-the/collection.js';

/** The options of a {@link Limiter}. */
export interface LimiterOptions {
  /** The most tasks in progress at once. Default: no limit. */
  limit?: number | undefined;
  /** Whether the first failure ends the run. Default: true. */
  bailOnError?: boolean | undefined;
}

/** What the listeners of a {@link Limiter} are given. */
export interface LimiterEvents<K, R> {
  iteration: [{ key: K; resultValue: R | undefined; error: unknown; index: number }];
  error: [{ key: K; error: unknown; index: number }];
  done: [];
}

type Channel = keyof LimiterEvents<never, never>;

const callIfFunction = (work: unknown) =>
  typeof work === 'function' ? (work as () => unknown)() : work;

/** Runs a task for each item of a collection once started, and reports by events. */
export default class Limiter<T = unknown, C = unknown, R = T> {
  /** The names of its events. */
  static readonly AVAILABLE_CHANNELS: Channel[] = ['iteration', 'done', 'error'];

  readonly #entries: [KeyOf<C>, T][];
  readonly #task: Task<T, C, R>;
  readonly #limit: number;
  readonly #bails: boolean;
  readonly #listeners: [Channel, (...args: never) => unknown][] = [];
  #isStopped = false;

  /** With the options in the place of `task`, the items are functions to call. */
  constructor(
    collection?: C & Collection<T>,
    task?: Task<T, C, R> | LimiterOptions,
    options?: LimiterOptions,
  ) {
    if (task && typeof task === 'object') [task, options] = [callIfFunction as Task<T, C, R>, task];
    this.#entries = entriesOf<T, C>(collection!);
    this.#task = task ?? ((value) => value as unknown as R);
    this.#limit = checkCount('Limiter', 'limit', options?.limit ?? Infinity);
    this.#bails = options?.bailOnError ?? true;
  }

  /** Adds a listener. */
  on<Name extends Channel>(
    channel: Name,
    listener: (...args: LimiterEvents<KeyOf<C>, R>[Name]) => unknown,
  ): this {
    if (!Limiter.AVAILABLE_CHANNELS.includes(channel))
      throw new Error(`Channel: ${channel} is not valid`);
    this.#listeners.push([channel, listener]);
    return this;
  }

  /** Begins the run. A listener that throws ends it, with an unhandled rejection. */
  start(): void {
    if (this.#entries.length === 0) return this.#emit('done');
    const run = runEntries(this.#entries, (...entry) => this.#visit(...entry), {
      limit: this.#limit,
    });
    void run.then(
      () => this.#emit('done'),
      (error: unknown) => error === this || Promise.reject(error),
    );
  }

  /** Starts no further task, and emits nothing more. */
  stop(): void {
    this.#isStopped = true;
  }

  async #visit(value: T, key: KeyOf<C>, index: number): Promise<void> {
    // Throwing itself is how it ends the run without an error to report.
    if (this.#isStopped) throw this;
    let resultValue: R | undefined;
    let error: unknown;
    try {
      resultValue = await this.#task.call(undefined, value, key);
    } catch (reason) {
      error = reason;
      this.#emit('error', { key, error, index });
      if (this.#bails) this.stop();
    }
    this.#emit('iteration', { key, resultValue, error, index });
  }

  #emit<Name extends Channel>(channel: Name, ...args: LimiterEvents<KeyOf<C>, R>[Name]): void {
    if (this.#isStopped) return;
    for (const [name, listener] of this.#listeners)
      if (name === channel) listener(...(args as never));
  }
}
