// pnpm bench:adaptive: simulates `adaptive`, runs it against a real server, and draws its chart.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { adaptive, delay, times } from 'erelong';
import { saveResults } from '../rounds.js';
import { drawLimits } from './chart.js';
import { erringServers, score, servers } from './simulation.js';

const CHARTED = '60, then 10, then 60';
const REAL_CAPACITY = 20;

const clientsFor = ({ options }) => ({
  adaptive: { limiter: adaptive(options) },
  'fixed at 4': { limitAt: () => 4 },
  'fixed at 200': { limitAt: () => 200 },
});

const rows = [];
const charted = {};
for (const [title, server] of Object.entries({ ...servers, ...erringServers })) {
  for (const [client, how] of Object.entries(clientsFor(server))) {
    const { throughput, refused, failed, limits } = await score(server, how);
    rows.push({ server: title, client, throughput, refused, failed });
    if (title === CHARTED) charted[client] = { throughput, refused, limits };
  }
}

/** The successes a second, and the share refused, of 4,000 calls to a loopback server. */
async function tryForReal(options) {
  let [load, served] = [0, 0];
  const server = createServer(async (_request, response) => {
    if (load >= REAL_CAPACITY) return response.writeHead(429).end();
    load++;
    await delay(20 + (served % 40));
    load--;
    served++;
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const start = performance.now();
  const get = async () => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}`);
    await response.arrayBuffer();
    if (!response.ok) throw new Error('Refused');
  };
  await times(4000, get, { ...options, errors: 'collect' }).catch(() => {});
  server.close().closeAllConnections();
  return { rate: served / (performance.now() - start), refused: 1 - served / 4000 };
}

const best = await tryForReal({ concurrency: REAL_CAPACITY });
const { rate, refused } = await tryForReal({ limiter: adaptive() });
const server = `a real one, with a capacity of ${REAL_CAPACITY}`;
rows.push({ server, client: 'adaptive', throughput: rate / best.rate, refused, failed: 0 });

console.table(rows);
saveResults('adaptive', rows);
writeFileSync(
  new URL('../../../docs/adaptive.svg', import.meta.url),
  drawLimits(servers[CHARTED].capacityAt, charted),
);
