// npm run demo:api
import { fetchRecords } from './client.js';
import { serve } from './server.js';

const { origin, stats, close } = await serve();
try {
  const records = await fetchRecords(origin, 500, {
    onStateChange: (state) => console.log(`The circuit is ${state}`),
  });
  const { delivered, throttled, failed } = stats;
  console.log(`Got ${records.filter(({ id }, index) => id === index).length} records in order`);
  console.log(
    `The server delivered ${delivered.length}, ${new Set(delivered).size} of them distinct`,
  );
  console.log(`It throttled ${throttled} requests and failed ${failed}`);
} finally {
  close();
}
