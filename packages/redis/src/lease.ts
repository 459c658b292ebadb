import { now, startTimer, type AbortSource, type Cancel, type Demand } from '@erelong/core';
import { LeaseLostError } from './errors.js';
import type { Gate, Grant } from './gate.js';
import { RENEW } from './scripts/prelude.js';
import { toMicroseconds } from './store.js';

// The rest allows for a timer that fires late and for clocks that run at different speeds.
const TRUSTED_PART = 0.9;

/** For each gate, the latest grant that cannot be used yet. */
const unready = new WeakMap<Gate, Promise<void>>();

/** Waits for `ready` and for the gate's earlier grants, so that tasks start in the order granted. */
function inTurn(gate: Gate, ready: Promise<unknown> | undefined): Promise<void> | undefined {
  const ahead = unready.get(gate);
  if (!ahead && !ready) return;
  const own = Promise.all([ahead, ready]).then(() => {
    if (unready.get(gate) === own) unready.delete(gate);
  });
  unready.set(gate, own);
  return own;
}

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
  #cancelTimer: Cancel | undefined;
  #released: Promise<unknown> | undefined;
  #cause: unknown;

  private constructor(gate: Gate, grant: Grant, ms: number) {
    this.#gate = gate;
    this.#id = grant.id;
    this.token = grant.token;
    this.#ms = ms;
  }

  /** Waits for permits that can be trusted for most of `ms`. */
  static async take(
    gate: Gate,
    ms: number,
    demand: Demand,
    signal: AbortSource | undefined,
    maxWait?: number,
  ): Promise<Lease> {
    for (;;) {
      const grant = await gate.enter(demand, signal, maxWait);
      const lease = new Lease(gate, grant, ms);
      const turn = inTurn(gate, lease.#accept(grant));
      if (turn) await turn;
      if (lease.#trustedUntil > now()) return lease;
      void lease.release();
    }
  }

  /** Looks at the clock, for a process that may have stalled past its timers. */
  readonly check = (): void => {
    if (now() >= this.#trustedUntil) this.#lose();
  };

  /** Only the first call counts. It never rejects. */
  release(): Promise<unknown> {
    this.#cancelTimer?.();
    return (this.#released ??= this.#gate.leave(this.#id));
  }

  /** Gives a promise if something must be done before the grant is used. */
  #accept(grant: Grant): Promise<unknown> | undefined {
    const age = now() - grant.askedAt;
    if (!grant.provisional && age < this.#ms / 3) return void this.#trustFrom(grant.askedAt);
    if (grant.provisional && age < grant.provisional / 2) return this.#confirm(grant);
    // The process has stalled since it asked.
    return this.#renew();
  }

  /**
   * Extends a grant that was handed over. Waiting for the answer would be half the cost of a
   * hand-over, so the task waits only until the client has written the request.
   */
  #confirm({ askedAt, provisional }: Grant): Promise<unknown> {
    this.#trustedUntil = now() + this.#ms * TRUSTED_PART;
    const unconfirmed = askedAt + provisional! * TRUSTED_PART - now();
    // The second timer lets an answer be read that came while the event loop was blocked.
    this.#cancelTimer = startTimer(unconfirmed, () => {
      this.#cancelTimer = startTimer(1, () => this.#lose());
    });
    void this.#renew();
    // eslint-disable-next-line no-restricted-globals -- Both clients write in one, and need Node.
    return new Promise(setImmediate);
  }

  async #renew(): Promise<void> {
    const askedAt = now();
    try {
      const isRenewed = await this.#gate.store.run(RENEW, [this.#id, toMicroseconds(this.#ms)]);
      if (Number(isRenewed)) this.#trustFrom(askedAt);
      else this.#lose();
    } catch (error) {
      this.#cause = error;
      if (!this.#isOver) startTimer(this.#ms / 10, () => this.#isOver || void this.#renew(), false);
    }
  }

  get #isOver(): boolean {
    return !!(this.#released ?? this.error);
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
    this.#trustedUntil = -Infinity;
    const message = `${this.#gate.store.helper}: the lease of ${this.#ms} ms could not be renewed`;
    this.error = new LeaseLostError(message, { cause: this.#cause });
    this.onLost?.(this.error);
  }
}
