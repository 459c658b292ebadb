// Takes one measurement of one contender, in processes of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { nextEvent, times } from 'erelong';
import { Redis } from 'ioredis';
import { host } from '../../../packages/redis/test/server.js';
import { median } from '../statistics.js';
import { now } from './loads.js';

export const PROCESSES = 4;
const WARM_UP_MS = 1000;
// Loopback and the proxy's own work make up the rest of a round trip of 1 ms.
const ONE_WAY_MS = 0.35;

const start = (file, settings) => fork(new URL(file, import.meta.url), [JSON.stringify(settings)]);
const hear = async (child) => (await nextEvent(child, 'message', { rejectOn: ['close'] }))[0];

/** Starts `count` workers, and gives `work(order)`, which resolves to their reports once they are gone. */
async function startWorkers(count, settings) {
  const workers = await times(count, () => start('worker.js', settings));
  await Promise.all(workers.map(hear));
  return (order) =>
    Promise.all(
      workers.map(async (worker) => {
        worker.send(order);
        const [report] = await Promise.all([hear(worker), once(worker, 'exit')]);
        return report;
      }),
    );
}

/** The median time of a PING to `port`. */
async function measureRoundTrip(port) {
  const client = new Redis(port, host);
  const trips = await times(200, { concurrency: 1 }, async () => {
    const sent = now();
    await client.ping();
    return now() - sent;
  });
  client.disconnect();
  return median(trips);
}

/** The most tasks that ever ran at once. A task that has not ended counts until `until`. */
function mostAtOnce(calls, until) {
  const steps = calls
    .filter(({ started }) => started < until)
    .flatMap(({ started, ended = until }) => [
      [started, 1],
      [ended, -1],
    ])
    .sort(([a], [b]) => a - b);
  let running = 0;
  return steps.reduce((most, [, step]) => Math.max(most, (running += step)), 0);
}

/** One process that runs tasks in series, straight to the server. */
export async function sampleUncontended(settings) {
  const work = await startWorkers(1, settings);
  const [report] = await work({ load: 'inSeries', ms: 1500 });
  return report;
}

/** Several processes of `callers` each, across a network, for `ms` after a warm-up. */
export async function sampleContended({ callers, ms, ...settings }) {
  const network = start('network.js', { port: settings.port, oneWayMs: ONE_WAY_MS });
  const port = await hear(network);
  const roundTrip = await measureRoundTrip(port);
  const work = await startWorkers(PROCESSES, { ...settings, port });
  const from = now() + WARM_UP_MS;
  const until = from + ms;
  const calls = (await work({ load: 'contended', callers, until })).flat();
  network.disconnect();
  await once(network, 'exit');

  const most = mostAtOnce(calls, until);
  if (most > settings.permits) {
    throw new Error(
      `${settings.name} let ${most} in at once, under a limit of ${settings.permits}`,
    );
  }
  const runs = calls.filter(({ ended }) => from < ended && ended <= until).length;
  // A call that has not started by the end has waited until then.
  const longestWait = calls.reduce(
    (longest, { asked, started = until }) =>
      started > from ? Math.max(longest, started - asked) : longest,
    0,
  );
  return { perSecond: (runs / ms) * 1000, longestWait, roundTrip };
}
