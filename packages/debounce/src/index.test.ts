import { AsyncLocalStorage } from 'node:async_hooks';
import fc from 'fast-check';
import {
  advance,
  contract,
  flush,
  fulfilled,
  manualTask,
  never,
  pending,
  rejected,
  scriptsOf,
  stateOf,
  track,
  unhandledRejections,
  useFakeClock,
} from '#testing';
import { debounce } from './index.js';

contract('debounce', {
  task: (task) => debounce(task, 10, { maxWait: 0 })(),
  follows: (promise) => debounce(() => promise, 10, { leading: true })(),
  lacks: ['signal'],
  timer: (ms) => debounce(String, ms)(),
  misuse: [
    [() => debounce(10, never), 'fn', '10'],
    [() => debounce(never), 'ms', 'undefined'],
    [() => debounce(never, 1, { maxWait: -1 }), 'maxWait', '-1', RangeError],
  ],
});

beforeEach(useFakeClock);

test('runs never overlap, start on time, and stand for every call that was not cancelled', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({ maxWait: fc.constantFrom(15, Infinity), leading: fc.boolean() }),
      scriptsOf(
        'call',
        'call',
        'call',
        'advance',
        'advance',
        'advance',
        'finish',
        'finish',
        'flush',
        'cancel',
      ),
      async (options, script) => {
        jest.clearAllTimers();
        const fn = manualTask();
        const debounced = debounce(fn, 10, options);
        const [calls, expectedRuns] = [[], []];
        let [burst, running, quietAt] = [undefined, undefined, -Infinity];

        for (const [step, [verb, pick]] of script.entries()) {
          const time = performance.now();
          if (verb === 'call') {
            burst ??= {
              latest: options.leading && time >= quietAt ? time : time + options.maxWait,
            };
            if (!(burst.due <= time)) burst.due = Math.min(time + 10, burst.latest);
            burst.argument = step;
            quietAt = time + 10;
            calls.push({ burst, state: track(debounced(step)) });
          } else if (verb === 'advance') await advance(pick % 9);
          else if (verb === 'flush') {
            track(debounced.flush());
            if (burst) burst.due = time;
          } else if (verb === 'cancel') {
            debounced.cancel('cancelled');
            if (burst) burst.outcome = rejected('cancelled');
            [burst, quietAt] = [undefined, -Infinity];
          } else if (running) {
            fn.calls.at(-1)[pick % 2 ? 'resolve' : 'reject'](step);
            running.outcome = pick % 2 ? fulfilled(step) : rejected(step);
            running = undefined;
          }
          if (!running && burst?.due <= performance.now()) {
            expectedRuns.push([burst.argument]);
            [running, burst] = [burst, undefined];
          }

          await flush();
          expect(fn.calls.map(({ args }) => args)).toEqual(expectedRuns);
          expect(calls.map(({ state }) => state)).toEqual(
            calls.map((call) => call.burst.outcome ?? pending),
          );
          if (!burst) expect(jest.getTimerCount()).toBe(0);
        }
      },
    ),
    { numRuns: 200 },
  ));

test('flush gives the result, or undefined if there is no run', async () => {
  const debounced = debounce((n) => n * 2, 100);
  expect(await debounced.flush()).toBeUndefined();
  debounced(1);
  debounced(2);
  expect(await stateOf(debounced.flush())).toEqual(fulfilled(4));
});

test('cancel rejects with an AbortError by default', async () => {
  const debounced = debounce(never, 100);
  const call = debounced();
  debounced.cancel();
  await expect(call).rejects.toMatchObject({ name: 'AbortError' });
});

test("a run has the last call's `this` and async context", async () => {
  const storage = new AsyncLocalStorage();
  const debounced = debounce(function () {
    return [this, storage.getStore()];
  }, 10);
  for (const caller of ['first', 'last']) storage.run(caller, () => debounced.call(caller));
  expect(await debounced.flush()).toEqual(['last', 'last']);
  storage.disable();
});

test('a cancel is no unhandled rejection, but a call that is awaited still rejects', async () => {
  const search = debounce(String, 10);
  expect(await unhandledRejections(() => (search('a'), search.cancel()))).toEqual([]);
  const call = search('b');
  search.cancel('cancelled');
  await expect(call).rejects.toBe('cancelled');
});
