// Looking at a promise, and cancelling it.
import type { Chain } from '../chain.js';
import { PromiseInspection } from '../inspection.js';

/** The state of `promise` at this moment. */
export const inspect = (promise: Chain): PromiseInspection<unknown> =>
  new PromiseInspection(promise._isCancelled ? 'cancelled' : promise._state, promise._outcome);

/** A promise that fulfils with the outcome of `promise`, a cancellation included. */
export function reflect(promise: Chain): Chain {
  const look = () => inspect(promise);
  const next = promise._then(look, look);
  next._extras.onSourceCancelled = look;
  return next;
}

const cancelsAsVersion3 = (promise: Chain) => promise._library._settings.cancellation;

export const stateMembers: Record<string, unknown> & ThisType<Chain> = {
  inspect() {
    return inspect(this);
  },
  reflect() {
    return reflect(this);
  },
  isPending() {
    return this._state === 'pending';
  },
  isFulfilled() {
    return this._state === 'fulfilled';
  },
  isRejected() {
    return this._state === 'rejected';
  },
  isResolved() {
    return inspect(this).isResolved();
  },
  isCancelled() {
    return this._isCancelled;
  },
  value() {
    return inspect(this).value();
  },
  reason() {
    const reason: unknown = inspect(this).reason();
    this._markHandled();
    return reason;
  },
  suppressUnhandledRejections() {
    this._markHandled();
  },
  toJSON() {
    const [isFulfilled, isRejected] = [this._state === 'fulfilled', this._state === 'rejected'];
    if (isRejected) this._markHandled();
    return {
      isFulfilled,
      isRejected,
      fulfillmentValue: isFulfilled ? this._outcome : undefined,
      rejectionReason: isRejected ? this._outcome : undefined,
    };
  },

  cancel() {
    if (cancelsAsVersion3(this)) this._cancel();
    else this._farthestCancellable()?._reject(new this._library.CancellationError(), true);
    return this;
  },
  isCancellable() {
    if (this._state !== 'pending') return false;
    return cancelsAsVersion3(this) ? !this._isCancelled : !!this._extras.cancellable;
  },
  cancellable() {
    this._extras.cancellable ||= true;
    return this;
  },
  uncancellable() {
    const next = this.then();
    next._extras.cancellable = false;
    return next;
  },
  fork(...handlers: Parameters<Chain['then']>) {
    const next = this.then(...handlers);
    next._extras.cancellable = 'fork';
    return next;
  },
};
