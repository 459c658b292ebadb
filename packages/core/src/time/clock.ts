let source: { now(): number } | undefined;
let offset = 0;
let latest = 0;

/** Milliseconds on a clock that only goes forward. */
export function now(): number {
  // The mock timers of `node:test` move `Date`, which they mark, but not `performance`.
  const clock = 'isMock' in Date ? Date : performance;
  const reading = clock.now();
  // A test can swap the clock for one that is years ahead or behind. Time goes on from where it was,
  // by a whole number so that sums on a fake clock stay exact.
  if ((source && clock !== source) || reading + offset < latest)
    offset = Math.ceil(latest - reading);
  source = clock;
  latest = reading + offset;
  return latest;
}

/** The moment `ms` from now. The clock is slow, so it is not read for one that never comes. */
export const momentIn = (ms = Infinity): number => (ms < Infinity ? now() + ms : Infinity);

/** What is left of a wait that ends at `moment`, or `undefined` if it never does. */
export const timeUntil = (moment: number): number | undefined =>
  moment < Infinity ? Math.max(0, moment - now()) : undefined;

/** How long `keyed` keeps an idle limiter for what it has learnt or been told. */
export const MEMORY_MS = 600_000;
