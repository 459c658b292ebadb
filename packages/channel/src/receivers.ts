import { onAbort, Outlet, type AbortSource, type Borrow, type Step } from '@erelong/core';
import type { Exchange, Receiver } from './exchange.js';

/** What a closed channel fails with, if anything. */
function failureOf({ closing }: Exchange<unknown>): { error: unknown } | undefined {
  return closing?.error === undefined ? undefined : closing;
}

function nextStep<T>(exchange: Exchange<T>): Step<T> | Promise<never> | undefined {
  const step = exchange.take();
  if (step || !exchange.closing) return step;
  const failure = failureOf(exchange);
  return failure ? Promise.reject(failure.error) : { done: true, value: undefined };
}

/** Takes one value, unless `signal` aborts first. */
export function receive<T>(exchange: Exchange<T>, signal?: AbortSource): Promise<Step<T>> {
  const step = nextStep(exchange);
  if (step) return Promise.resolve(step);
  return new Promise((resolve, reject) => {
    const wake = () => {
      unsubscribe?.();
      resolve(nextStep(exchange)!);
    };
    const receiver = { wake, ahead: undefined, behind: undefined };
    const unsubscribe = onAbort(signal, (reason) => {
      exchange.receivers.remove(receiver);
      reject(reason);
    });
    exchange.receivers.push(receiver);
  });
}

/** One loop over a channel. It takes a value only for a call of `next`, and leaves the channel open. */
export class Loop<T> extends Outlet<T> implements Receiver {
  ahead: Receiver | undefined;
  behind: Receiver | undefined;
  readonly #exchange: Exchange<T>;
  #isInLine = false;

  constructor(exchange: Exchange<T>) {
    super();
    this.#exchange = exchange;
  }

  wake(): void {
    this.#isInLine = false;
    this.serve();
  }

  protected take(borrow: Borrow | undefined): Step<T> | undefined {
    const exchange = this.#exchange;
    const step = exchange.take(borrow);
    if (step) return step;
    if (exchange.closing) this.end(failureOf(exchange));
    else {
      this.#isInLine = true;
      exchange.receivers.push(this);
    }
  }

  protected discard(): void {
    if (this.#isInLine) this.#exchange.receivers.remove(this);
    this.#isInLine = false;
  }
}
