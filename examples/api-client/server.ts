// An API that meters requests and tokens, says in headers what is left, and has an outage partway.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** What the service's documentation would say. */
export const QUOTAS = {
  requests: { limit: 300, interval: 1000, burst: 100 },
  tokens: { limit: 10_000, interval: 1000, burst: 2500 },
  mostTokensPerRecord: 100,
};

const OUTAGE_AFTER = 400;
// Counted in requests, since a client that happens to be pausing could sit out a timed outage.
const OUTAGE_REQUESTS = 20;

function createBucket({ limit, interval, burst }: typeof QUOTAS.tokens) {
  let level = burst;
  let asOf = performance.now();
  const refill = () => {
    const time = performance.now();
    level = Math.min(burst, level + ((time - asOf) * limit) / interval);
    asOf = time;
    return level;
  };
  return {
    left: () => Math.floor(refill()),
    take: (amount: number) => void (level -= amount),
  };
}

export async function serve() {
  const stats = { delivered: [] as number[], tokens: 0, throttled: 0, failed: 0 };
  const [requests, tokens] = [createBucket(QUOTAS.requests), createBucket(QUOTAS.tokens)];
  /** The first and last answer before the outage, and after it. */
  const spells: { from: number; to: number }[] = [];

  const server = createServer((request, response) => {
    if (stats.delivered.length === OUTAGE_AFTER && stats.failed < OUTAGE_REQUESTS) {
      stats.failed++;
      return response.writeHead(503).end();
    }

    const id = Number(request.url?.split('/').at(-1));
    const cost = 20 + ((id * 37) % 81);
    if (requests.left() < 1 || tokens.left() < cost) {
      stats.throttled++;
      return response.writeHead(429, { 'retry-after': '1' }).end();
    }
    requests.take(1);
    tokens.take(cost);
    stats.tokens += cost;
    const spell = stats.delivered.push(id) > OUTAGE_AFTER ? 1 : 0;
    spells[spell] = { from: spells[spell]?.from ?? performance.now(), to: performance.now() };

    response.writeHead(200, {
      'x-ratelimit-remaining-requests': requests.left(),
      'x-ratelimit-remaining-tokens': tokens.left(),
    });
    const body = JSON.stringify({ id, name: `Record ${id}`, tokens: cost });
    setTimeout(() => response.end(body), 5 + (id % 15));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  /** The share that was used of the tokens on offer outside the outage. */
  function quotaUsed() {
    const { limit, interval, burst } = QUOTAS.tokens;
    const offers = spells.map(({ from, to }) => burst + ((to - from) * limit) / interval);
    return stats.tokens / offers.reduce((sum, offer) => sum + offer, 0);
  }

  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stats,
    quotaUsed,
    close: () => server.close().closeAllConnections(),
  };
}
