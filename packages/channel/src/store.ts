import { Line, type Linked } from '@erelong/core';

/** A value that the channel has accepted. */
export interface Held<T> extends Linked<Held<T>> {
  value: T;
  /** How many were accepted before it. */
  order: number;
}

/** The values of a channel, oldest first. One that has been taken can come back, and has its old place. */
export class Store<T> {
  size = 0;
  readonly #line = new Line<Held<T>>();
  /** All of these are older than any in the line. They come back in any order, and are sorted when one is needed. */
  readonly #returned: Held<T>[] = [];
  #isSorted = true;
  #accepted = 0;

  add(value: T): void {
    this.#line.push({ value, order: this.#accepted++, ahead: undefined, behind: undefined });
    this.size++;
  }

  /** The oldest, of which there must be one. */
  take(): Held<T> {
    this.size--;
    if (!this.#isSorted) this.#returned.sort((a, b) => b.order - a.order);
    this.#isSorted = true;
    if (this.#returned.length > 0) return this.#returned.pop()!;
    const oldest = this.#line.first!;
    this.#line.remove(oldest);
    return oldest;
  }

  putBack(held: Held<T>): void {
    this.#returned.push(held);
    this.#isSorted = false;
    this.size++;
  }
}
