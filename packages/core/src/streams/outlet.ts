import { onAbort, reasonOf, type AbortSource } from '../abort/abort.js';
import { noop } from '../promises/thenable.js';
import { Line, type Linked } from '../scheduler/line.js';
import type { Cancel } from '../types/shared.js';

type Step<T> = IteratorResult<T, undefined>;

interface Taker<T> extends Linked<Taker<T>> {
  resolve: (step: Step<T> | Promise<never>) => void;
}

/**
 * - `unopened`: nothing is read until the first `next`.
 * - `draining`: its inputs have ended or failed, and what came before that is still to be taken.
 * - `closed`: it has nothing more to say.
 */
type State = 'unopened' | 'open' | 'draining' | 'closed';

/** The consumer's end of a stream: it answers calls of `next` in order, and closes the inputs however it ends. */
export abstract class Outlet<T> implements AsyncIterableIterator<T> {
  readonly #signal: AbortSource | undefined;
  readonly #takers = new Line<Taker<T>>();
  #state: State = 'unopened';
  #failure: { error: unknown } | undefined;
  #unsubscribe: Cancel | undefined;
  #isServing = false;

  constructor(signal: AbortSource | undefined) {
    this.#signal = signal;
  }

  /** Starts reading. */
  protected abstract open(): void;
  /** The next value, if there is one yet. Otherwise it arranges for `serve` to be called when there may be. */
  protected abstract take(): Step<T> | undefined;
  /** Closes the inputs. Gives a promise of that, if it can be waited for. */
  protected abstract shut(): Promise<unknown> | undefined;
  /** Lets go of the values that have not been taken. */
  protected abstract discard(): void;

  protected get isDraining(): boolean {
    return this.#state === 'draining';
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Step<T>> {
    if (this.#state === 'unopened') this.#open();
    const step = this.#takers.first || this.#isServing ? undefined : this.#guardedStep();
    if (step) return Promise.resolve(step);
    return new Promise((resolve) =>
      this.#takers.push({ resolve, ahead: undefined, behind: undefined }),
    );
  }

  async return(value?: unknown): Promise<IteratorResult<T, unknown>> {
    this.#failure = undefined;
    this.#close();
    const closing = this.shut();
    this.serve();
    await closing;
    return { done: true, value };
  }

  /** Answers the calls of `next` that are waiting, as far as it can. */
  protected serve(): void {
    if (this.#isServing) return;
    for (let taker = this.#takers.first; taker; taker = this.#takers.first) {
      const step = this.#guardedStep();
      if (!step) return;
      this.#takers.remove(taker);
      taker.resolve(step);
    }
  }

  /** Nothing more will come. What has come is handed on, and then the failure if there is one. */
  protected end(failure?: { error: unknown }): void {
    if (this.#state !== 'open') return;
    this.#state = 'draining';
    this.#failure = failure;
    this.shut()?.catch(noop);
    this.serve();
  }

  #open(): void {
    this.#state = 'open';
    const signal = this.#signal;
    if (signal?.aborted) return this.#abort(reasonOf(signal));
    this.#unsubscribe = onAbort(signal, (reason) => this.#abort(reason));
    try {
      this.open();
    } catch (error) {
      this.end({ error });
    }
  }

  #abort(error: unknown): void {
    this.#failure = { error };
    this.#close();
    this.shut()?.catch(noop);
    this.serve();
  }

  #close(): void {
    this.#state = 'closed';
    this.#unsubscribe?.();
    this.discard();
  }

  /** Taking reads the inputs, which may answer at once, and must not be served from inside. */
  #guardedStep(): Step<T> | Promise<never> | undefined {
    this.#isServing = true;
    const step = this.#step();
    this.#isServing = false;
    return step;
  }

  #step(): Step<T> | Promise<never> | undefined {
    const step = this.#state === 'closed' ? undefined : this.take();
    if (step || this.#state === 'open') return step;
    this.#close();
    const failure = this.#failure;
    this.#failure = undefined;
    return failure ? Promise.reject(failure.error) : { done: true, value: undefined };
  }
}
