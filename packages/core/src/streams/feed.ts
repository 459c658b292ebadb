import { checkInput, snapshot } from '../collection/input.js';
import { Source, type Reader } from '../collection/source.js';
import { isThenable } from '../promises/thenable.js';

/** Whom a {@link Feed} reads for. */
export interface FeedListener<T> {
  onValue(value: T, feed: Feed<T>): void;
  /** It has ended, or with `failure` failed. */
  onEnd(feed: Feed<T>, failure?: { error: unknown }): void;
}

/** One input of a stream, read a value at a time. The input, and each of its values, may be promised. */
export class Feed<T> implements Reader<T> {
  readonly #source = new Source<T>(this);
  readonly #listener: FeedListener<T>;
  /** It is `busy` while it waits for a promised input or value. */
  #state: 'idle' | 'busy' | 'over' = 'idle';
  /** The copy of an array input, from which a value is removed as it is read. */
  #copy: unknown[] | undefined;
  #position = 0;

  constructor(listener: FeedListener<T>) {
    this.#listener = listener;
  }

  /** Whether `read` would ask for a value, there being no answer still to come. */
  get isReady(): boolean {
    return this.#state === 'idle' && this.#source.state === 'ready';
  }

  /** Opens `input`, and calls `onOpen` once it can be read. Misuse, which names `helper`, is its failure. */
  open(helper: string, input: unknown, onOpen: () => void): void {
    try {
      checkInput(helper, input);
      if (isThenable(input))
        return this.#await(input, (arrived) => this.open(helper, arrived, onOpen));
      const copy = (this.#copy = snapshot(input as Iterable<T>));
      this.#source.open(input, copy);
    } catch (error) {
      return this.onSourceFailure(error);
    }
    this.pump();
    if (this.isReady) onOpen();
  }

  /** Asks for the next value, which may come at once. */
  read(): void {
    if (!this.isReady) return;
    this.#source.read();
    this.pump();
  }

  /** Reads no more. Gives a promise of the input's closing, if that can be waited for. */
  close(): Promise<unknown> | undefined {
    this.#state = 'over';
    this.#copy = undefined;
    return this.#source.close();
  }

  start(item: T | PromiseLike<T>): void {
    if (this.#copy) this.#copy[this.#position++] = undefined;
    if (!isThenable<T>(item)) return this.#listener.onValue(item, this);
    this.#await(item, (value) => {
      this.#listener.onValue(value, this);
      this.pump();
    });
  }

  pump(): void {
    if (this.#state !== 'idle' || this.#source.state !== 'ended') return;
    this.#state = 'over';
    this.#listener.onEnd(this);
  }

  onSourceFailure(error: unknown): void {
    if (this.#state === 'over') return;
    this.#state = 'over';
    this.#listener.onEnd(this, { error });
  }

  #await<V>(promise: PromiseLike<V>, use: (value: V) => void): void {
    this.#state = 'busy';
    Promise.resolve(promise).then(
      (value) => {
        if (this.#state === 'over') return;
        this.#state = 'idle';
        use(value);
      },
      (error) => this.onSourceFailure(error),
    );
  }
}
