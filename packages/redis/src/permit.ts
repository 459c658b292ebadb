import { momentIn, now, type Checked, type RunOptions } from '@erelong/core';
import type { Gate, Grant } from './gate.js';
import { inLine } from './in-line.js';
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

/** The permit of `grant`, for most of `ms` if it can be trusted at all. */
async function accept(gate: Gate, grant: Grant, ms: number): Promise<Permit> {
  const time = now();
  if (time - grant.askedAt < ms / 3) return new Permit(gate, grant, ms);
  // The process or the reply was held up.
  const isLost = await gate.ask(['renew', grant.id]).catch(() => true);
  return new Permit(gate, { ...grant, askedAt: isLost ? -Infinity : time }, ms);
}

/** Waits for permits, and calls `use` at a moment when they can be trusted. */
export function withPermit<R>(
  gate: Gate,
  ms: number,
  { weight = 1, signal, maxWait }: Checked<RunOptions>,
  use: (permit: Permit) => R | Promise<R>,
): Promise<R> {
  const giveUpAt = momentIn(maxWait);
  const take = (): Promise<R> =>
    inLine(
      signal,
      gate.enter({ weight, cost: {} }, signal, giveUpAt).then((grant) => accept(gate, grant, ms)),
      (permit) => {
        // Also if another task that was admitted with this one has blocked the process since.
        if (!permit.check()) return use(permit);
        void permit.release();
        return take();
      },
    );
  return take();
}
