import { isThenable } from '@erelong/core';
import type { Bluebird } from './bluebird.js';
import { Callbacks } from './callbacks.js';
import { expectFunction } from './errors.js';
import type { Reason } from './types.js';

/** Turns a yielded value that is not a promise into one, or gives `undefined` to pass. */
export type YieldHandler = (value: Reason) => unknown;

type Routine<R> = Generator<unknown, R, Reason>;

/** Makes an async function from a generator function, in which `yield` awaits. */
export interface Coroutine {
  <This, Args extends unknown[], R>(
    fn: (this: This, ...args: Args) => Routine<R>,
    options?: { yieldHandler?: YieldHandler | undefined },
  ): (this: This, ...args: Args) => Bluebird<Awaited<R>>;
  /** Lets every coroutine yield a further kind of value. */
  addYieldHandler(handler: YieldHandler): void;
}

async function drive<R>(routine: Routine<R>, handlers: YieldHandler[]): Promise<R> {
  const toPromise = (value: unknown) => {
    if (isThenable(value)) return value;
    for (const handler of handlers) {
      const promise = handler(value);
      if (isThenable(promise)) return promise;
    }
    throw new TypeError(
      `A value ${String(value)} was yielded that could not be treated as a promise`,
    );
  };
  let step = routine.next();
  while (!step.done) {
    let resume: () => IteratorResult<unknown, R>;
    try {
      const value = await toPromise(step.value);
      resume = () => routine.next(value);
    } catch (error) {
      resume = () => routine.throw(error);
    }
    step = resume();
  }
  return step.value;
}

/** Generators as async functions. */
export class Coroutines<T> extends Callbacks<T> {
  /** Makes an async function from a generator function, in which `yield` awaits. */
  declare static coroutine: Coroutine;

  /** Runs a generator function as a coroutine. */
  static spawn<R>(fn: () => Routine<R>): Bluebird<Awaited<R>> {
    return this.library.try(() => this.coroutine(fn)());
  }

  /** Each library has one of its own, since it has its own yield handlers. */
  protected static createCoroutine(): Coroutine {
    const { library } = this;
    const handlers: YieldHandler[] = [];
    const coroutine = (
      fn: (...args: unknown[]) => Routine<unknown>,
      options?: { yieldHandler?: YieldHandler },
    ) => {
      if (typeof fn !== 'function') throw new TypeError('generatorFunction must be a function');
      return function (this: unknown, ...args: unknown[]) {
        const own = options?.yieldHandler ? [options.yieldHandler, ...handlers] : handlers;
        return library.resolve(drive(fn.apply(this, args), own));
      };
    };
    coroutine.addYieldHandler = (handler: YieldHandler) => {
      expectFunction(handler);
      handlers.push(handler);
    };
    return coroutine as Coroutine;
  }
}
