// An API with a rate limit of its own, and an outage partway.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const LIMIT = 50;
const INTERVAL_MS = 100;
const CROWDED_AFTER = 100;
const OUTAGE_AFTER = 250;
// Counted in requests, since a client that happens to be pausing could sit out a timed outage.
const OUTAGE_REQUESTS = 20;

export async function serve() {
  const stats = { delivered: [] as number[], throttled: 0, failed: 0 };
  let recent: number[] = [];

  const server = createServer((request, response) => {
    if (stats.delivered.length === OUTAGE_AFTER && stats.failed < OUTAGE_REQUESTS) {
      // The first request of the outage is never answered.
      if (stats.failed++ > 0) response.writeHead(503).end();
      return;
    }

    const time = performance.now();
    recent = recent.filter((start) => start > time - INTERVAL_MS);
    if (recent.length >= LIMIT) {
      stats.throttled++;
      return response.writeHead(429, { 'retry-after': '1' }).end();
    }
    recent.push(time);

    const id = Number(request.url?.split('/').at(-1));
    // Another client with the same quota uses it all up, so even a careful one sees a 429.
    if (stats.delivered.push(id) === CROWDED_AFTER)
      recent.push(...Array<number>(LIMIT).fill(time + 500));
    response.end(JSON.stringify({ id, name: `Record ${id}` }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stats,
    close: () => server.close().closeAllConnections(),
  };
}
