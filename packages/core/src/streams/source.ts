import { isLazyThenable, isThenable, ticks } from '../promises/thenable.js';
import { ignore, Watches } from '../promises/watch.js';
import { startTimer } from '../time/timer.js';
import type { Cancel, Items } from '../types/shared.js';
import { abandon, checkInput, claim, isEager, isInput, type Drop } from './input.js';
import { Iteration, SILENCE_MS, type GiveBack, type StepListener } from './iteration.js';

/** Whom a {@link Source} reads for. However that ends, it must close the source. */
export interface Reader<T> {
  /** Has each promised item awaited before it is handed on. */
  readonly awaitsItems?: boolean;
  /** Gets the items that come after the closing, and the promises that were left unread. */
  readonly drop?: Drop;
  /** The input is at hand. `copy` is that of an array or Set: the place of an item that has been read is free for use. */
  onOpen?(input: Items<T>, copy: unknown[] | undefined): void;
  onItem(item: T | PromiseLike<T>, giveBack: GiveBack | undefined): void;
  /** A promise in an array or Set has rejected ahead of its turn. */
  onRejected?(error: unknown): void;
  onFailure(error: unknown): void;
  /** The state may have changed. */
  pump(): void;
}

// Enough to hear from a promise that has settled already.
const HEAD_START_TICKS = 8;

/**
 * Whether a thenable is a stream whose promise only tells how it went: a plain promise, or a
 * subprocess. Any other `then` may start a query, or read the very items that are to be iterated.
 */
function isUnderWay(input: PromiseLike<unknown>): boolean {
  if (!(Symbol.asyncIterator in input)) return false;
  return input.then === Promise.prototype.then || 'kill' in input;
}

// A function of its own, or a promise that never settles would keep the source.
function dropperFor(drop: Drop | undefined): Drop {
  return (input) => abandon(input, drop);
}

/** The input of one call, read an item at a time. Its promises are observed at once, and it is opened later. */
export class Source<T> implements StepListener {
  /** It is `waiting` for a promised input, or for the answer to a read. */
  state: 'unopened' | 'waiting' | 'ready' | 'ended' = 'unopened';
  readonly #helper: string;
  readonly #reader: Reader<T>;
  /** Until it has been opened. */
  #input: unknown;
  /** Whether that is a promise that has not come. */
  #isPromised = false;
  #copy: unknown[] | undefined;
  #iteration: Iteration | undefined;
  #position = 0;
  /** For the promises that it waits for, none of which may keep it alive once it is closed. */
  #watches: Watches | undefined;
  /** Ends what it waits for: lets go of a promised input, gives back a promised item, or clears a timer. */
  #undo: Cancel | undefined;
  /** That of an input that is also a promise, which comes out after its items. */
  #failure: { error: unknown } | undefined;

  constructor(helper: string, input: unknown, reader: Reader<T>) {
    this.#helper = helper;
    this.#reader = reader;
    this.#receive(input);
  }

  open(): void {
    if (this.state === 'ended') return;
    this.state = 'waiting';
    if (!this.#isPromised) return this.#start();
    const input = this.#input as PromiseLike<unknown>;
    if (isLazyThenable(this.#input)) this.#awaitInput(input);
    if (!isUnderWay(input)) return;
    this.#watches!.add(ticks(HEAD_START_TICKS), () => this.#input === input && this.#start());
  }

  /** If it is ready, hands the next item to the reader, now or when it comes. */
  read(): void {
    if (this.state !== 'ready') return;
    const copy = this.#copy;
    if (copy) {
      const item = copy[this.#position];
      copy[this.#position++] = undefined;
      return this.#handOn(item, undefined);
    }
    this.state = 'waiting';
    if (this.#failure) this.#failIfSilent();
    this.#iteration!.read(this);
  }

  /** Reads no more. The first call gives a promise of the input's closing, if that can be waited for. */
  close(): Promise<unknown> | undefined {
    const { drop } = this.#reader;
    const unread = drop && this.#copy?.filter(isThenable);
    this.state = 'ended';
    this.#input = this.#copy = undefined;
    this.#watches?.cancel();
    this.#undo?.();
    this.#undo = undefined;
    unread?.forEach((item) => drop!(item));
    return this.#iteration?.close();
  }

  /** Once it is closed: a promise of the real end of the input, if that is still to come. */
  ended(): Promise<unknown> | undefined {
    return this.#iteration?.ended();
  }

  onValue(item: unknown, giveBack?: GiveBack): void {
    if (this.#position++ === 0) this.#iteration!.acquit();
    if (this.#failure) this.#undo?.();
    this.#handOn(item, giveBack);
  }

  onEnd(): void {
    if (this.#failure) return this.onFailure(this.#failure.error);
    if (this.#position === 0 && this.#iteration!.wasAbandoned) {
      const message = `${this.#helper}: input was closed, since it came after its call had stopped`;
      return this.onFailure(new TypeError(message));
    }
    this.state = 'ended';
    this.#reader.pump();
  }

  onFailure(error: unknown): void {
    if (this.state === 'ended') return;
    this.state = 'ended';
    this.#reader.onFailure(error);
  }

  drop(item: unknown): void {
    (this.#reader.drop ?? ignore)(item);
  }

  #awaitItem(item: PromiseLike<unknown>, giveBack: GiveBack | undefined): void {
    this.state = 'waiting';
    this.#undo = giveBack;
    (this.#watches ??= new Watches()).add(item, (fulfilled, outcome) => {
      this.#undo = undefined;
      if (fulfilled) this.#handOn(outcome, giveBack);
      else this.onFailure(outcome);
    });
  }

  #handOn(item: unknown, giveBack: GiveBack | undefined): void {
    if (this.#reader.awaitsItems && isThenable(item)) return this.#awaitItem(item, giveBack);
    this.state = this.#position === this.#copy?.length ? 'ended' : 'ready';
    this.#reader.onItem(item as T, giveBack);
    this.#reader.pump();
  }

  #receive(input: unknown): void {
    this.#input = input;
    this.#isPromised = !isEager(input) && isThenable(input);
    if (isEager(input)) this.#observe((this.#copy = [...input]));
    else if (isThenable(input) && !isLazyThenable(input)) this.#awaitInput(input);
  }

  #observe(items: unknown[]): void {
    const onSettled = (fulfilled: boolean, outcome: unknown, index: number) => {
      if (!fulfilled && index >= this.#position) this.#reader.onRejected?.(outcome);
    };
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (!isThenable(item) || isLazyThenable(item)) continue;
      const promise = Promise.resolve(item);
      // One that can be iterated may be a source of `merge`. Any other has its `then` called once.
      if (!(Symbol.asyncIterator in item)) items[index] = promise;
      (this.#watches ??= new Watches()).add(promise, onSettled, index);
    }
  }

  #awaitInput(input: PromiseLike<unknown>): void {
    const [promise, release] = claim(input, dropperFor(this.#reader.drop));
    this.#undo = release;
    (this.#watches ??= new Watches()).add(promise, (fulfilled, outcome) => {
      try {
        if (fulfilled) this.#onArrival(outcome, Symbol.asyncIterator in input);
        else if (this.#position === 0) throw outcome;
        else {
          this.#failure = { error: outcome };
          if (this.#iteration?.isReading) this.#failIfSilent();
        }
      } catch (error) {
        this.onFailure(error);
      }
    });
  }

  #failIfSilent(): void {
    this.#undo = startTimer(SILENCE_MS, () => this.onEnd());
  }

  /** What the promise gives is the input, unless the promise itself can be iterated and that is the better way. */
  #onArrival(arrived: unknown, canIterate: boolean): void {
    if (this.#position > 0 || this.state === 'ended') return;
    this.#isPromised = false;
    // A lazy input may be the very one that the pending read is taking an item from.
    const isUsable = this.#iteration ? isEager(arrived) : isInput(arrived) || !canIterate;
    if (isUsable) {
      void this.#iteration?.close();
      this.#iteration = undefined;
      this.#receive(arrived);
      if (this.state !== 'unopened') this.open();
    } else if (this.state === 'waiting' && !this.#iteration) this.#start();
  }

  #start(): void {
    const input = this.#input;
    const copy = this.#copy;
    this.#input = this.#undo = undefined;
    try {
      checkInput(this.#helper, input);
      this.#reader.onOpen?.(input as Items<T>, copy);
      if (!copy) this.#iteration = new Iteration(input);
    } catch (error) {
      return this.onFailure(error);
    }
    // Opening runs user code, which may have stopped the call.
    if (this.state === 'ended') return void this.close();
    this.state = copy?.length === 0 ? 'ended' : 'ready';
    this.#reader.pump();
  }
}
