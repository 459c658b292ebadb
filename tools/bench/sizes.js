// pnpm bench:sizes [--save]: what a whole job adds to a bundle, with erelong and with its peers.
import { fileURLToPath } from 'node:url';
import { sizeOf } from '../checks/bundle-size.js';
import { saveResults } from './rounds.js';

const folder = fileURLToPath(new URL('.', import.meta.url));
const named = (names, library) => `export { ${names} } from '${library}';`;
const defaults = (...libraries) => ({
  peers: libraries.join(', '),
  theirs: libraries.map((library, index) => named(`default as peer${index}`, library)).join(''),
});

const jobs = {
  'a concurrency limit': { ours: 'concurrent', ...defaults('p-limit') },
  'a queue': { ours: 'queue', ...defaults('p-queue') },
  'a map with retries and a time limit': {
    ours: 'map, retry, deadline',
    ...defaults('p-map', 'p-retry', 'p-timeout'),
  },
  'retry, breaker, bulkhead and time limit': {
    ours: 'policy, withRetry, circuitBreaker, semaphore, withDeadline',
    peers: 'cockatiel',
    theirs: named(
      'wrap, handleAll, retry, ExponentialBackoff, circuitBreaker, ConsecutiveBreaker, bulkhead, timeout, TimeoutStrategy',
      'cockatiel',
    ),
  },
};

const rows = {};
for (const [job, { ours, peers, theirs }] of Object.entries(jobs)) {
  rows[job] = {
    bytes: await sizeOf(named(ours, 'erelong'), folder),
    peers,
    peerBytes: await sizeOf(theirs, folder),
  };
}
console.table(rows);
if (process.argv.includes('--save')) saveResults('jobs', rows);
