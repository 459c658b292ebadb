import type { Bluebird } from './bluebird.js';
import { Creation } from './creation.js';
import { PromiseInspection } from './inspection.js';

/** Synchronous inspection. */
export class Inspectable<T> extends Creation<T> {
  /** The class of what `inspect`, `reflect` and `settle` give. */
  static PromiseInspection = PromiseInspection;

  /** Whether it has not settled yet. */
  isPending(): boolean {
    return this.inspect().isPending();
  }

  /** Whether it has fulfilled. */
  isFulfilled(): boolean {
    return this.inspect().isFulfilled();
  }

  /** Whether it has rejected. */
  isRejected(): boolean {
    return this.inspect().isRejected();
  }

  /** Whether it has settled. */
  isResolved(): boolean {
    return !this.isPending();
  }

  /** Always false: here a cancelled promise is a rejected one. */
  isCancelled(): boolean {
    return false;
  }

  /** Its value. Throws a TypeError if it has not fulfilled. */
  value(): T {
    return this.inspect().value();
  }

  /** Its error, which then counts as handled. Throws a TypeError if it has not rejected. */
  reason(): unknown {
    const reason = this.inspect().reason();
    this.suppressUnhandledRejections();
    return reason;
  }

  /** A promise that fulfils with the outcome of this one, whichever it is. */
  reflect(): Bluebird<PromiseInspection<T>> {
    const inspect = () => this.inspect();
    return this.then(inspect, inspect);
  }

  /** Its state, for `JSON.stringify`. */
  toJSON(): {
    isFulfilled: boolean;
    isRejected: boolean;
    fulfillmentValue?: T | undefined;
    rejectionReason: unknown;
  } {
    const [isFulfilled, isRejected] = [this.isFulfilled(), this.isRejected()];
    return {
      isFulfilled,
      isRejected,
      fulfillmentValue: isFulfilled ? this.value() : undefined,
      rejectionReason: isRejected ? this.reason() : undefined,
    };
  }
}
