import { mutex } from '@erelong/mutex';
import { nextTurn } from '../../../common/turn.js';

/** A lock that is served first in, first out. */
export default class Mutex {
  readonly #mutex = mutex();
  #release: (() => void) | undefined;

  /** Takes the lock: at once if it is free, or else in a later turn once it is released. */
  async acquire(): Promise<void> {
    const release = this.#mutex.tryAcquire();
    this.#release = release ?? (await this.#mutex.acquire());
    if (!release) await nextTurn();
  }

  /** Hands the lock to the next in line. If it is free, nothing happens. */
  release(): void {
    this.#release?.();
  }

  /** Whether someone holds the lock, or is being handed it. */
  isLocked(): boolean {
    return this.#mutex.available === 0;
  }

  /** The same as `acquire`. */
  lock(): Promise<void> {
    return this.acquire();
  }

  /** The same as `release`. */
  unlock(): void {
    this.release();
  }
}
