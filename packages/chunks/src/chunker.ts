import {
  endOfTurn,
  now,
  Outlet,
  Source,
  startTimer,
  type AbortSource,
  type Borrow,
  type Cancel,
  type GiveBack,
  type Reader,
  type Step,
} from '@erelong/core';

/** The options of `chunks` that have been checked. */
export interface Rules {
  size: number;
  wait: number;
  ref: boolean | undefined;
}

// One early chunk in so many is given the whole wait, to see whether that brings more.
const PROBE_EVERY = 8;

/** A chunk that is being filled. */
class Chunk<T> {
  readonly items: T[] = [];
  /** For the items that came from a channel. */
  readonly loans: GiveBack[] = [];
  /** When its first item has waited long enough. */
  dueAt = Infinity;
  /** For one that began before it was asked for: when it will have been read for the whole wait. */
  extendedTo: number | undefined;
  state: 'unasked' | 'filling' | 'scheduled' | 'due' = 'unasked';
  cancelTimer: Cancel | undefined;

  giveBack(): void {
    for (const giveBack of this.loans) giveBack();
  }
}

/** The items of one input, in arrays. It reads, and has a timer, only while a chunk is being asked for. */
export class Chunker<T> extends Outlet<T[]> implements Reader<T> {
  readonly awaitsItems = true;
  readonly #source: Source<T>;
  readonly #rules: Rules;
  #chunk = new Chunk<T>();
  /** How many chunks have come due that began before they were asked for. */
  #early = 0;
  /** The size of the last chunk that was read for the whole wait. */
  #usualSize = 0;

  constructor(input: unknown, rules: Rules, signal: AbortSource | undefined) {
    super(signal);
    this.#rules = rules;
    this.#source = new Source('chunks', input, this);
  }

  onItem(item: T | PromiseLike<T>, giveBack: GiveBack | undefined): void {
    const [chunk, { wait }] = [this.#chunk, this.#rules];
    if (chunk.items.push(item as T) === 1 && wait < Infinity) chunk.dueAt = now() + wait;
    if (giveBack) chunk.loans.push(giveBack);
  }

  onFailure(error: unknown): void {
    this.end({ error });
  }

  pump(): void {
    if (this.#source.state === 'ended') this.end();
    else this.serve();
  }

  protected override sources(): Source<T>[] {
    return [this.#source];
  }

  protected override open(): void {
    this.#source.open();
  }

  protected take(borrow: Borrow | undefined): Step<T[]> | undefined {
    const [chunk, source] = [this.#chunk, this.#source];
    if (chunk.state === 'unasked') {
      chunk.state = 'filling';
      if (chunk.items.length > 0) chunk.extendedTo = now() + this.#rules.wait;
    }
    const hasRoom = () => chunk.items.length < this.#rules.size && chunk.state !== 'due';
    while (source.state === 'ready' && hasRoom()) source.read();
    // Reading runs user code, which may have stopped the stream.
    if (chunk !== this.#chunk || chunk.items.length === 0) return;
    if (hasRoom() && this.isOpen) return this.#schedule(chunk);

    this.#startNext();
    if (chunk.loans.length > 0) borrow?.(() => chunk.giveBack());
    return { done: false, value: chunk.items };
  }

  protected discard(): void {
    this.#chunk.giveBack();
    this.#startNext();
  }

  #startNext(): void {
    this.#chunk.cancelTimer?.();
    this.#chunk = new Chunk();
  }

  /** Arranges for `chunk` to go even if it does not fill up. */
  #schedule(chunk: Chunk<T>): undefined {
    if (chunk.state !== 'filling' || chunk.dueAt === Infinity) return;
    chunk.state = 'scheduled';
    if (chunk.dueAt > now() || this.#rules.wait === 0) return this.#setTimer(chunk, chunk.dueAt);
    // It is overdue, and takes only what is ready.
    const progress = () => (chunk === this.#chunk ? chunk.items.length : undefined);
    void endOfTurn(progress).then(() => chunk === this.#chunk && this.#onDue(chunk));
  }

  #setTimer(chunk: Chunk<T>, time: number): undefined {
    const ms = Math.ceil(time - now());
    chunk.cancelTimer = startTimer(ms, () => this.#onDue(chunk), this.#rules.ref);
  }

  #onDue(chunk: Chunk<T>): void {
    const { extendedTo, items } = chunk;
    chunk.extendedTo = undefined;
    if (extendedTo === undefined) this.#usualSize = items.length;
    else if (this.#seemsHeldBack(items.length)) return this.#setTimer(chunk, extendedTo);
    chunk.state = 'due';
    this.serve();
  }

  /**
   * An input that runs freely has ready all that came while nobody was asking. A cursor or a full
   * channel stands still meanwhile, and would give tiny chunks for good.
   */
  #seemsHeldBack(size: number): boolean {
    if (++this.#early === 1) return false;
    return size < this.#usualSize / 2 || this.#early % PROBE_EVERY === 0;
  }
}
