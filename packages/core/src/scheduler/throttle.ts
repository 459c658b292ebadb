import { Line, type Linked } from './line.js';

/** A call that waits for room at a {@link Gate}. */
export interface Waiter<R = unknown, W = number> extends Linked<Waiter<unknown, W>> {
  weight: W;
  priority?: number;
  /** Called once room has been taken for it. */
  start(): R | PromiseLike<R>;
  /** Set while it stands in line. */
  wake: ((self: Waiter<unknown, W> | Promise<never>) => void) | undefined;
}

/** Makes a {@link Waiter} for `start`. */
export function createWaiter<R, W = number>(start: Waiter<R>['start'], weight: W): Waiter<R, W> {
  return { weight, start, wake: undefined, ahead: undefined, behind: undefined };
}

/** The order in which waiters are served. */
type WaitingLine<W = number> = Pick<Line<Waiter<unknown, W>>, 'first' | 'push' | 'remove'>;

/** The scheduler under every limit: hands out room, in order, as soon as there is some. */
export abstract class Gate<W> {
  /** Those in line, and those woken a moment ago. A newcomer must not start ahead of either. */
  waiting = 0;
  readonly line: WaitingLine<W>;

  constructor(line: WaitingLine<W> = new Line()) {
    this.line = line;
  }

  /** Takes room if there is some, whoever is waiting. */
  abstract take(weight: W): boolean;

  /** Gives room back, and hands it on. */
  abstract release(weight: W): void;

  /** Takes room for a call that will start at once, if there is some and nobody was there first. */
  tryAcquire(weight: W): boolean {
    return !this.waiting && this.take(weight);
  }

  /**
   * Joins the line, and settles as the waiter's `start` does. That runs as a promise continuation,
   * which gives it the async context of this call, not of whoever made the room.
   */
  enqueue<R>(waiter: Waiter<R, W>): Promise<R> {
    this.waiting++;
    return new Promise<Waiter<unknown, W>>((wake) => {
      waiter.wake = wake;
      this.line.push(waiter);
      this.dispatch();
    }).then(this.#start) as Promise<R>;
  }

  readonly #start = (waiter: Waiter<unknown, W>): unknown => {
    this.waiting--;
    return waiter.start();
  };

  /** Wakes those at the front for whom there is room. */
  dispatch(): void {
    for (let next = this.line.first; next && this.take(next.weight); next = this.line.first) {
      this.line.remove(next);
      next.wake!(next);
      next.wake = undefined;
    }
  }
}

/** A {@link Gate} whose room is a number. */
export class Throttle extends Gate<number> {
  /** The weight that has been handed out. */
  used = 0;
  limit: number;

  constructor(limit: number, line?: WaitingLine) {
    super(line);
    this.limit = limit;
  }

  take(weight: number): boolean {
    if (this.used + weight > this.limit) return false;
    this.used += weight;
    return true;
  }

  release(weight = 1): void {
    this.used -= weight;
    this.dispatch();
  }
}
