// Differential tests: the same case runs on a library from npm and on our stand-in for it.
import { flush, track, unhandledRejections, useFakeClock } from './support.js';

const IDLE_TURNS = 50;

/** An expected outcome that is not a value. */
export const fails = (reason) => ({ fails: reason });
export const throws = (reason) => ({ throws: reason });
export const hangs = { hangs: true };

/** The two results of a case that differs on purpose. */
export const differs = (ours, theirs) => ({ ours, theirs, differs: true });

/** Resolves to `value`, or rejects with an Error of `message`, after `ms`. */
export const after = (ms, value?) => new Promise((resolve) => setTimeout(resolve, ms, value));
export const failAfter = (ms, message) => after(ms).then(() => Promise.reject(new Error(message)));

/** A callback that gives its own arguments. */
export const echo = async (...args) => args;

/** Resolves to the value of `start()`, and the milliseconds that it took. */
export async function timed(start) {
  const before = Date.now();
  const value = await start();
  return [value, Date.now() - before];
}

/** The most calls of its argument that `start` has in progress at once. */
export async function peakOf(start) {
  let running = 0;
  let peak = 0;
  await start(async () => {
    peak = Math.max(peak, ++running);
    await after(10);
    running--;
  });
  return peak;
}

/** The items that `start` hands to its argument, which fails for the item 1 and is slower for the rest. */
export async function startedDespiteFailure(start) {
  const started = [];
  await start((item) => (started.push(item), item === 1 ? failAfter(5, 'no') : after(10))).catch(
    () => {},
  );
  await after(100);
  return started;
}

// Messages stand for errors, since each side has its own classes.
const summary = (reason) => (reason?.message === undefined ? reason : reason.message);

async function outcomeOf(run, library, realTime) {
  if (!realTime) useFakeClock();
  let result;
  try {
    result = Promise.resolve(run(library));
  } catch (error) {
    return throws(summary(error));
  }
  const state = track(result);
  if (realTime) await result.catch(() => {});
  for (let idle = 0; state.status === 'pending'; idle++) {
    // Work that waits for `setImmediate` goes first, as it would beside timers of any length.
    for (let turn = 0; turn < 10; turn++) await flush();
    if (state.status !== 'pending') break;
    if (jest.getTimerCount() > 0) await jest.advanceTimersToNextTimerAsync((idle = 1));
    else if (idle > IDLE_TURNS) return hangs;
  }
  return state.status === 'fulfilled' ? state.value : fails(summary(state.reason));
}

/**
 * Registers a test for each case, `[title, run, expected]`, in which `run(library)` must give
 * `expected` for both libraries. With no `theirs`, only ours is run. `realTime` is for real I/O.
 */
export function compare({ ours, theirs = undefined, realTime = false }, cases) {
  test.each(cases)('%s', async (_title, run, expected) => {
    let outcome;
    const strays = await unhandledRejections(async () => {
      outcome = await outcomeOf(run, ours, realTime);
    });
    expect(outcome).toEqual(expected?.differs ? expected.ours : expected);
    expect(strays).toEqual([]);
    if (!theirs) return;
    await unhandledRejections(async () => {
      outcome = await outcomeOf(run, theirs, realTime);
    });
    expect({ theirs: outcome }).toEqual({ theirs: expected?.differs ? expected.theirs : expected });
  });
}

/** The names that a module exports at run time. */
export const namesOf = (library) =>
  Object.keys(library)
    .filter((name) => name !== 'default')
    .sort();
