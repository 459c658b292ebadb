import { attempt, isThenable, observe } from '../promises/thenable.js';
import { iterate, type Iteration } from './iterate.js';

/** Whom a {@link Source} reads for. */
export interface Reader<T> {
  pump(): void;
  start(item: T | PromiseLike<T>): void;
  onSourceFailure(error: unknown): void;
}

/** The input of one call, read an item at a time. */
export class Source<T> {
  /** It is `pending` until it is opened, and while the answer to a read is. */
  state: 'pending' | 'ready' | 'ended' = 'pending';
  readonly #reader: Reader<T>;
  #items: (T | PromiseLike<T>)[] | undefined;
  #position = 0;
  #iterator: Iteration | undefined;
  /** Made once, since every read of an async input needs them. */
  #handlers: [(step: IteratorResult<unknown>) => void, (error: unknown) => void] | undefined;

  constructor(reader: Reader<T>) {
    this.#reader = reader;
  }

  /** Reads `items` if the input has been copied, and otherwise the input itself, lazily. */
  open(input: unknown, items: (T | PromiseLike<T>)[] | undefined): void {
    this.#items = items;
    this.state = items?.length === 0 ? 'ended' : 'ready';
    if (items) return;
    this.#iterator = iterate(input);
    // Opening runs user code, which may have stopped the call.
    if (this.state === 'ended') void this.close();
  }

  /** Hands the next item to the reader, now or when it comes. */
  read(): void {
    const items = this.#items;
    if (items) {
      const item = items[this.#position++]!;
      if (this.#position === items.length) this.#end();
      return this.#reader.start(item);
    }

    this.state = 'pending';
    try {
      const step = this.#iterator!.next();
      if (!isThenable<IteratorResult<unknown>>(step)) return this.#take(step);
      this.#handlers ??= [(next) => this.#takeLater(next), (error) => this.#fail(error)];
      Promise.resolve(step).then(this.#handlers[0], this.#handlers[1]);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Reads no more. Gives a promise of the iterator's closing, if that can be waited for. */
  close(): Promise<unknown> | undefined {
    const iterator = this.#iterator;
    const isReading = this.state === 'pending';
    this.#end();
    if (!iterator) return;
    const close = (): unknown => iterator.close(isReading);
    if (!isReading) return observe(attempt(close));
    // A generator cannot be closed from inside, and an async one answers only after the pending
    // read, which may be never.
    void observe(Promise.resolve().then(close));
  }

  #takeLater(step: IteratorResult<unknown>): void {
    try {
      this.#take(step);
    } catch (error) {
      this.#fail(error);
    }
  }

  #take(step: IteratorResult<unknown>): void {
    if (step.done) this.#end();
    else if (this.state === 'ended') observe(step.value);
    else {
      this.state = 'ready';
      this.#reader.start(step.value as T);
    }
    this.#reader.pump();
  }

  /** An iterator that has thrown is finished, and is not closed. */
  #fail(error: unknown): void {
    if (this.state === 'ended') return;
    this.#end();
    this.#reader.onSourceFailure(error);
  }

  #end(): void {
    this.state = 'ended';
    this.#items = this.#iterator = undefined;
  }
}
