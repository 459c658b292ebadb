import { Feed, now, Outlet, startTimer, type AbortSource, type Cancel } from '@erelong/core';

/** The items of one input, in arrays. It reads, and has a timer, only while a chunk is being asked for. */
export class Chunker<T> extends Outlet<T[]> {
  readonly #size: number;
  readonly #wait: number;
  #input: unknown;
  #items: T[] = [];
  /** When the first of those has waited long enough. */
  #dueAt = Infinity;
  #isDue = false;
  #cancelTimer: Cancel | undefined;

  readonly #feed = new Feed<T>({
    onValue: (value) => {
      if (this.#items.push(value) === 1 && this.#wait < Infinity) this.#dueAt = now() + this.#wait;
      this.serve();
    },
    onEnd: (_feed, failure) => this.end(failure),
  });

  constructor(input: unknown, size: number, wait: number, signal: AbortSource | undefined) {
    super(signal);
    this.#input = input;
    this.#size = size;
    this.#wait = wait;
  }

  protected open(): void {
    this.#feed.open('chunks', this.#input, () => this.serve());
    this.#input = undefined;
  }

  protected take(): IteratorResult<T[], undefined> | undefined {
    const feed = this.#feed;
    while (feed.isReady && this.#items.length < this.#size && !this.#isDue) feed.read();
    const items = this.#items;
    if (items.length === 0) return;
    if (items.length < this.#size && !this.isDraining && !this.#hasWaitedEnough()) return;
    this.discard();
    return { done: false, value: items };
  }

  /** If not, sets the timer. */
  #hasWaitedEnough(): boolean {
    if (this.#isDue || this.#cancelTimer || this.#dueAt === Infinity) return this.#isDue;
    const left = this.#dueAt - now();
    // An item that came while nobody was asking may be overdue.
    if (left <= 0 && this.#wait > 0) return true;
    this.#cancelTimer = startTimer(Math.ceil(left), () => {
      this.#isDue = true;
      this.serve();
    });
    return false;
  }

  protected shut(): Promise<unknown> | undefined {
    return this.#feed.close();
  }

  protected discard(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#items = [];
    this.#isDue = false;
    this.#dueAt = Infinity;
  }
}
