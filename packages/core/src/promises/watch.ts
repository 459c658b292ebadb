import type { Cancel } from '../types/shared.js';
import { isLazyThenable, isThenable, noop } from './thenable.js';

/** Hears how a promise has settled. */
export type SettleListener = (fulfilled: boolean, outcome: unknown) => void;

/** One reaction on a promise, and whom it tells. */
interface Seat {
  listener: SettleListener | undefined;
}

// A reaction cannot be taken off a promise, so one that never settles would collect a reaction for
// everyone who gave up on it. Instead, those who give up leave their seats here for the next.
const vacancies = /* @__PURE__ */ new WeakMap<object, Seat[]>();

/**
 * Calls `listener` when `promise` settles. Unlike `then` this can be cancelled, so watching one
 * promise again and again takes constant memory. The promise counts as handled either way.
 */
export function watch(thenable: PromiseLike<unknown>, listener: SettleListener): Cancel {
  const promise = isLazyThenable(thenable) ? Promise.resolve(thenable) : thenable;
  const seat = vacancies.get(promise)?.pop() ?? addSeat(promise);
  seat.listener = listener;
  return () => {
    if (seat.listener !== listener) return;
    seat.listener = undefined;
    const seats = vacancies.get(promise) ?? [];
    seats.push(seat);
    vacancies.set(promise, seats);
  };
}

// A function of its own, or the reaction would share a scope with the first listener and keep it.
function addSeat(promise: PromiseLike<unknown>): Seat {
  const seat: Seat = { listener: undefined };
  const tell: SettleListener = (fulfilled, outcome) => {
    const { listener } = seat;
    seat.listener = undefined;
    if (listener) listener(fulfilled, outcome);
    else vacancies.delete(promise);
  };
  Promise.resolve(promise).then(
    (value) => tell(true, value),
    (error) => tell(false, error),
  );
  return seat;
}

/** Like {@link watch}, for a listener that needs the async context of this call. A used seat has that of its first. */
export function watchHere(promise: PromiseLike<unknown>, listener: SettleListener): Cancel {
  if (!vacancies.get(promise)?.length) return watch(promise, listener);
  let unwatch: Cancel;
  void new Promise<Parameters<SettleListener>>((resolve) => {
    unwatch = watch(promise, (...settled) => resolve(settled));
  }).then((settled) => listener(...settled));
  return () => {
    unwatch();
    listener = noop;
  };
}

/** Marks a promise that was passed in as handled, and leaves nothing on it. A lazy thenable is not started. */
export function ignore(value: unknown): void {
  if (isThenable(value) && !isLazyThenable(value)) watch(value, noop)();
}
