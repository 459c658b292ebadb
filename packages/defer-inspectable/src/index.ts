import { defer, type Deferred, type EmptyDeferred } from '@erelong/defer';
import type { InspectablePromise } from '@erelong/inspect';

/** A promise, the functions that settle it, and flags that tell which of them was called. */
export type DeferredInspectable<T> = Deferred<T> & InspectablePromise<T>;

/** A {@link DeferredInspectable} with no value. */
export type EmptyDeferredInspectable = EmptyDeferred & InspectablePromise<void>;

/**
 * Like `defer`, with `isPending`, `isResolved` and `isRejected` flags that change as soon as
 * `resolve` or `reject` is called.
 *
 * @example
 * const ready = deferInspectable<number>();
 * ready.resolve(1); // ready.isResolved is true
 */
export function deferInspectable<T>(): DeferredInspectable<T>;
/** Like `defer(void 0)`, with flags that change as soon as `resolve` or `reject` is called. */
export function deferInspectable(nothing: void): EmptyDeferredInspectable;
export function deferInspectable(): unknown {
  const { promise, resolve, reject } = defer();
  const settleAs =
    (flag: 'isResolved' | 'isRejected', settle: (outcome: unknown) => void) =>
    (outcome: unknown) => {
      if (!deferred.isPending) return;
      deferred.isPending = false;
      deferred[flag] = true;
      settle(outcome);
    };
  const deferred: DeferredInspectable<unknown> = {
    promise,
    resolve: settleAs('isResolved', resolve),
    reject: settleAs('isRejected', reject),
    isPending: true,
    isResolved: false,
    isRejected: false,
  };
  return deferred;
}
