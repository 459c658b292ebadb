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

// So many overdue chunks in a row, and one is given the wait, to see whether that brings more.
const PROBE_EVERY = 8;

/** A chunk that is being filled. */
class Chunk<T> {
  readonly items: T[] = [];
  /** For the items that came from a channel. */
  readonly loans: GiveBack[] = [];
  /** When its first item has waited long enough. */
  dueAt = Infinity;
  /**
   * - `timed`: a timer will make it due.
   * - `overdue`: its time ran out while nobody was asking, and it only takes what is ready.
   */
  state: 'filling' | 'timed' | 'overdue' | 'due' = 'filling';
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
  /** How many chunks in a row were overdue when they were asked for. */
  #late = 0;
  /** The size of the last chunk that went on its timer. */
  #timedSize = 0;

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
    const left = chunk.dueAt - now();
    if (left > 0 || this.#rules.wait === 0) {
      this.#late = 0;
      return this.#sendIn(Math.ceil(left), chunk);
    }

    chunk.state = 'overdue';
    this.#late++;
    void endOfTurn(() => (chunk === this.#chunk ? chunk.items.length : undefined)).then(() => {
      if (chunk !== this.#chunk) return;
      if (this.#seemsHeldBack(chunk)) this.#sendIn(this.#rules.wait, chunk);
      else this.#send(chunk);
    });
  }

  /**
   * An input that runs freely has more ready for an overdue chunk than the wait brings. A cursor or
   * a full channel stands still meanwhile, and would give tiny chunks for good.
   */
  #seemsHeldBack({ items }: Chunk<T>): boolean {
    if (this.#late === 1) return false;
    return items.length < this.#timedSize / 2 || this.#late % PROBE_EVERY === 0;
  }

  #sendIn(ms: number, chunk: Chunk<T>): undefined {
    const onTime = () => {
      this.#timedSize = chunk.items.length;
      this.#send(chunk);
    };
    chunk.state = 'timed';
    chunk.cancelTimer = startTimer(ms, onTime, this.#rules.ref);
  }

  #send(chunk: Chunk<T>): void {
    chunk.state = 'due';
    this.serve();
  }
}
