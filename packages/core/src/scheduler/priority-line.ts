import { Line, type Linked } from './line.js';

interface Rank<T extends Linked<T>> {
  priority: number;
  line: Line<T>;
  /** Its index in the heap. */
  position: number;
}

/**
 * Serves higher priorities first, and equal ones in order. Each priority has a line of its own, so
 * the cost of a step grows with the logarithm of the priorities in use, not with the backlog.
 */
export class PriorityLine<T extends Linked<T> & { priority?: number }> {
  /** Made only for a second priority, since a queue has lines for each key. */
  #ranks: Map<number, Rank<T>> | undefined;
  readonly #heap: Rank<T>[] = [];

  get first(): T | undefined {
    return this.#heap[0]?.line.first;
  }

  push(member: T): void {
    const { priority = 0 } = member;
    let rank = this.#rankOf(priority);
    if (!rank) {
      rank = { priority, line: new Line(), position: 0 };
      const [top] = this.#heap;
      if (top) this.#ranks ??= new Map([[top.priority, top]]);
      this.#ranks?.set(priority, rank);
      this.#sift(rank, this.#heap.length);
    }
    rank.line.push(member);
  }

  remove(member: T): void {
    const rank = this.#rankOf(member.priority ?? 0)!;
    rank.line.remove(member);
    if (rank.line.first) return;
    this.#ranks?.delete(rank.priority);
    const last = this.#heap.pop()!;
    if (last !== rank) this.#sift(last, rank.position);
  }

  #rankOf(priority: number): Rank<T> | undefined {
    const top = this.#heap[0];
    return top?.priority === priority ? top : this.#ranks?.get(priority);
  }

  /** Fills the gap at `position`, moving it up or down until `rank` belongs there. */
  #sift(rank: Rank<T>, position: number): void {
    const heap = this.#heap;
    for (;;) {
      const parent = position ? heap[(position - 1) >> 1] : undefined;
      const left = heap[position * 2 + 1];
      const right = heap[position * 2 + 2];
      const child = right && right.priority > left!.priority ? right : left;

      let other: Rank<T>;
      if (parent && parent.priority < rank.priority) other = parent;
      else if (child && child.priority > rank.priority) other = child;
      else break;

      const gap = other.position;
      this.#place(other, position);
      position = gap;
    }
    this.#place(rank, position);
  }

  #place(rank: Rank<T>, position: number): void {
    rank.position = position;
    this.#heap[position] = rank;
  }
}
