import { sleep } from '@erelong/core';
import type { Bluebird } from './bluebird.js';
import { Catching } from './catching.js';
import { tagOf, TimeoutError } from './errors.js';
import type { Reason, Resolvable } from './types.js';

type MethodOf<T, K extends keyof T> = Extract<T[K], (...args: never[]) => unknown>;

/** Shorthands for common handlers, and waits. */
export class Shorthands<T> extends Catching<T> {
  /** What `timeout` rejects with. */
  static TimeoutError = TimeoutError;

  /** Resolves to `value`, `ms` after that has fulfilled. */
  static delay<T = void>(ms: number, value?: Resolvable<T>): Bluebird<T> {
    const start = this.resolve(value as T);
    // A caller may move a fake clock on straight after the call.
    return start.isFulfilled()
      ? this.resolve(sleep(+ms || 0, undefined, true, start.value()))
      : start.delay(ms);
  }

  /** Holds the value back for `ms`. */
  delay(ms: number): Bluebird<T> {
    return this.then((value) => sleep(+ms || 0, undefined, true, value));
  }

  /** Rejects unless it settles within `ms`: with `error`, or a `TimeoutError` with that message. */
  timeout(ms: number, error: string | Error = 'operation timed out'): Bluebird<T> {
    const makeError = () => (typeof error === 'string' ? new TimeoutError(error) : error);
    return this.within(+ms || 0, makeError);
  }

  /** Replaces the value. */
  return<R = void>(value?: R): Bluebird<Awaited<R>> {
    if (value instanceof Catching) value.suppressUnhandledRejections();
    return this.then(() => value as Awaited<R>);
  }

  /** Replaces the value with an error. */
  throw(reason: unknown): Bluebird<never> {
    return this.then(() => {
      throw reason;
    });
  }

  /** A property of the value. A negative index counts from the end. */
  get<V, K extends keyof V>(this: Shorthands<V>, key: K): Bluebird<Awaited<V[K]>> {
    return this.then((value) => {
      const isFromEnd = typeof key === 'number' && key < 0;
      return value[
        isFromEnd ? (Math.max(0, (value as unknown[]).length + key) as K) : key
      ] as Awaited<V[K]>;
    });
  }

  /** Calls a method of the value. */
  call<V, K extends keyof V>(
    this: Shorthands<V>,
    name: K,
    ...args: unknown[]
  ): Bluebird<Awaited<ReturnType<MethodOf<V, K>>>> {
    return this.then((value) => {
      const method = value?.[name];
      if (typeof method === 'function') return Reflect.apply(method, value, args) as never;
      throw new TypeError(`Object ${tagOf(value)} has no method '${String(name)}'`);
    });
  }

  /** Attaches a progress handler. */
  progressed(handler: (note: Reason) => unknown): Bluebird<T> {
    return this.then(undefined, undefined, handler);
  }
}
