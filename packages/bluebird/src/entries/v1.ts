import { noop } from '@erelong/core';
import type { Bluebird } from '../bluebird.js';
import type { NodeCallback } from '../callbacks.js';
import { defineError, type Operational } from '../errors.js';
import type { PromiseInspection } from '../inspection.js';
import { firstValues } from '../lists.js';
import { addPromisified } from '../promisify-all.js';
import { Settings } from '../settings.js';
import type {
  AnyFunction,
  AwaitedEach,
  Executor,
  Handler,
  ItemOf,
  Reason,
  Resolvable,
} from '../types.js';

const RejectionError = defineError<Operational>('RejectionError', 'rejection error', {
  isOperational: true,
});

class V1<T> extends Settings<T> {
  static override version = '1.0.8';
  static override CancellationError = defineError('Cancel', 'cancellation error');
  static override OperationalError = RejectionError;
  static override RejectionError = RejectionError;

  static override delay(...args: unknown[]): Bluebird<never> {
    return super.delay(args.pop() as number, args[0] as never);
  }

  static override join(...values: unknown[]): Bluebird<never> {
    return this.all(values) as Bluebird<never>;
  }

  static override promisify(fn: AnyFunction, receiver?: unknown): never {
    const all = super.promisify<unknown[], unknown[]>(fn as never, {
      context: receiver,
      multiArgs: true,
    });
    if (all === fn) return fn as never;
    function promisified(this: unknown, ...args: unknown[]) {
      return all.apply(this, args).then((results) => (results.length > 1 ? results : results[0]));
    }
    return Object.defineProperty(promisified, '__isPromisified__', { value: true }) as never;
  }

  static override promisifyAll(target: object): never {
    return addPromisified(target, (fn) => this.promisify(fn)) as never;
  }

  static override onPossiblyUnhandledRejection(
    handler?: (reason: Reason, promise: Bluebird<unknown>) => unknown,
  ): void {
    super.onPossiblyUnhandledRejection(typeof handler === 'function' ? handler : noop);
  }

  static override createLibrary(): typeof Bluebird {
    const library = super.createLibrary();
    library.coroutine.addYieldHandler((value) => Array.isArray(value) && Promise.all(value));
    return library;
  }

  protected static override wrapError(cause: Error): Error {
    return Object.assign(new RejectionError(cause.message), { cause, stack: cause.stack });
  }

  override error<R>(handler: Handler<Reason, R>): Bluebird<T | R> {
    return this.catch(() => this.isExplicit, handler);
  }

  override finally(handler?: ((value: T) => unknown) | null): Bluebird<T> {
    return this.then(this.passingOn(handler, 1), this.passingOn(handler, 0));
  }

  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- Version 1 returns a promise.
  override done(...handlers: Parameters<Bluebird<T>['done']>): Bluebird<unknown> {
    const last = this.then(...handlers);
    super.done.call(last);
    return last;
  }

  override spread<R>(onFulfilled: AnyFunction, onRejected?: AnyFunction): Bluebird<R> {
    const spreading = (handler: AnyFunction | undefined) =>
      handler &&
      function (this: unknown, outcome: unknown) {
        const items: unknown[] = Array.isArray(outcome) ? outcome : [outcome];
        return Promise.all(items).then((values) => Reflect.apply(handler, this, values) as R);
      };
    return this.then(spreading(onFulfilled), spreading(onRejected));
  }

  override some(count: number): Bluebird<ItemOf<T>[]> {
    return this.withItems(
      (items) => firstValues(items, count, (errors) => errors) as Promise<ItemOf<T>[]>,
    );
  }

  override settle(): Bluebird<PromiseInspection<ItemOf<T>>[]> {
    // `map` keeps the holes of a sparse array.
    return super.settle().then((outcomes) => {
      const list = this.value();
      return Array.isArray(list) ? list.map((_item, index) => outcomes[index]!) : outcomes;
    });
  }

  override reduce<R = ItemOf<T>>(
    fn: (total: R, item: ItemOf<T>, index: number, length: number) => Resolvable<R>,
    initial?: Resolvable<R>,
  ): Bluebird<R> {
    const isTooShort = () => initial === undefined && (this.value() as unknown[]).length < 2;
    return super.reduce(fn, initial).then((total) => (isTooShort() ? (undefined as R) : total));
  }

  override timeout(
    ms: number,
    message: string | Error = `operation timed out after ${ms} ms`,
  ): Bluebird<T> {
    return super.timeout(ms, message);
  }

  override asCallback(callback?: ((error: Reason, value: T) => void) | null): this {
    if (typeof callback !== 'function') return this;
    return super.asCallback(function (this: unknown, error, value) {
      Reflect.apply(callback, this, error ? [error] : [null, value]);
    });
  }
}

/** The statics whose arguments differ from those of version 3. */
interface Differences {
  new <T>(executor: Executor<T>): V1<T>;
  /** Resolves after `ms`. */
  delay(ms: number): Bluebird<void>;
  /** Resolves to `value`, `ms` after that has fulfilled. */
  delay<T>(value: Resolvable<T>, ms: number): Bluebird<T>;
  /** The values of its arguments, a function among them too. */
  join<Args extends unknown[]>(...values: Args): Bluebird<AwaitedEach<Args>>;
  /** Turns a function that takes a callback into one that returns a promise. Several results give an array. */
  promisify<Args extends unknown[], R>(
    fn: (...args: [...Args, NodeCallback<R>]) => unknown,
    receiver?: unknown,
  ): (...args: Args) => Bluebird<R>;
}

/** Bluebird with the meanings that version 1 gives its members. */
const BluebirdV1 = V1.createLibrary() as unknown as Omit<typeof Bluebird, keyof Differences> &
  Differences;
type BluebirdV1<T> = Bluebird<T>;

export default BluebirdV1;
