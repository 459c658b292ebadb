// npm run demo:api
import { fetchRecords } from './client.js';
import { QUOTAS, serve } from './server.js';

const interrupt = new AbortController();
process.on('SIGINT', () => interrupt.abort());

const { origin, stats, quotaUsed, close } = await serve();
try {
  const records = await fetchRecords(origin, 1000, QUOTAS, {
    signal: interrupt.signal,
    onProgress: ({ done, total }) => process.stdout.write(`\r${done}/${total} records`),
    onStateChange: (state) => console.log(`\nThe circuit is ${state}`),
  });
  const { delivered, throttled, failed } = stats;
  console.log(`\nGot ${records.filter(({ id }, index) => id === index).length} records in order`);
  console.log(
    `The server delivered ${delivered.length}, ${new Set(delivered).size} of them distinct`,
  );
  console.log(`It throttled ${throttled} requests and failed ${failed}`);
  console.log(`Outside the outage, ${Math.floor(100 * quotaUsed())}% of the token quota was used`);
} catch (error) {
  if (!interrupt.signal.aborted) throw error;
  console.log('\nStopped');
  process.exitCode = 130;
} finally {
  close();
}
