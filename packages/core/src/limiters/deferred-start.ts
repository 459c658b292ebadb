// For a limiter's task that only leads to the real one, after another wait: the rest of a policy, or
// a queue's slot. The limits that it has passed are told of the real start instead.
import { isLink, type AbortSource } from '../abort/abort.js';
import { PassageLink, type Passage } from './passage.js';

/** Limits that a call has passed, and that have yet to hear of its real start. */
export type Passed = readonly Passage<unknown>[];

/** `passed`, and the limits that are starting their task between the link `inner` and its ancestor `outer`. */
export function putOffStarts(
  passed: Passed,
  inner: AbortSource | undefined,
  outer: AbortSource | undefined,
): Passed {
  for (let link = inner; link !== outer && isLink(link); link = link.parent) {
    if (link instanceof PassageLink && link.passage.putOffStart()) {
      passed = passed.length > 0 ? [...passed, link.passage] : [link.passage];
    }
  }
  return passed;
}

/** The milliseconds until the task may start after all: a rate may have been paused since. */
export function delayOf(passed: Passed): number {
  let delay = 0;
  for (const passage of passed) delay = Math.max(delay, passage.delay);
  return Math.ceil(delay);
}

/** Calls `task`, as the real start of each of `passed` from `index` on. */
export function startAll<R>(passed: Passed, task: () => R, index = 0): R {
  const passage = passed[index];
  return passage ? passage.start(() => startAll(passed, task, index + 1)) : task();
}
