import { refuse } from '../arguments/validate.js';
import {
  attempt,
  GRACE_TICKS,
  isLazyThenable,
  isThenable,
  noop,
  ticks,
} from '../promises/thenable.js';
import { ignore } from '../promises/watch.js';
import type { Cancel, Input } from '../types/shared.js';
import { isBegun, Iteration, openerOf } from './iteration.js';

/** Lets go of something that came too late to be used. */
export type Drop = (value: unknown) => void;

/** Whether a collection helper can read `value`. */
export function isInput(value: unknown): value is Input<unknown> {
  return !!openerOf(value) || isThenable(value);
}

/** Refuses what a collection helper cannot read. */
export function checkInput(helper: string, input: unknown): void {
  if (!isInput(input)) refuse(helper, 'input', 'iterable', input);
}

/** Whether `input` can be read whole without running user code. Any other is lazy. */
export function isEager(input: unknown): input is Iterable<unknown> {
  return Array.isArray(input) || input instanceof Set;
}

/** Who wants a promised input. */
interface Claims {
  promise: Promise<unknown>;
  /** The calls that wait for it, or have had it. */
  count: number;
  /** Set once it has come. */
  drop?: () => void;
}

const claimsOn = /* @__PURE__ */ new WeakMap<object, Claims>();

/**
 * Says that a promised input is wanted. Gives it as a native promise, and the way to say that it is
 * wanted no more. Once it has come and nobody wants it, `drop` gets it.
 */
export function claim(input: PromiseLike<unknown>, drop: Drop): [Promise<unknown>, Cancel] {
  const claims = claimsOn.get(input) ?? addClaims(input, drop);
  claims.count++;
  return [claims.promise, () => void (--claims.count === 0 && claims.drop?.())];
}

function addClaims(input: PromiseLike<unknown>, drop: Drop): Claims {
  const claims: Claims = { promise: Promise.resolve(input), count: 0 };
  // A lazy thenable starts afresh for each call.
  if (!isLazyThenable(input)) claimsOn.set(input, claims);
  claims.promise.then(async (arrived) => {
    // Another call may be getting the same input through a promise of its own.
    if (claims.count === 0) await ticks(GRACE_TICKS);
    claims.drop = () => void attempt(drop, arrived).catch(noop);
    if (claims.count === 0) claims.drop();
  }, noop);
  return claims;
}

/** Closes an input that will not be read, now or when it comes. `dropItem` gets what an array or a Set holds. */
export function abandon(input: unknown, dropItem: Drop = ignore): void {
  if (isEager(input)) for (const item of input) dropItem(item);
  else if (isThenable(input)) {
    if (isLazyThenable(input)) return;
    const [, release] = claim(input, abandon);
    release();
  } else if (openerOf(input) && !isBegun(input)) {
    attempt(() => new Iteration(input).abandon()).catch(noop);
  }
}
