import { checkNumber, noop, sleep } from '@erelong/core';
import { defer, type Deferred } from '@erelong/defer';

type Indexes = number | ConcatArray<number>;

function toList(indexes: Indexes): number[] {
  const list = ([] as number[]).concat(indexes);
  for (const index of list) checkNumber('deferSet', 'index', index, -Infinity);
  return list;
}

/** Numbered promises that can be awaited and settled in any order. Made by {@link deferSet}. */
export class OrderedAsynchrony {
  readonly #steps = new Map<number, Deferred<void>>();

  /** Waits for all of `indexes`, then resolves `thenResolve` and rejects `thenReject`. */
  wait(
    indexes: Indexes,
    thenResolve?: Indexes | null,
    thenReject?: Indexes | null,
  ): Promise<void> & this {
    const toResolve = toList(thenResolve ?? []);
    const toReject = toList(thenReject ?? []);
    const awaited = toList(indexes).map((index) => this.#step(index).promise);
    return this.#chainable(
      Promise.all(awaited).then(async () => {
        if (thenResolve != null) await this.resolve(toResolve);
        if (thenReject != null) await this.reject(toReject);
      }),
    );
  }

  /** Resolves `indexes` on a later timer turn, so that work already under way goes first. */
  resolve(indexes: Indexes): Promise<void> & this {
    return this.#settleLater(indexes, (step) => step.resolve());
  }

  /** Rejects `indexes` with `error` on a later timer turn. The promise returned here fulfils. */
  reject(
    indexes: Indexes,
    error: unknown = new Error('OrderedAsynchrony rejection'),
  ): Promise<void> & this {
    return this.#settleLater(indexes, (step) => step.reject(error));
  }

  #settleLater(indexes: Indexes, settle: (step: Deferred<void>) => void): Promise<void> & this {
    const steps = toList(indexes).map((index) => this.#step(index));
    return this.#chainable(sleep(0).then(() => steps.forEach(settle)));
  }

  #step(index: number): Deferred<void> {
    let step = this.#steps.get(index);
    if (!step) {
      step = defer<void>();
      // An index may be rejected before anyone waits for it.
      step.promise.catch(noop);
      this.#steps.set(index, step);
    }
    return step;
  }

  #chainable(promise: Promise<void>): Promise<void> & this {
    return Object.assign(promise, {
      wait: this.wait.bind(this),
      resolve: this.resolve.bind(this),
      reject: this.reject.bind(this),
    }) as Promise<void> & this;
  }
}

/**
 * Makes a set of numbered promises, for putting the steps of a test in a chosen order.
 *
 * @example
 * const order = deferSet();
 * order.resolve(0);
 * await order.wait(0);
 */
export function deferSet(): OrderedAsynchrony {
  return new OrderedAsynchrony();
}
