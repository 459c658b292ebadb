// Generators as async functions.
import { castThenable, create, rejected, tried, type Chain, type Library } from '../chain.js';
import { expectFunction } from '../errors.js';
import type { YieldHandler } from '../types/shared.js';

type Routine = Generator<unknown, unknown, unknown>;

/** One run of a generator. Cancelling its promise, or the one that it waits for, returns from it. */
class Run {
  readonly promise: Chain;
  readonly #routine: Routine;
  readonly #handlers: YieldHandler[];
  #awaited: Chain | undefined;
  #isReturning = false;

  constructor(library: Library, routine: Routine, handlers: YieldHandler[]) {
    this.#routine = routine;
    this.#handlers = handlers;
    this.promise = create(library);
    if (library._settings.cancellation) this.promise._onCancel(() => this.#awaited?._cancel());
    this.#step('next', undefined);
  }

  readonly #resume = (): void => {
    const { _state: state, _outcome: outcome } = this.#awaited!;
    const isCancelled = state === 'cancelled' || this.promise._state === 'cancelled';
    if (isCancelled && !this.#isReturning) {
      this.#isReturning = true;
      this.#step('return', undefined);
    } else if (state === 'cancelled') this.promise._settleCancelled();
    else this.#step(state === 'fulfilled' ? 'next' : 'throw', outcome);
  };

  #step(method: 'next' | 'throw' | 'return', input: unknown): void {
    this.#awaited = undefined;
    try {
      const { done, value } = this.#routine[method](input);
      if (!done) {
        this.#awaited = this.#toPromise(value);
        this.#awaited._whenSettled(this.#resume);
      } else if (this.#isReturning) this.promise._settleCancelled();
      else this.promise._resolve(value);
    } catch (error) {
      this.promise._reject(error);
    }
  }

  #toPromise(value: unknown): Chain {
    const library = this.promise._library;
    try {
      let promise = castThenable(library, value);
      for (let next = 0; !promise && next < this.#handlers.length; next++) {
        promise = castThenable(library, this.#handlers[next]!(value));
      }
      if (promise) return promise;
      const problem = `A value ${String(value)} was yielded that could not be treated as a promise`;
      throw new TypeError(problem);
    } catch (error) {
      return rejected(library, error);
    }
  }
}

export function coroutineStatics(library: Library) {
  const handlers: YieldHandler[] = [];

  function coroutine(
    fn: (...args: unknown[]) => Routine,
    options?: { yieldHandler?: YieldHandler },
  ) {
    if (typeof fn !== 'function') throw new TypeError('generatorFunction must be a function');
    return function (this: unknown, ...args: unknown[]): Chain {
      const own = options?.yieldHandler ? [options.yieldHandler, ...handlers] : handlers;
      return new Run(library, fn.apply(this, args), own).promise;
    };
  }
  coroutine.addYieldHandler = (handler: YieldHandler) => {
    expectFunction(handler);
    handlers.push(handler);
  };

  return { coroutine, spawn: (fn: () => Routine) => tried(library, () => coroutine(fn)()) };
}
