import { Line, type Linked } from './line.js';

/** A call that waits for room in a {@link Throttle}. */
export interface Waiter extends Linked<Waiter> {
  weight: number;
  priority: number;
  /** Set while it stands in line. */
  wake: ((dismissal?: Promise<never>) => void) | undefined;
}

export function createWaiter(weight = 1, priority = 0): Waiter {
  return { weight, priority, wake: undefined, ahead: undefined, behind: undefined };
}

/** The order in which waiters are served. */
export type WaitingLine = Pick<Line<Waiter>, 'first' | 'push' | 'remove'>;

/** The scheduler under every limit: hands out room, in order, as soon as there is some. */
export class Throttle {
  /** The weight that has been handed out. */
  used = 0;
  /** Those in line, and those woken a moment ago. A newcomer must not start ahead of either. */
  waiting = 0;
  readonly line: WaitingLine;
  limit: number;

  constructor(limit: number, line: WaitingLine = new Line()) {
    this.limit = limit;
    this.line = line;
  }

  /** Takes room for a call that will start at once, if there is some and nobody was there first. */
  tryAcquire(weight = 1): boolean {
    return !this.waiting && this.take(weight);
  }

  /**
   * Joins the line, and calls `start` once room has been taken for it. `start` runs as a promise
   * continuation, which gives it the async context of this call, not of whoever made the room.
   */
  enqueue<R>(start: () => R | PromiseLike<R>, waiter = createWaiter()): Promise<R> {
    this.waiting++;
    return new Promise<void>((wake) => {
      waiter.wake = wake;
      this.line.push(waiter);
      this.dispatch();
    }).then(() => {
      this.waiting--;
      return start();
    });
  }

  release(weight = 1): void {
    this.used -= weight;
    this.dispatch();
  }

  /** Wakes those at the front for whom there is room. */
  dispatch(): void {
    for (let next; (next = this.line.first) && this.take(next.weight);) {
      this.line.remove(next);
      next.wake!();
      next.wake = undefined;
    }
  }

  /** Takes room if there is some, whoever is waiting. */
  take(weight: number): boolean {
    const fits = this.used + weight <= this.limit;
    if (fits) this.used += weight;
    return fits;
  }
}
