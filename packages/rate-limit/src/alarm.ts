import { now, startTimer, type Cancel } from '@erelong/core';

/** One timer, for a moment that may change. It only prompts another look at the clock, so it may fire early. */
export class Alarm {
  readonly #ring: () => void;
  #setFor = Infinity;
  #setWith: unknown;
  #cancel: Cancel | undefined;

  constructor(ring: () => void) {
    this.#ring = ring;
  }

  /** `Infinity` turns it off. */
  set(time: number): void {
    // A timer is lost when a test swaps the clock that it was set on.
    if (time === this.#setFor && this.#setWith === setTimeout) return;
    this.#cancel?.();
    this.#setFor = time;
    this.#setWith = setTimeout;
    this.#cancel = startTimer(Math.ceil(time - now()), () => {
      this.#setFor = Infinity;
      this.#ring();
    });
  }
}
