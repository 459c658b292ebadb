/** Milliseconds on a clock that only goes forward. */
export function now(): number {
  // The mock timers of `node:test` move `Date`, which they mark, but not `performance`.
  return ('isMock' in Date ? Date : performance).now();
}
