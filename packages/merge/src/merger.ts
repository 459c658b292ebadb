import {
  Feed,
  Line,
  Outlet,
  type AbortSource,
  type FeedListener,
  type Linked,
} from '@erelong/core';

/** A value that has come, and the input to read again once it has been taken. */
interface Arrival extends Linked<Arrival> {
  value: unknown;
  feed: Feed<unknown>;
}

/** The values of many inputs, in the order that they come. */
export class Merger extends Outlet<unknown> {
  readonly #concurrency: number;
  readonly #arrivals = new Line<Arrival>();
  readonly #feeds = new Set<Feed<unknown>>();
  #sources: unknown;
  #isListed = false;
  #isOpening = false;

  /** Reads the list of sources. */
  readonly #list = new Feed<unknown>({
    onValue: (source) => this.#add(source),
    onEnd: (_list, failure) => {
      this.#isListed = true;
      this.#afterEnd(failure);
    },
  });

  readonly #listener: FeedListener<unknown> = {
    onValue: (value, feed) => {
      this.#arrivals.push({ value, feed, ahead: undefined, behind: undefined });
      this.serve();
    },
    onEnd: (feed, failure) => {
      // One that has failed at a promised value is still to be closed.
      if (!failure) this.#feeds.delete(feed);
      this.#afterEnd(failure);
    },
  };

  constructor(sources: unknown, concurrency: number, signal: AbortSource | undefined) {
    super(signal);
    this.#sources = sources;
    this.#concurrency = concurrency;
  }

  protected open(): void {
    this.#list.open('merge', this.#sources, () => this.#openMore());
    this.#sources = undefined;
  }

  protected take(): IteratorResult<unknown, undefined> | undefined {
    const arrival = this.#arrivals.first;
    if (!arrival) return;
    this.#arrivals.remove(arrival);
    // Its next value goes to the back, so no source can keep the others waiting.
    arrival.feed.read();
    return { done: false, value: arrival.value };
  }

  protected shut(): Promise<unknown> {
    const feeds = [this.#list, ...this.#feeds];
    this.#feeds.clear();
    return Promise.all(feeds.map(async (feed) => feed.close()));
  }

  protected discard(): void {
    while (this.#arrivals.first) this.#arrivals.remove(this.#arrivals.first);
  }

  #add(source: unknown): void {
    const feed = new Feed(this.#listener);
    this.#feeds.add(feed);
    feed.open('merge', source, () => feed.read());
    this.#openMore();
  }

  #openMore(): void {
    // Sources that end at once come back here. The loop goes on for them, not the stack.
    if (this.#isOpening) return;
    this.#isOpening = true;
    while (this.#list.isReady && this.#feeds.size < this.#concurrency) this.#list.read();
    this.#isOpening = false;
  }

  #afterEnd(failure: { error: unknown } | undefined): void {
    if (failure || (this.#isListed && this.#feeds.size === 0)) this.end(failure);
    else this.#openMore();
  }
}
