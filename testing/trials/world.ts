// The clock, the chance and the trouble of a trial. Nothing here uses the helpers that are on trial.
import { advance, flush, never, track, useFakeClock } from '../support.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const SEEDS = [1, 2, 3];

/** Starts a fake clock at 0, and seeds `Math.random`, which also decides the jitter of a backoff. */
export function begin(seed = 1) {
  useFakeClock();
  let state = Math.imul(seed, 0x9e3779b1);
  jest.spyOn(Math, 'random').mockImplementation(() => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  });
}

export const chance = (share) => Math.random() < share;

export const between = (least, most) => least + Math.floor(Math.random() * (most - least + 1));

/** Resolves after `ms`, or rejects when `signal` aborts. */
export function sleep(ms, signal) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = () => (clearTimeout(timer), reject(signal.reason));
    const timer = setTimeout(() => (signal?.removeEventListener('abort', abort), resolve()), ms);
    signal?.addEventListener('abort', abort);
  });
}

/**
 * One call to a service that takes about `ms`. The service is down between the two times of `outage`, a
 * share of calls fail, and a share hang for ever and ignore their signal.
 */
export async function callService({ ms, spread = 0.2, outage = [], fails = 0, hangs = 0 }, signal) {
  if (chance(hangs)) return never();
  await sleep(between(ms * (1 - spread), ms * (1 + spread)), signal);
  const time = performance.now();
  if (time >= outage[0] && time < outage[1]) throw new Error('The service is down');
  if (chance(fails)) throw new Error('The call failed');
}

/** Runs the clock until `program` has ended, which must be within `ms` and leave no timer. If it `lingers`, those of `keyed` and of a `grace` may run out first. */
export async function finish(program, ms, { lingers = false } = {}) {
  const state = track(program);
  await flush();
  while (state.status === 'pending' && jest.getTimerCount() > 0 && performance.now() <= ms) {
    jest.advanceTimersToNextTimer();
    await flush();
  }
  if (state.status === 'pending') throw new Error(`Not ended after ${performance.now()} ms`);
  expect(performance.now()).toBeLessThanOrEqual(ms);
  if (lingers) await advance(11 * MINUTE);
  expect(jest.getTimerCount()).toBe(0);
  return program;
}

/** Runs `action` with `fetch` in place of the real one. A spy would keep every call. */
export async function withFetch(fetch, action) {
  const real = globalThis.fetch;
  globalThis.fetch = fetch;
  try {
    return await action();
  } finally {
    globalThis.fetch = real;
  }
}
