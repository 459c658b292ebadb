import {
  momentIn,
  now,
  startTimer,
  type Cancel,
  type Checked,
  type RunOptions,
} from '@erelong/core';
import { LeaseLostError } from './errors.js';
import type { Gate, Grant } from './gate.js';

// The rest allows for a timer that fires late and for clocks that run at different speeds.
const TRUSTED_PART = 0.9;

/** Permits that are held, and renewed until they are released. */
export class Lease {
  readonly token: number;
  /** Set once they can no longer be counted on. */
  error: LeaseLostError | undefined;
  /** Hears of that before the server could give them to someone else. */
  onLost: ((error: LeaseLostError) => void) | undefined;
  readonly #gate: Gate;
  readonly #id: string;
  readonly #ms: number;
  #trustedUntil = -Infinity;
  #released: Promise<unknown> | undefined;
  #cancelTimer: Cancel | undefined;
  #cause: unknown;

  constructor(gate: Gate, { id, mark, askedAt }: Grant, ms: number) {
    this.token = parseInt(mark);
    this.#gate = gate;
    this.#id = id;
    this.#ms = ms;
    this.#trustFrom(askedAt);
  }

  /** Looks at the clock, for a process that may have stalled past its timers. It gives the error, if it is lost. */
  check(): LeaseLostError | undefined {
    if (now() >= this.#trustedUntil) this.#lose();
    return this.error;
  }

  /** Only the first call counts. It never rejects. */
  release(): Promise<unknown> {
    this.#cancelTimer?.();
    return (this.#released ??= this.#gate.tell(['leave', this.#id]));
  }

  get #isOver(): boolean {
    return !!(this.#released ?? this.error);
  }

  async #renew(): Promise<void> {
    if (this.#isOver) return;
    const askedAt = now();
    try {
      if (await this.#gate.ask(['renew', this.#id])) this.#lose();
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
    this.#cancelTimer?.();
    const message = `${this.#gate.store.helper}: the lease of ${this.#ms} ms could not be renewed`;
    this.error = new LeaseLostError(message, { cause: this.#cause });
    this.onLost?.(this.error);
  }
}

/** How often a lease may run out on its way here before the call gives up. */
const MOST_LATE_GRANTS = 5;

/** Waits for permits, and calls `use` at a moment when they can be trusted. */
export function withLease<R>(
  gate: Gate,
  ms: number,
  { weight = 1, signal, maxWait }: Checked<RunOptions>,
  use: (lease: Lease) => R | Promise<R>,
): Promise<R> {
  const giveUpAt = momentIn(maxWait);
  let lateGrants = 0;
  function accept(grant: Grant): Lease {
    const lease = new Lease(gate, grant, ms);
    if (lease.check()) lateGrants++;
    return lease;
  }
  function start(lease: Lease): R | Promise<R> {
    // Another task that was admitted with this one may have blocked the process since.
    const error = lease.check();
    if (!error) return use(lease);
    void lease.release();
    if (lateGrants === MOST_LATE_GRANTS) throw error;
    return take();
  }
  const take = () => gate.enter({ weight, cost: {} }, signal, giveUpAt).then(accept).then(start);
  return take();
}
