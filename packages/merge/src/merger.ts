import {
  abandon,
  isThenable,
  Line,
  Outlet,
  Source,
  type AbortSource,
  type Borrow,
  type GiveBack,
  type Linked,
  type Step,
} from '@erelong/core';

/** One source's place in the line of those that have a value. */
interface Turn extends Linked<Turn> {
  source: Source<unknown>;
  arrival: { value: unknown; giveBack: GiveBack | undefined } | undefined;
}

/** The values of many inputs, in the order that they come. */
export class Merger extends Outlet<unknown> {
  readonly #concurrency: number;
  readonly #list: Source<unknown>;
  readonly #open = new Set<Source<unknown>>();
  readonly #turns = new Line<Turn>();
  /** That of the source whose value the consumer has in hand. It is resumed when the consumer asks again. */
  #paused: Turn | undefined;
  /** The promised source that the list waits for. */
  #awaited: Source<unknown> | undefined;
  /** Of a source that rejected before the first `next`. The others must be opened first, to be closed. */
  #earlyFailure: { error: unknown } | undefined;
  /** Set for a lazy list that no concurrency bounds. It may go on until a source tells it to stop. */
  #awaitsEach = false;
  #isOpening = false;

  constructor(sources: unknown, concurrency: number, signal: AbortSource | undefined) {
    super(signal);
    this.#concurrency = concurrency;
    const fail = (error: unknown) => this.end({ error });
    this.#list = new Source('merge', sources, {
      drop: abandon,
      onOpen: (_list, copy) => (this.#awaitsEach = !copy && concurrency === Infinity),
      onItem: (input) => this.#add(input),
      onRejected: (error) => (this.isOpen ? fail(error) : (this.#earlyFailure ??= { error })),
      onFailure: fail,
      pump: () => this.#openMore(),
    });
  }

  protected override sources(): Source<unknown>[] {
    return [this.#list, ...this.#open];
  }

  protected override open(): void {
    this.#list.open();
    if (this.#earlyFailure) this.end(this.#earlyFailure);
  }

  protected take(borrow: Borrow | undefined): Step<unknown> | undefined {
    this.#resume();
    const turn = this.#turns.first;
    if (!turn) return;
    const { value, giveBack } = turn.arrival!;
    turn.arrival = undefined;
    // Its next value goes to the back, so no source can keep the others waiting.
    this.#turns.remove(turn);
    this.#turns.push(turn);
    this.#paused = turn;
    if (giveBack) {
      borrow?.(giveBack);
      // Reading ahead in a channel loses nothing, and lets a consumer send to its own source.
      this.#resume();
    }
    return { done: false, value };
  }

  /** The source keeps its place only if it has its next value at once. */
  #resume(): void {
    const turn = this.#paused;
    if (!turn) return;
    turn.source.read();
    // Reading runs user code, which may have stopped the stream.
    if (!this.#paused) return;
    this.#paused = undefined;
    if (turn.arrival) return;
    this.#turns.remove(turn);
    this.#removeIfSpent(turn);
  }

  protected discard(): void {
    for (let turn = this.#turns.first; turn; turn = this.#turns.first) {
      this.#turns.remove(turn);
      turn.arrival?.giveBack?.();
    }
    this.#paused = undefined;
  }

  #add(input: unknown): void {
    let isFresh = false;
    const source = new Source('merge', input, {
      awaitsItems: true,
      onOpen: () => (isFresh = true),
      onItem: (value, giveBack) => {
        turn.arrival = { value, giveBack };
        if (turn !== this.#paused) this.#turns.push(turn);
      },
      onFailure: (error) => this.end({ error }),
      pump: () => {
        if (isFresh) {
          isFresh = false;
          source.read();
          if (this.#awaited === source) this.#awaited = undefined;
          this.#openMore();
        }
        this.#removeIfSpent(turn);
        this.serve();
      },
    });
    const turn: Turn = { source, arrival: undefined, ahead: undefined, behind: undefined };
    this.#open.add(source);
    if (this.#awaitsEach && isThenable(input)) this.#awaited = source;
    source.open();
  }

  /** A source counts as open until its last value has been handled, and one that has failed stays to be closed. */
  #removeIfSpent(turn: Turn): void {
    const { source } = turn;
    if (source.state !== 'ended' || turn.arrival || turn === this.#paused || !this.isOpen) return;
    void source.close();
    this.#open.delete(source);
    this.#openMore();
  }

  #hasRoom(): boolean {
    return this.#open.size < this.#concurrency && !this.#awaited;
  }

  #openMore(): void {
    // Sources that end at once come back here. The loop goes on for them, not the stack.
    if (this.#isOpening) return;
    this.#isOpening = true;
    while (this.#list.state === 'ready' && this.#hasRoom()) this.#list.read();
    this.#isOpening = false;
    if (this.#list.state === 'ended' && this.#open.size === 0) this.end();
  }
}
