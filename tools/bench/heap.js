// Prints the most extra live heap, in MB, that a helper holds while ten million items pass through.
import * as erelong from 'erelong';
import { liveHeap } from './live-heap.js';
import { increment } from './work.js';

const ITEMS = 10_000_000;

const consumers = {
  forEach: (items, see) =>
    erelong.forEach(items, { concurrency: 16 }, async (x) => see(await increment(x))),
  async mapIterable(items, see) {
    for await (const result of erelong.mapIterable(items, increment)) see(result);
  },
  async 'channel, merge and chunks'(items, see) {
    const [busy, silent] = [erelong.channel({ capacity: 1000 }), erelong.channel()];
    const close = () => [busy, silent].forEach((one) => one.close());
    const sending = erelong.forEach(items, (x) => busy.send(x + 1)).then(close);
    const batches = erelong.chunks(erelong.merge([busy, silent]), { size: 100, wait: 1000 });
    for await (const some of batches) some.forEach(see);
    await sending;
  },
};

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
