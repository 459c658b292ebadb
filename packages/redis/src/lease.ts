import { now, startTimer, type Cancel } from '@erelong/core';
import { LeaseLostError } from './errors.js';
import type { Grant } from './gate.js';
import { RENEW } from './scripts.js';
import { toMicroseconds, type Store } from './store.js';

// The rest allows for a timer that fires late and for clocks that run at different speeds.
const TRUSTED_PART = 0.9;

/**
 * Renews a grant until cancelled. Calls `onLost` before the server could give the permit to someone
 * else: at once, if the grant came too late to be trusted.
 */
export function keepLease(
  store: Store,
  grant: Grant,
  lease: number,
  onLost: (error: LeaseLostError) => void,
): Cancel {
  let cancels: Cancel[] = [];
  let isOver = false;
  let cause: unknown;

  const stop = () => {
    isOver = true;
    for (const cancel of cancels) cancel();
  };

  const lose = () => {
    stop();
    onLost(
      new LeaseLostError(`${store.helper}: the lease of ${lease} ms could not be renewed`, {
        cause,
      }),
    );
  };

  const renew = () => {
    const askedAt = now();
    store.run(RENEW, [grant.id, toMicroseconds(lease)]).then(
      (isRenewed) => isOver || (Number(isRenewed) ? trustFrom(askedAt) : lose()),
      (error: unknown) => {
        cause = error;
        if (!isOver) cancels.push(startTimer(lease / 10, renew));
      },
    );
  };

  const trustFrom = (askedAt: number) => {
    const age = now() - askedAt;
    if (age >= lease * TRUSTED_PART) return lose();
    for (const cancel of cancels) cancel();
    cause = undefined;
    cancels = [startTimer(lease * TRUSTED_PART - age, lose), startTimer(lease / 3 - age, renew)];
  };

  trustFrom(grant.askedAt);
  return stop;
}
