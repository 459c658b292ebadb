/** The runtime's way to wait until every microtask has run, unless it has none or a test has faked it. */
function realNextTick(): ((callback: () => void) => void) | undefined {
  const { process } = globalThis as { process?: { nextTick?: object; release?: unknown } };
  const nextTick = process?.release ? process.nextTick : undefined;
  const isFake = !nextTick || 'clock' in nextTick || 'mock' in nextTick;
  return isFake ? undefined : (nextTick as (callback: () => void) => void);
}

// Where the end of the turn cannot be seen, this many microtasks without a new key stand for it.
// Unlike a timer, that works under fake timers.
const QUIET_TICKS = 1024;
// Some runtimes' `nextTick` is only a microtask, so a few are waited out in any case.
const FEWEST_TICKS = 8;

/** Resolves when the promise activity of this turn is over, or as soon as `progress` gives `undefined`. */
export async function endOfTurn(progress: () => number | undefined): Promise<void> {
  const nextTick = realNextTick();
  const enough = nextTick ? FEWEST_TICKS : QUIET_TICKS;
  let last = progress();
  for (let quiet = 0; quiet < enough; quiet++) {
    await Promise.resolve();
    const count = progress();
    if (count === undefined) return;
    if (count !== last) quiet = 0;
    last = count;
  }
  if (nextTick) await new Promise<void>((resolve) => nextTick(resolve));
}
