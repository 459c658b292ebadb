// pnpm bench:metered [--rounds 3] [--save]: the API client example beside two peers, on its server.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import Bottleneck from 'bottleneck';
import PQueue from 'p-queue';
import { fetchRecords } from '../../examples/api-client/client.ts';
import { QUOTAS, serve } from '../../examples/api-client/server.ts';
import { interleave, saveResults } from './rounds.js';
import { range } from './work.js';

const COUNT = 1000;
const CONCURRENCY = 50;
const MEAN_COST = 60;
const { tokens, mostTokensPerRecord } = QUOTAS;

/** Fetches every record through `schedule`, and tries again after each refusal. */
function fetchThrough(origin, schedule, onCost = () => {}) {
  async function get(id) {
    const response = await fetch(`${origin}/records/${id}`);
    const body = await response.text();
    await onCost(response.ok ? JSON.parse(body).tokens : 0);
    return response;
  }
  return Promise.all(
    range(COUNT).map(async (id) => {
      for (let response; !(response = await schedule(() => get(id))).ok;) {
        await sleep(response.status === 429 ? 1000 : 100);
      }
    }),
  );
}

const contenders = {
  erelong: (origin) => fetchRecords(origin, COUNT, QUOTAS),
  // It has weights and refunds. Its reservoir can grow only four times a second.
  async bottleneck(origin) {
    const limiter = new Bottleneck({
      maxConcurrent: CONCURRENCY * mostTokensPerRecord,
      reservoir: tokens.burst,
      reservoirIncreaseInterval: 250,
      reservoirIncreaseAmount: tokens.limit / 4,
      reservoirIncreaseMaximum: tokens.burst,
    });
    const schedule = (task) => limiter.schedule({ weight: mostTokensPerRecord }, task);
    const refund = (cost) => limiter.incrementReservoir(mostTokensPerRecord - cost);
    await fetchThrough(origin, schedule, refund);
    await limiter.disconnect();
  },
  // It counts only calls, so it is told the mean cost, which the others are not.
  'p-queue'(origin) {
    const intervalCap = Math.floor(tokens.limit / 10 / MEAN_COST);
    const queue = new PQueue({ concurrency: CONCURRENCY, interval: 100, intervalCap });
    return fetchThrough(origin, (task) => queue.add(task));
  },
};

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, save: { type: 'boolean' } },
});
const results = await interleave(Object.keys(contenders), values.rounds, async (name) => {
  const { origin, stats, close } = await serve();
  const start = performance.now();
  await contenders[name](origin);
  const seconds = (performance.now() - start) / 1000;
  close();
  if (new Set(stats.delivered).size !== COUNT) throw new Error('Wrong results');
  return { seconds, throttled: stats.throttled };
});
console.table(results);
if (values.save) saveResults('metered', results);
