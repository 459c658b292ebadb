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
  /** Those that have come back, the oldest last. All are older than any in the line. */
  readonly #returned: Held<T>[] = [];
  /** Those that have come back since the last `take`, in any order. */
  #unsorted: Held<T>[] = [];
  #accepted = 0;

  add(value: T): void {
    this.#line.push({ value, order: this.#accepted++, ahead: undefined, behind: undefined });
    this.size++;
  }

  /** The oldest, of which there must be one. */
  take(): Held<T> {
    this.size--;
    if (this.#unsorted.length > 0) this.#sort();
    if (this.#returned.length > 0) return this.#returned.pop()!;
    const oldest = this.#line.first!;
    this.#line.remove(oldest);
    return oldest;
  }

  putBack(held: Held<T>): void {
    this.#unsorted.push(held);
    this.size++;
  }

  /** Visits only as much of a long backlog as the newcomers reach into. */
  #sort(): void {
    const [returned, front] = [this.#returned, this.#unsorted];
    const newest = front.reduce((most, { order }) => Math.max(most, order), 0);
    while (returned.length > 0 && returned.at(-1)!.order < newest) front.push(returned.pop()!);
    for (const held of front.sort((a, b) => b.order - a.order)) returned.push(held);
    this.#unsorted = [];
  }
}
