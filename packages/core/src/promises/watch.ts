import type { Cancel } from '../types/shared.js';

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
export function watch(promise: Promise<unknown>, listener: SettleListener): Cancel {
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
function addSeat(promise: Promise<unknown>): Seat {
  const seat: Seat = { listener: undefined };
  const tell: SettleListener = (fulfilled, outcome) => {
    const { listener } = seat;
    seat.listener = undefined;
    if (listener) listener(fulfilled, outcome);
    else vacancies.delete(promise);
  };
  promise.then(
    (value) => tell(true, value),
    (error) => tell(false, error),
  );
  return seat;
}
