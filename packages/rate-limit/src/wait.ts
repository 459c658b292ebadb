import {
  admit,
  checkDemand,
  dismiss,
  noLongerFits,
  now,
  reasonOf,
  waitTooLong,
} from '@erelong/core';
import type { AbortSource, Demand, Rate } from '@erelong/core';
import type { RateGate } from './gate.js';
import { NOTHING } from './ledger.js';
import type { Request } from './line.js';

export const HELPER = 'rateLimit';

/** The error of a call that the present rates could never let through. */
export function objectionTo(gate: RateGate, demand: Demand): Error | undefined {
  try {
    checkDemand(HELPER, gate.ledger.rates, demand);
  } catch {
    return noLongerFits(HELPER);
  }
}

function tooLong(gate: RateGate, demand: Request): Error {
  const left = gate.waitBehindAll(demand);
  return waitTooLong(HELPER, left > 0 ? Math.ceil(left) : undefined);
}

/** Calls `start` once room has been set aside for `demand`. A wait that is known to be too long is not begun. */
export function waitForRoom<R>(
  gate: RateGate,
  start: () => R | Promise<R>,
  demand: Request,
  signal: AbortSource | undefined,
  maxWait = Infinity,
): Promise<R> {
  if (signal?.aborted) return Promise.reject(reasonOf(signal));
  // In a policy, the rates may have changed since the call was checked.
  const objection = objectionTo(gate, demand);
  if (objection) return Promise.reject(objection);
  const wait = maxWait < Infinity ? gate.shortestWait(demand) : 0;
  if (wait > maxWait) return Promise.reject(tooLong(gate, demand));
  return admit(gate, start, demand, signal, maxWait, () => tooLong(gate, NOTHING));
}

/** Replaces the rates, and rejects the waiters that the new ones could never let through. */
export function applyRates(gate: RateGate, rates: readonly Rate[]): void {
  gate.ledger.setRates(rates, now());
  gate.line.placeLanes();
  for (const waiter of gate.heaviest.fits(rates) ? [] : gate.line.waiters) {
    const objection = objectionTo(gate, waiter.weight);
    if (objection) dismiss(gate, waiter, objection);
    else gate.heaviest.add(waiter.weight);
  }
  gate.dispatch();
}
