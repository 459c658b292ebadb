// The work that a worker gives its `run(task)`. Each gives what it measured.
import { setTimeout as sleep } from 'node:timers/promises';
import { increment, range } from '../work.js';

/** Milliseconds on a clock that all processes of a machine share. */
export const now = () => Number(process.hrtime.bigint()) / 1e6;

async function repeat(run, ms) {
  const start = performance.now();
  let [runs, longestWait] = [0, 0];
  while (performance.now() < start + ms) {
    const asked = performance.now();
    const result = await run(() => {
      longestWait = Math.max(longestWait, performance.now() - asked);
      return increment(runs);
    });
    if (result !== ++runs) throw new Error('Wrong results');
  }
  return { perSecond: (runs / (performance.now() - start)) * 1000, longestWait };
}

export const loads = {
  /** One empty task after another, for `ms`. */
  async inSeries(run, { ms }) {
    await repeat(run, ms / 3);
    return repeat(run, ms);
  },

  /** Callers that each ask again as soon as their task is done. Gives every call's times at `until`. */
  async contended(run, { callers, until }) {
    const calls = [];
    let tasks = 0;
    const task = async (call) => {
      call.started = now();
      // Every length from 1 to 20 ms in a mixed order, which is the same for each contender.
      await sleep(1 + ((7 * tasks++) % 20));
      call.ended = now();
    };
    const keepCalling = async () => {
      for (;;) {
        const call = { asked: now() };
        calls.push(call);
        await run(() => task(call));
      }
    };
    await Promise.race([sleep(until - now()), ...range(callers).map(keepCalling)]);
    return calls;
  },
};
