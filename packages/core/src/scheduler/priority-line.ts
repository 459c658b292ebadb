import { Line } from './line.js';
import type { Waiter, WaitingLine } from './throttle.js';

interface Rank {
  priority: number;
  line: Line<Waiter>;
  /** Its index in the heap. */
  position: number;
}

/**
 * Serves higher priorities first, and equal ones in order. Each priority has a line of its own, so
 * the cost of a step grows with the logarithm of the priorities in use, not with the backlog.
 */
export class PriorityLine implements WaitingLine {
  readonly #ranks = new Map<number, Rank>();
  readonly #heap: Rank[] = [];

  get first(): Waiter | undefined {
    return this.#heap[0]?.line.first;
  }

  push(waiter: Waiter): void {
    const { priority = 0 } = waiter;
    let rank = this.#ranks.get(priority);
    if (!rank) {
      rank = { priority, line: new Line(), position: 0 };
      this.#ranks.set(priority, rank);
      this.#sift(rank, this.#heap.length);
    }
    rank.line.push(waiter);
  }

  remove(waiter: Waiter): void {
    const rank = this.#ranks.get(waiter.priority ?? 0)!;
    rank.line.remove(waiter);
    if (rank.line.first) return;
    this.#ranks.delete(rank.priority);
    const last = this.#heap.pop()!;
    if (last !== rank) this.#sift(last, rank.position);
  }

  /** Fills the gap at `position`, moving it up or down until `rank` belongs there. */
  #sift(rank: Rank, position: number): void {
    const heap = this.#heap;
    for (;;) {
      const parent = position ? heap[(position - 1) >> 1] : undefined;
      const left = heap[position * 2 + 1];
      const right = heap[position * 2 + 2];
      const child = right && right.priority > left!.priority ? right : left;

      let other: Rank;
      if (parent && parent.priority < rank.priority) other = parent;
      else if (child && child.priority > rank.priority) other = child;
      else break;

      const gap = other.position;
      heap[(other.position = position)] = other;
      position = gap;
    }
    heap[(rank.position = position)] = rank;
  }
}
