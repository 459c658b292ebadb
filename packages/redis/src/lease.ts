import { now, startTimer, type Cancel } from '@erelong/core';
import { LeaseLostError } from './errors.js';
import type { Gate } from './gate.js';
import type { Errand } from './request.js';

// The rest allows for a timer that fires late and for clocks that run at different speeds.
const TRUSTED_PART = 0.9;

/** Something that the server keeps for `ms` at a time, and that is renewed until it is ended. */
export class Lease {
  /** Set once it can no longer be counted on. */
  error: LeaseLostError | undefined;
  /** Hears of that before the server could give it to someone else. */
  onLost: ((error: LeaseLostError) => void) | undefined;
  readonly #gate: Gate;
  readonly #renewal: Errand;
  readonly #ms: number;
  #trustedUntil = -Infinity;
  #isOver = false;
  #cancelTimer: Cancel | undefined;
  #cause: unknown;

  /** @param askedAt A moment before the server began to count it. */
  constructor(gate: Gate, renewal: Errand, ms: number, askedAt: number) {
    this.#gate = gate;
    this.#renewal = renewal;
    this.#ms = ms;
    this.#trustFrom(askedAt);
  }

  /** Looks at the clock, for a process that may have stalled past its timers. It gives the error, if it is lost. */
  check(): LeaseLostError | undefined {
    if (now() >= this.#trustedUntil) this.#lose();
    return this.error;
  }

  end(): void {
    this.#isOver = true;
    this.#cancelTimer?.();
  }

  async #renew(): Promise<void> {
    if (this.#isOver) return;
    const askedAt = now();
    try {
      if (await this.#gate.ask(this.#renewal)) this.#lose();
      else this.#trustFrom(askedAt);
    } catch (error) {
      this.#cause = error;
      if (!this.#isOver) startTimer(this.#ms / 10, () => void this.#renew(), false);
    }
  }

  #trustFrom(askedAt: number): void {
    if (this.#isOver) return;
    this.#cause = undefined;
    this.#trustedUntil = askedAt + this.#ms * TRUSTED_PART;
    this.#cancelTimer?.();
    this.#cancelTimer = startTimer(askedAt + this.#ms / 3 - now(), () => {
      this.#cancelTimer = startTimer(this.#trustedUntil - now(), () => this.#lose());
      void this.#renew();
    });
  }

  #lose(): void {
    if (this.#isOver) return;
    this.end();
    const message = `${this.#gate.store.helper}: the lease of ${this.#ms} ms could not be renewed`;
    this.error = new LeaseLostError(message, { cause: this.#cause });
    this.onLost?.(this.error);
  }
}
