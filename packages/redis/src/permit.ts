import { momentIn, now, type AbortSource } from '@erelong/core';
import type { Gate, Grant } from './gate.js';
import { Lease } from './lease.js';

/** Permits of a semaphore that are held, and renewed until they are released. */
export class Permit extends Lease {
  readonly token: number;
  readonly #leave: () => Promise<unknown>;
  #released: Promise<unknown> | undefined;

  constructor(gate: Gate, { id, mark, askedAt }: Grant, ms: number) {
    super(gate, ['renew', id], ms, askedAt);
    this.token = parseInt(mark);
    this.#leave = () => gate.tell(['leave', id]);
  }

  /** Only the first call counts. It never rejects. */
  release(): Promise<unknown> {
    this.end();
    return (this.#released ??= this.#leave());
  }
}

/** Waits for permits that can be trusted for most of `ms`. */
export async function takePermit(
  gate: Gate,
  ms: number,
  weight: number,
  signal: AbortSource | undefined,
  maxWait: number | undefined,
): Promise<Permit> {
  const giveUpAt = momentIn(maxWait);
  for (;;) {
    const grant = await gate.enter({ weight, cost: {} }, signal, giveUpAt);
    const time = now();
    if (time - grant.askedAt < ms / 3) return new Permit(gate, grant, ms);
    // The process or the reply was held up.
    const isLost = await gate.ask(['renew', grant.id]).catch(() => true);
    const permit = new Permit(gate, { ...grant, askedAt: time }, ms);
    if (!isLost && !permit.check()) return permit;
    void permit.release();
  }
}
