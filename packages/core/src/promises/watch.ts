import { Line, type Linked } from '../scheduler/line.js';
import type { Cancel } from '../types/shared.js';
import { isLazyThenable, isThenable, noop } from './thenable.js';

/** Hears how a promise has settled. */
export type SettleListener = (fulfilled: boolean, outcome: unknown) => void;

type KeyedListener<Key> = (fulfilled: boolean, outcome: unknown, key: Key) => void;

// A reaction cannot be taken off a promise, so one that never settles would collect a reaction for
// everyone who gave up on it. Instead, those who give up leave their seats here for the next.
const vacancies = /* @__PURE__ */ new WeakMap<object, Seat[]>();

/** One reaction on a promise, and whom it tells. */
class Seat implements Linked<Seat> {
  listener: KeyedListener<never> | undefined;
  key: unknown;
  line: Line<Seat> | undefined;
  ahead: Seat | undefined;
  behind: Seat | undefined;
  readonly #promise: Promise<unknown>;

  constructor(promise: Promise<unknown>) {
    this.#promise = promise;
    promise.then(this.#tell.bind(this, true), this.#tell.bind(this, false));
  }

  #tell(fulfilled: boolean, outcome: unknown): void {
    const { listener, key } = this;
    this.#clear();
    if (listener) listener(fulfilled, outcome, key as never);
    else vacancies.delete(this.#promise);
  }

  leave(): void {
    this.#clear();
    const seats = vacancies.get(this.#promise) ?? [];
    seats.push(this);
    vacancies.set(this.#promise, seats);
  }

  #clear(): void {
    this.line?.remove(this);
    this.listener = this.key = this.line = undefined;
  }
}

/**
 * Calls `listener` when `promise` settles. Unlike `then` this can be cancelled, so watching one
 * promise again and again takes constant memory. The promise counts as handled either way.
 */
export function watch(promise: Promise<unknown>, listener: SettleListener): Cancel {
  const seat = vacancies.get(promise)?.pop() ?? new Seat(promise);
  seat.listener = listener;
  return () => {
    if (seat.listener === listener) seat.leave();
  };
}

/** Marks a promise that was passed in as handled, and leaves nothing on it. A lazy thenable is not started. */
export function ignore(value: unknown): void {
  if (isThenable(value) && !isLazyThenable(value)) watch(Promise.resolve(value), noop)();
}

/** Watches that end together. Each listener is called in the async context that it was added in. */
export class Watches {
  readonly #seats = new Line<Seat>();
  #isCancelled = false;

  add<Key = void>(thenable: unknown, listener: KeyedListener<Key>, key?: Key): void {
    const promise = Promise.resolve(thenable);
    const used = vacancies.get(promise)?.pop();
    const seat = used ?? new Seat(promise);
    seat.listener = used ? this.#fromHere(listener) : listener;
    seat.key = key;
    seat.line = this.#seats;
    this.#seats.push(seat);
  }

  cancel(): void {
    this.#isCancelled = true;
    while (this.#seats.first) this.#seats.first.leave();
  }

  /** A seat that has been used tells in the async context of its first user. */
  #fromHere<Key>(listener: KeyedListener<Key>): KeyedListener<Key> {
    let tell: (settled: Parameters<typeof listener>) => void;
    void new Promise<Parameters<typeof listener>>((resolve) => (tell = resolve)).then(
      (settled) => this.#isCancelled || listener(...settled),
    );
    return (...settled) => tell(settled);
  }
}
