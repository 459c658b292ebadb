// Prints the most extra live heap, in MB, that a helper holds while ten million items pass through.
import * as erelong from 'erelong';
import { increment } from './work.js';

const ITEMS = 10_000_000;

const consumers = {
  forEach: (items, see) =>
    erelong.forEach(items, { concurrency: 16 }, async (x) => see(await increment(x))),
  async mapIterable(items, see) {
    for await (const result of erelong.mapIterable(items, increment)) see(result);
  },
};

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function* generate() {
  for (let x = 0; x < ITEMS; x++) yield x;
}

const before = liveHeap();
let most = before;
let sum = 0;
await consumers[process.argv[2]](generate(), (result) => {
  sum += result;
  if (result % 500_000 === 0) most = Math.max(most, liveHeap());
});
if (sum !== (ITEMS * (ITEMS + 1)) / 2) throw new Error('Wrong results');
console.log(JSON.stringify((most - before) / 1e6));
