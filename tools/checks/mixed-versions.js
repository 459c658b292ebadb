// Run by release.js in a project whose map, retry and semaphore are on core 1, and the rest are new.
import assert from 'node:assert/strict';
import { deadline } from '@erelong/deadline';
import { forEach } from '@erelong/for-each';
import { map } from '@erelong/map';
import { mutex } from '@erelong/mutex';
import { policy } from '@erelong/policy';
import { retry } from '@erelong/retry';
import { semaphore } from '@erelong/semaphore';

const items = [1, 2, 3, 4];

async function peakOf(helper, limiter) {
  let running = 0;
  let peak = 0;
  await helper(items, { concurrency: 4, limiter }, async () => {
    peak = Math.max(peak, ++running);
    await new Promise(setImmediate);
    running--;
  });
  return peak;
}

assert.equal(await peakOf(map, mutex()), 1);
assert.equal(await peakOf(forEach, semaphore(2)), 2);
assert.equal(await peakOf(map, policy(semaphore(3))), 3);

/** A sibling's failure in `helper` must reach the task that `inner` runs under its context. */
async function checkStops(helper, inner) {
  const failure = new Error('A sibling failed');
  let signal;
  const hang = (context) => ((signal = context.signal), new Promise(() => {}));
  const call = helper([1, 2], { concurrency: 2 }, async (item, ...more) => {
    if (item === 1) return inner(hang, more.at(-1));
    await new Promise(setImmediate);
    throw failure;
  });
  await assert.rejects(call, (error) => error === failure);
  assert.equal(signal.aborted, true);
}

await checkStops(map, (task, context) => deadline(task, 60_000, context));
await checkStops(map, (task, context) => mutex().run(task, context));
await checkStops(forEach, (task, context) => retry(task, context));
await checkStops(forEach, (task, context) => semaphore(1).run(task, context));
console.log('all held');
