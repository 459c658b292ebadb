import { refuse } from '../arguments/validate.js';
import { attempt, isLazyThenable, isThenable, noop } from '../promises/thenable.js';
import { ignore } from '../promises/watch.js';
import type { Cancel, Input } from '../types/shared.js';
import { Iteration, openerOf } from './iteration.js';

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

/** How many calls wait for each promised input, or have had it. */
const claims = /* @__PURE__ */ new WeakMap<object, { count: number }>();

/**
 * Says that a promised input is wanted, until the result is called. If nobody wants it any more by
 * the time it comes, `drop` gets it.
 */
export function claim(promise: PromiseLike<unknown>, drop: Drop): Cancel {
  const wanted = claims.get(promise) ?? addClaims(promise, drop);
  wanted.count++;
  return () => void wanted.count--;
}

function addClaims(promise: PromiseLike<unknown>, drop: Drop): { count: number } {
  const wanted = { count: 0 };
  claims.set(promise, wanted);
  Promise.resolve(promise)
    .then((input) => wanted.count === 0 && drop(input))
    .catch(noop);
  return wanted;
}

/** Closes an input that will not be read, now or when it comes. `dropItem` gets what an array or a Set holds. */
export function abandon(input: unknown, dropItem: Drop = ignore): void {
  if (isEager(input)) for (const item of input) dropItem(item);
  else if (isThenable(input)) {
    if (!isLazyThenable(input)) claim(input, abandon)();
  } else if (openerOf(input)) attempt(() => new Iteration(input).close()).catch(noop);
}
