import { momentIn, type Checked, type RunOptions } from '@erelong/core';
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

/** How often a lease may run out on its way here before the call gives up. */
const MOST_LATE_GRANTS = 5;

/** Waits for permits, and calls `use` at a moment when they can be trusted. */
export function withPermit<R>(
  gate: Gate,
  ms: number,
  { weight = 1, signal, maxWait }: Checked<RunOptions>,
  use: (permit: Permit) => R | Promise<R>,
): Promise<R> {
  const giveUpAt = momentIn(maxWait);
  let lateGrants = 0;
  function accept(grant: Grant): Permit {
    const permit = new Permit(gate, grant, ms);
    if (permit.check()) lateGrants++;
    return permit;
  }
  function start(permit: Permit): R | Promise<R> {
    // Another task that was admitted with this one may have blocked the process since.
    const error = permit.check();
    if (!error) return use(permit);
    void permit.release();
    if (lateGrants === MOST_LATE_GRANTS) throw error;
    return take();
  }
  const take = () => gate.enter({ weight, cost: {} }, signal, giveUpAt).then(accept).then(start);
  return take();
}
