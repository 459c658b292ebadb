import { noop } from '@erelong/core';
import { cast, type Chain, type Library } from '../chain.js';
import { defineError, throwOutside, TimeoutError } from '../errors.js';
import { createLibrary, type Variant } from '../library.js';
import { callBack, promisify, type Reading } from '../methods/callbacks.js';
import { createResolver } from '../methods/creation.js';
import { allOf, firstOf, outcomesOf, withItems, withValue, itemsOf } from '../methods/groups.js';
import { catchIf, lastly } from '../methods/handlers.js';
import { mappingMembers } from '../methods/mapping.js';
import { addPromisified } from '../methods/promisify-all.js';
import { delay, timeout } from '../methods/timers.js';
import type { Bluebird } from '../types/api.js';
import type { AnyFunction, Operational } from '../types/shared.js';
import type { V1Constructor } from '../types/v1.js';

const RejectionError = defineError<Operational>('RejectionError', 'rejection error', {
  isOperational: true,
});
const CancellationError = defineError('Cancel', 'cancellation error');

const reading: Reading = {
  wrap: (cause) => Object.assign(new RejectionError(cause.message), { cause, stack: cause.stack }),
  pick: (results) => (results.length > 1 ? results : results[0]),
};

function spreading(library: Library, handler: AnyFunction | undefined): unknown {
  if (!handler) return;
  return function (this: unknown, outcome: unknown) {
    const items = Array.isArray(outcome) ? outcome.slice() : [outcome];
    return allOf(library, items)._then(
      (values: unknown[]): unknown => Reflect.apply(handler, this, values) as unknown,
    );
  };
}

const members: Variant['members'] & ThisType<Chain> = {
  error(handler: unknown) {
    return catchIf(this, [() => this._isExplicit], handler);
  },
  finally(handler: unknown) {
    return lastly(this, handler, 1);
  },
  done(...handlers: Parameters<Chain['then']>) {
    const last = this.then(...handlers);
    last._then(undefined, throwOutside);
    return last;
  },
  spread(onFulfilled?: AnyFunction, onRejected?: AnyFunction) {
    return this.then(spreading(this._library, onFulfilled), spreading(this._library, onRejected));
  },
  some(count: number) {
    return withItems(this, (library, items) => firstOf(library, items, count, (errors) => errors));
  },
  settle() {
    return withValue(this, (list) => {
      const items = itemsOf(list);
      // `map` keeps the holes of a sparse array.
      return outcomesOf(this._library, items.slice())._then((outcomes: unknown[]) =>
        items.map((_item, index) => outcomes[index]),
      );
    });
  },
  reduce(fn: AnyFunction, initial?: unknown) {
    const reduce = mappingMembers.reduce as (fn: AnyFunction, initial: unknown) => Chain;
    const isTooShort = () => initial === undefined && (this._outcome as unknown[]).length < 2;
    return reduce
      .call(this, fn, initial)
      ._then((total: unknown) => (isTooShort() ? undefined : total));
  },
  timeout(ms: number, error?: unknown) {
    return timeout(this, ms, error, `operation timed out after ${ms} ms`);
  },
  asCallback(callback: unknown) {
    return callBack(this, callback, (value) => [value]);
  },
};

const statics: Variant['statics'] = (library, usual) => {
  usual.coroutine.addYieldHandler((value) => Array.isArray(value) && allOf(library, value.slice()));
  return {
    version: '1.0.8',
    CancellationError,
    OperationalError: RejectionError,
    RejectionError,
    delay: (...args: unknown[]) =>
      delay(cast(library, args.length > 1 ? args[0] : undefined), args.at(-1) as number),
    join: (...values: unknown[]) => allOf(library, values),
    promisify: (fn: AnyFunction, receiver?: unknown) => promisify(library, fn, receiver, reading),
    promisifyAll: (target: object) =>
      addPromisified(target, (fn) => promisify(library, fn, undefined, reading)),
    fromCallback: (fn: AnyFunction, options?: { multiArgs?: boolean }) => {
      const pick = options?.multiArgs ? (results: unknown[]) => results : undefined;
      return promisify(library, fn, undefined, { ...reading, pick })();
    },
    onPossiblyUnhandledRejection: (handler: unknown) =>
      usual.onPossiblyUnhandledRejection(
        typeof handler === 'function' ? (handler as AnyFunction) : noop,
      ),
    defer() {
      const resolver = createResolver(library);
      return Object.assign(resolver, {
        cancel: () => void (resolver.promise as unknown as Bluebird<unknown>).cancel(),
        timeout: () => resolver.reject(new TimeoutError('timeout')),
      });
    },
  };
};

/** Bluebird with the meanings that version 1 gives its members. */
const BluebirdV1 = createLibrary({ members, statics }) as V1Constructor;
type BluebirdV1<T> = Bluebird<T>;

export type * from '../types/v1.js';
export default BluebirdV1;
