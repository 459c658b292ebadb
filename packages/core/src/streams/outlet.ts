import {
  INSIDE,
  isLink,
  linkOf,
  onAbort,
  reasonOf,
  unwrap,
  type AbortSource,
} from '../abort/abort.js';
import { noop } from '../promises/thenable.js';
import { Line, type Linked } from '../scheduler/line.js';
import type { Cancel, Stream } from '../types/shared.js';
import type { Borrow, Lender } from './iteration.js';
import type { Source } from './source.js';

/** An answer to `next`. */
export type Step<T> = IteratorResult<T, undefined>;

interface Taker<T> extends Linked<Taker<T>> {
  resolve: (step: Step<T> | Promise<never>) => void;
  borrow: Borrow | undefined;
}

/**
 * - `unopened`: nothing is read until the first `next`.
 * - `draining`: its inputs have ended or failed, and what came before that is still to be taken.
 * - `closed`: it has nothing more to say.
 */
type State = 'unopened' | 'open' | 'draining' | 'closed';

/** The consumer's end of a stream: it answers calls of `next` in order, and closes the inputs however it ends. */
export abstract class Outlet<T> implements Lender {
  readonly #signal: AbortSource | undefined;
  readonly #takers = new Line<Taker<T>>();
  #state: State = 'unopened';
  #failure: { error: unknown } | undefined;
  #unsubscribe: Cancel | undefined;
  /** Set once the inputs have been told to close. Only the call that did that hears of a failure. */
  #closing: Promise<unknown> | undefined;
  #isServing = false;

  constructor(signal?: AbortSource) {
    this.#signal = unwrap(signal);
  }

  /** The next value, if there is one yet. Otherwise it arranges for `serve` to be called when there may be. */
  protected abstract take(borrow: Borrow | undefined): Step<T> | undefined;
  /** Lets go of the values that have not been taken, and gives back those that it can. */
  protected abstract discard(): void;

  /** Starts reading. */
  protected open(): void {}

  /** The inputs that have not been read to their end. */
  protected sources(): Source<unknown>[] {
    return [];
  }

  /** Closes the inputs. */
  protected shut(): Promise<unknown> {
    return Promise.all(this.sources().map(async (source) => source.close()));
  }

  /** Whether more may still come. */
  protected get isOpen(): boolean {
    return this.#state === 'open';
  }

  /** What users get. It behaves as an async generator does, except that leaving ends a pending `next`. */
  iterator(): Stream<T> {
    // Where there is no `Symbol.asyncDispose`, compilers of `await using` look for the registered one.
    const { asyncDispose = Symbol.for('Symbol.asyncDispose') } = Symbol as {
      asyncDispose?: symbol;
    };
    const iterator: AsyncIterableIterator<T> = {
      next: Object.assign(() => this.next(), { [INSIDE]: this }),
      return: (value: unknown) =>
        Promise.all([value, this.#leave()]).then(([value]) => ({ done: true, value })),
      throw: async (error: unknown) => {
        await this.#leave()?.catch(noop);
        throw error;
      },
      [Symbol.asyncIterator]: () => iterator,
      [asyncDispose]: async () => void (await this.#leave()),
    };
    return iterator;
  }

  next(borrow?: Borrow): Promise<Step<T>> {
    if (this.#state === 'unopened') this.#open();
    const step = this.#takers.first || this.#isServing ? undefined : this.#guardedStep(borrow);
    if (step) {
      // Taking runs user code, which may have asked too.
      this.serve();
      return Promise.resolve(step);
    }
    return new Promise((resolve) =>
      this.#takers.push({ resolve, borrow, ahead: undefined, behind: undefined }),
    );
  }

  ended(): Promise<unknown> | undefined {
    const endings = this.sources().flatMap((source) => source.ended() ?? []);
    if (endings.length > 0) return Promise.all(endings);
  }

  /** Answers the calls of `next` that are waiting, as far as it can. */
  serve(): void {
    if (this.#isServing) return;
    for (let taker = this.#takers.first; taker; taker = this.#takers.first) {
      const step = this.#guardedStep(taker.borrow);
      if (!step) return;
      this.#takers.remove(taker);
      taker.resolve(step);
    }
  }

  /** Nothing more will come. What has come is handed on, and then the first failure if there is one. */
  protected end(failure?: { error: unknown }): void {
    if (this.#state === 'closed') return;
    this.#failure ??= failure;
    void this.#moveTo('draining');
  }

  #open(): void {
    this.#state = 'open';
    const signal = this.#signal;
    linkOf(signal)?.catchUp();
    if (signal?.aborted) return this.#abort(reasonOf(signal));
    this.#unsubscribe = onAbort(signal, (reason) => this.#abort(reason));
    this.open();
  }

  #abort(error: unknown): void {
    this.#failure = { error };
    void this.#moveTo('closed');
    // A consumer that leaves because of the abort must not wait for an input that is stuck.
    this.#closing = undefined;
  }

  #leave(): Promise<unknown> | undefined {
    this.#failure = undefined;
    return this.#moveTo('closed');
  }

  /** Gives a promise of the closing of the inputs. */
  #moveTo(state: 'draining' | 'closed'): Promise<unknown> | undefined {
    const wasOpen = this.#state === 'unopened' || this.#state === 'open';
    this.#state = state;
    if (state === 'closed') {
      this.#unsubscribe?.();
      this.discard();
    }
    const closing = wasOpen ? this.shut() : this.#closing;
    if (wasOpen) this.#closing = closing!.catch(noop);
    if (wasOpen && isLink(this.#signal)) void this.ended()?.then(this.#signal.hold());
    this.serve();
    return closing;
  }

  /** Taking reads the inputs, which may answer at once, and must not be served from inside. */
  #guardedStep(borrow: Borrow | undefined): Step<T> | Promise<never> | undefined {
    this.#isServing = true;
    const step = (this.#state !== 'closed' && this.take(borrow)) || this.#lastStep();
    this.#isServing = false;
    return step;
  }

  #lastStep(): Step<T> | Promise<never> | undefined {
    if (this.#state === 'open') return;
    const failure = this.#failure;
    void this.#leave();
    return failure ? Promise.reject(failure.error) : { done: true, value: undefined };
  }
}
