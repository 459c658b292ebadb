import { Line, type Linked } from './line.js';

/** A call that waits for room in a {@link Throttle}. */
export interface Waiter<R = unknown> extends Linked<Waiter> {
  weight: number;
  priority?: number;
  /** Called once room has been taken for it. */
  start(): R | PromiseLike<R>;
  /** Set while it stands in line. */
  wake: ((self: Waiter | Promise<never>) => void) | undefined;
}

/** Makes a {@link Waiter} for `start`. */
export function createWaiter<R>(
  start: Waiter<R>['start'],
  weight: number,
  priority = 0,
): Waiter<R> {
  return { weight, priority, start, wake: undefined, ahead: undefined, behind: undefined };
}

/** The order in which waiters are served. */
export type WaitingLine = Pick<Line<Waiter>, 'first' | 'push' | 'remove'>;

/** The scheduler under every limit: hands out room, in order, as soon as there is some. */
export class Throttle {
  /** The weight that has been handed out. */
  used = 0;
  /** Those in line, and those woken a moment ago. A newcomer must not start ahead of either. */
  waiting = 0;
  declare readonly line: WaitingLine;
  declare limit: number;

  constructor(limit: number, line: WaitingLine = new Line()) {
    this.limit = limit;
    this.line = line;
  }

  /** Takes room for a call that will start at once, if there is some and nobody was there first. */
  tryAcquire(weight = 1): boolean {
    return !this.waiting && this.take(weight);
  }

  /**
   * Joins the line, and settles as the waiter's `start` does. That runs as a promise continuation,
   * which gives it the async context of this call, not of whoever made the room.
   */
  enqueue<R>(waiter: Waiter<R>): Promise<R> {
    this.waiting++;
    return new Promise<Waiter>((wake) => {
      waiter.wake = wake;
      this.line.push(waiter);
      this.dispatch();
    }).then(this.#start) as Promise<R>;
  }

  readonly #start = (waiter: Waiter): unknown => {
    this.waiting--;
    return waiter.start();
  };

  release(weight = 1): void {
    this.used -= weight;
    this.dispatch();
  }

  /** Wakes those at the front for whom there is room. */
  dispatch(): void {
    for (let next = this.line.first; next && this.take(next.weight); next = this.line.first) {
      this.line.remove(next);
      next.wake!(next);
      next.wake = undefined;
    }
  }

  /** Takes room if there is some, whoever is waiting. */
  take(weight: number): boolean {
    if (this.used + weight > this.limit) return false;
    this.used += weight;
    return true;
  }
}
