// How new rates take over what the old ones have counted.
import type { Rate } from '@erelong/core';
import { TokenBucket } from './bucket.js';
import type { Meter } from './meter.js';
import { SlidingWindow } from './window.js';

/** What counts a limiter's rates. */
export interface Meters {
  windows: SlidingWindow[];
  buckets: TokenBucket[];
  /** The starts of the longest interval, for the rates that may replace these. It is one of the windows, or bounds nothing. */
  history: SlidingWindow | undefined;
}

function replay(history: SlidingWindow | undefined, meter: Meter, since: number): void {
  for (const spending of history?.startsAfter(since) ?? []) meter.record(spending);
}

/** Pairs buckets of one unit, the most alike first, since a short quota says nothing of a long one. */
function pairUp(buckets: TokenBucket[], olds: TokenBucket[]): Map<TokenBucket, TokenBucket> {
  const candidates = buckets
    .flatMap((bucket) => olds.map((old) => ({ bucket, old, distance: bucket.distanceTo(old) })))
    .filter(({ bucket, old }) => bucket.unit === old.unit)
    .sort((a, b) => a.distance - b.distance);
  const [pairs, free] = [new Map<TokenBucket, TokenBucket>(), new Set(olds)];
  for (const { bucket, old } of candidates) {
    if (!pairs.has(bucket) && free.delete(old)) pairs.set(bucket, old);
  }
  return pairs;
}

/** The meters for `rates`, in place of `old`. Only a unit or an interval that is new takes a look at the starts within it. */
export function metersFor(rates: readonly Rate[], old: Meters, time: number): Meters {
  const spare = new Set([...old.windows, ...(old.history ? [old.history] : [])]);
  function windowFor({ unit, interval, limit }: Rate): SlidingWindow {
    const same = [...spare].find((one) => one.unit === unit && one.interval === interval);
    const window = same ?? new SlidingWindow(unit, interval);
    if (!spare.delete(window)) replay(old.history, window, time - interval);
    window.limit = limit;
    return window;
  }

  const windows = rates.filter(({ burst }) => !burst).map(windowFor);
  const buckets = rates.filter(({ burst }) => burst).map((rate) => new TokenBucket(rate));
  const pairs = pairUp(buckets, old.buckets);
  for (const bucket of buckets) {
    const before = pairs.get(bucket);
    // What is older is in the bucket that it succeeds.
    const since = before ? time - bucket.fillTime : -Infinity;
    if (before?.interval !== bucket.interval) replay(old.history, bucket, since);
    if (before) bucket.succeed(before, time);
  }

  const interval = Math.max(0, ...[...windows, ...buckets].map((meter) => meter.interval));
  const longest = windows.find((window) => window.interval === interval);
  const history = longest ?? (interval > 0 ? windowFor({ interval, limit: Infinity }) : undefined);
  return { windows, buckets, history };
}
