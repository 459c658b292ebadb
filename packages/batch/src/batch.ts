import {
  abortable,
  attempt,
  createContext,
  isThenable,
  Link,
  linkOf,
  noop,
  observe,
  refuse,
  type AbortSource,
  type Cancel,
  type Context,
} from '@erelong/core';
import { defer } from '@erelong/defer';

/** Loads many keys at once, and gives their values by position or by key. */
export type LoadMany<K, Results> = (keys: K[], context: Context) => Results | PromiseLike<Results>;

/** The callers that share one call of `loadMany`. */
export class Batch {
  /** Stops the wait for its dispatch. */
  cancelWait: Cancel | undefined;
  /** Dispatches it in the async context of its first caller, whoever sends it. */
  dispatchAtHome: (() => Promise<void>) | undefined;
  readonly #keys: unknown[] = [];
  /** The positions of callers that have aborted. */
  readonly #gone = new Set<number>();
  readonly #link = new Link();
  /** Set once `loadMany` has been called. */
  #loading: Promise<unknown> | undefined;
  #ended: Promise<void> | undefined;
  /** A value for each position. */
  readonly #values = defer<unknown[]>();
  #answered = 0;

  /** @param onDeserted Called when the last caller aborts. */
  constructor(readonly onDeserted: () => void) {}

  get size(): number {
    return this.#keys.length - this.#gone.size;
  }

  add(key: unknown, signal: AbortSource | undefined): Promise<unknown> {
    const position = this.#keys.push(key) - 1;
    const value = this.#values.promise.then(this.#answer);
    return signal ? this.#unlessAborted(value, position, signal) : value;
  }

  // Reactions run in the order that they were added, so all callers can share this one.
  readonly #answer = (values: unknown[]): unknown => values[this.#answered++];

  #unlessAborted(value: Promise<unknown>, position: number, signal: AbortSource): Promise<unknown> {
    return abortable(
      signal,
      (resolve) => {
        const settle = () => {
          if (this.#link.holds > 0 && !signal.aborted) this.#holdUntilEnded(signal);
          resolve(value);
        };
        value.then(settle, settle);
      },
      (reason) => {
        this.#gone.add(position);
        if (this.size > 0) return;
        this.onDeserted();
        // A load that others still want is theirs. This one was running for this caller alone.
        this.#holdUntilEnded(signal);
        this.#link.abort(reason);
      },
    );
  }

  /** If `signal` is a task's, has that task run on until the load has really ended. */
  #holdUntilEnded(signal: AbortSource): void {
    const caller = linkOf(signal);
    if (!caller || !this.#loading) return;
    this.#ended ??= this.#loading
      .catch(noop)
      .then(() => new Promise((resolve) => this.#link.finish(resolve)));
    void this.#ended.then(caller.hold());
  }

  /** Loads the keys, and resolves once every caller has been answered. It never rejects. */
  dispatch(loadMany: LoadMany<unknown, unknown>): Promise<void> {
    const left = new Set(this.#gone);
    const keys = this.#keys.filter((_key, position) => !left.has(position));
    if (keys.length === 0) return Promise.resolve();
    this.#loading = attempt(loadMany, keys.slice(), createContext({ signal: this.#link }));
    const load = this.#loading.then((results) => {
      const values = valuesFor(keys, results);
      let next = 0;
      return this.#keys.map((_key, position) => (left.has(position) ? undefined : values[next++]));
    });
    this.#values.resolve(load);
    return this.#values.promise
      .then((values) => Promise.allSettled(values.filter(isThenable)))
      .then(noop, noop);
  }
}

function valuesFor(keys: unknown[], results: unknown): unknown[] {
  // Two keys may have one lazy thenable, which must run once.
  const promises = new Map<unknown, Promise<unknown>>();
  const start = (result: unknown) => {
    if (!isThenable(result)) return result;
    if (!promises.has(result)) promises.set(result, observe(Promise.resolve(result)));
    return promises.get(result);
  };
  if (results instanceof Map) return keys.map((key) => start(results.get(key)));
  if (!Array.isArray(results))
    refuse('batch', 'the result of loadMany', 'an array or a Map', results);
  const values = (results as unknown[]).map(start);
  if (values.length === keys.length) return values;
  refuse(
    'batch',
    'the number of results',
    `${keys.length}, one for each key`,
    values.length,
    RangeError,
  );
}
