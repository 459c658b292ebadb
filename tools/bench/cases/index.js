// A case has `contenders`, each of which loads its library and gives `run(input)`, and `targets`:
// the `most` that erelong's time may be, as a multiple of the fastest `of` some contenders.
// `size`, or `sizes` by contender, changes the number of items.
import batch from './batch.js';
import bluebird from './bluebird.js';
import concurrent from './concurrent.js';
import deadline from './deadline.js';
import http from './http.js';
import mapIterable from './map-iterable.js';
import map from './map.js';
import mutex from './mutex.js';
import policy from './policy.js';
import queue from './queue.js';
import retry from './retry.js';
import streams from './streams.js';

export const cases = {
  ...map,
  ...concurrent,
  ...retry,
  ...mapIterable,
  ...deadline,
  ...policy,
  ...queue,
  ...mutex,
  ...batch,
  ...streams,
  ...http,
  ...bluebird,
};

/** erelong's time as a multiple of that of the fastest `of` a target's contenders. */
export function ratioOf(results, { of }) {
  const [rival] = of.toSorted((a, b) => results[a].ms - results[b].ms);
  return { rival, ratio: results.erelong.ms / results[rival].ms };
}
