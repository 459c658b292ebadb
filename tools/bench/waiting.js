// Prints the live heap, in bytes, that one call holds while it waits for a slot.
import { liveHeap } from './live-heap.js';

const CALLS = 100_000;

/** Each gives a function that runs a task, one at a time. */
const limiters = {
  concurrent: async () => (await import('erelong')).concurrent(1),
  semaphore: async () => (await import('erelong')).semaphore(1).run,
  queue: async () => (await import('erelong')).queue({ concurrency: 1 }).add,
  'p-limit': async () => (await import('p-limit')).default(1),
  async 'p-queue'() {
    const { default: Queue } = await import('p-queue');
    const queue = new Queue({ concurrency: 1 });
    return (task) => queue.add(task);
  },
};

const run = await limiters[process.argv[2]]();
let unblock;
const blocked = new Promise((resolve) => (unblock = resolve));
const first = run(() => blocked);
const task = () => 1;
const calls = Array.from({ length: CALLS });

const before = liveHeap();
for (const index of calls.keys()) calls[index] = run(task);
await new Promise(setImmediate);
const bytes = (liveHeap() - before) / CALLS;

unblock();
await first;
if ((await Promise.all(calls)).some((result) => result !== 1)) throw new Error('Wrong results');
console.log(JSON.stringify(bytes));
