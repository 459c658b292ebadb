import { collectionContract } from './collection.js';
import { collectionProperties } from './collection-properties.js';
import { contestContract } from './contest.js';
import { iteratorContract } from './iterator.js';
import { limiterContract } from './limiter.js';
import { streamContract } from './stream.js';
import { followsContract, taskContract } from './task.js';
import { timerContract, waitsContract } from './waiting.js';

function misuseContract(cases, { helper }) {
  test.each(
    cases.map(([call, argument, given, Kind = TypeError]) => [argument, given, call, Kind]),
  )('12: refuses %s = %s at the call', (argument, given, call, Kind) => {
    expect(call).toThrow(Kind);
    expect(call).toThrow(`${helper}: ${argument} must be `);
    expect(call).not.toThrow('must be ,');
    expect(call).toThrow(`, got ${given}`);
  });
}

const roles = {
  task: [taskContract],
  follows: [followsContract],
  waits: [waitsContract],
  timer: [timerContract],
  collection: [collectionContract, collectionProperties],
  contest: [contestContract],
  limiter: [limiterContract],
  iterator: [iteratorContract],
  stream: [streamContract, iteratorContract],
  misuse: [misuseContract],
};

/**
 * Holds a helper to the contract in docs/guarantees.md; a test's number is its line there. The
 * helper is described by the roles that it can play, each as an adapter:
 *
 * - `task(task, signal)` runs one task and fails as it does.
 * - `follows(promise)` fails as `promise` does.
 * - `waits(signal)` waits until `signal` aborts.
 * - `timer(ms)` settles after `ms`.
 * - `collection(input, options, fn)` calls `fn(value, index, context)` for every item. `carryOn`
 *   is what `fn` must give for the helper to go on to the next, and `failsEarly` says that a
 *   promised item fails the call without waiting for its turn.
 * - `contest(tasks, signal)` is won by the first task to fulfil, and fails as a lone task does.
 * - `limiter(limit)` gives `(task, { signal })`, which runs at most `limit` tasks at once.
 * - `stream(source, signal)` is an async iterator of the values of `source`, alone or in arrays.
 *   `iterator` is the same for one that may read far ahead.
 * - `misuse` lists `[call, argument, value as shown, error class = TypeError]`.
 *
 * `lacks` names what the helper's API does not have: `signal`, `context`, `concurrency`, `limiter`,
 * `errors`, `collect`, `onProgress`, `iterables` `limit` (for a limiter whose limit is always 1),
 * or `no timers` (for one that renews a lease for as long as a task runs, and so keeps a timer).
 */
export function contract(helper, { lacks = [], carryOn, failsEarly, ...adapters }) {
  const has = (feature) => !lacks.includes(feature);
  describe(`${helper} keeps the contract`, () => {
    for (const [role, adapter] of Object.entries(adapters)) {
      describe(role, () =>
        roles[role].forEach((suite) => suite(adapter, { helper, has, carryOn, failsEarly })),
      );
    }
  });
}
