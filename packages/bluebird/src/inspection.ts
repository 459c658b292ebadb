import type { Reason } from './types/shared.js';

/** Where a promise stands. */
export type State = 'pending' | 'fulfilled' | 'rejected' | 'cancelled';

/** The state of a promise at one moment. */
export class PromiseInspection<T> {
  readonly #state: State;
  readonly #outcome: unknown;

  constructor(state: State, outcome: unknown) {
    this.#state = state;
    this.#outcome = outcome;
  }

  /** Whether it had not settled. */
  isPending(): boolean {
    return this.#state === 'pending';
  }

  /** Whether it had fulfilled. */
  isFulfilled(): boolean {
    return this.#state === 'fulfilled';
  }

  /** Whether it had rejected. */
  isRejected(): boolean {
    return this.#state === 'rejected';
  }

  /** Whether it had fulfilled or rejected. */
  isResolved(): boolean {
    return this.isFulfilled() || this.isRejected();
  }

  /** Whether it had been cancelled, under `config({ cancellation: true })`. */
  isCancelled(): boolean {
    return this.#state === 'cancelled';
  }

  /** Its value. Throws a TypeError if it had not fulfilled. */
  value(): T {
    if (this.isFulfilled()) return this.#outcome as T;
    throw new TypeError('cannot get fulfillment value of a non-fulfilled promise');
  }

  /** Its error. Throws a TypeError if it had not rejected. */
  reason(): Reason {
    if (this.isRejected()) return this.#outcome;
    throw new TypeError('cannot get rejection reason of a non-rejected promise');
  }

  /** The same as `reason`. */
  error(): Reason {
    return this.reason();
  }
}

/** A promised resource and the way to give it back, for `using`. */
export class ResourceDisposer<T> {
  constructor(
    readonly resource: PromiseLike<T>,
    readonly dispose: (resource: never, outcome: PromiseInspection<unknown>) => unknown,
  ) {}
}
