import fc from 'fast-check';
import {
  contract,
  flush,
  fulfilled,
  lazy,
  manualTask,
  never,
  pending,
  range,
  rejected,
  stateOf,
  throwing,
  track,
} from '#testing';
import { some } from './index.js';

contract('some', {
  collection: some,
  lacks: ['collect'],
  misuse: [[() => some({ errors: 'collect' }, Boolean), 'errors', '"collect"']],
});

test('gives the first truthy result, reads no further, and closes the source', async () => {
  const source = lazy([0, 2, 3]);
  expect(await some(source, async (n) => n * 10)).toBe(20);
  expect(source).toMatchObject({ reads: 2, closes: 1 });
});

test('gives false when nothing matches', async () => {
  expect(await some(() => 0)([1, 2])).toBe(false);
});

test('a match aborts later items, whose failures no longer count, and awaits earlier ones', async () => {
  const task = manualTask();
  const state = track(some([0, 1, 2, never(), 4], { concurrency: 4 }, task));
  task.calls[1].resolve('second');
  await flush();
  expect(task.calls.map(({ context }) => context.signal.aborted)).toEqual([false, false, true]);
  task.calls[2].reject('aborted');
  await flush();
  expect(state).toEqual(pending);
  task.calls[0].resolve(false);
  await flush();
  expect([state, task.calls.length]).toEqual([fulfilled('second'), 3]);
});

test('drain waits for the items that lost', async () => {
  const task = manualTask();
  const state = track(some([0, 1], { concurrency: 2, errors: 'drain' }, task));
  task.calls[0].resolve('first');
  await flush();
  expect(state).toEqual(pending);
  task.calls[1].reject('aborted');
  await flush();
  expect(state).toEqual(fulfilled('first'));
});

test('rejects if the source fails to close after a match', async () => {
  const iterator = { next: () => ({ value: 1 }), return: throwing('closing') };
  const call = some({ [Symbol.iterator]: () => iterator }, Boolean);
  expect(await stateOf(call)).toEqual(rejected('closing'));
});

test('the earliest match by index wins in any completion order', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.boolean(), { maxLength: 10 }),
      fc.integer({ min: 1, max: 6 }),
      fc.scheduler(),
      async (matches, concurrency, scheduler) => {
        const fn = (index) => scheduler.schedule(Promise.resolve(matches[index] && `at ${index}`));
        const result = await scheduler.waitFor(some(range(matches.length), { concurrency }, fn));
        expect(result).toBe(matches.includes(true) && `at ${matches.indexOf(true)}`);
      },
    ),
  ));

test('a match aborts the items after it, and lets those before it run on', async () => {
  const task = manualTask();
  const state = track(some([0, 1, 2], { concurrency: 3 }, task));
  const signals = task.calls.map(({ context }) => context.signal);
  task.calls[1].resolve('match');
  await flush();
  expect([signals[0].aborted, signals[2].reason.name]).toEqual([false, 'AbortError']);
  task.calls[0].resolve(false);
  await flush();
  expect(state).toEqual(fulfilled('match'));
});

test('stops at a match in a source that cannot be closed', async () => {
  const source = { [Symbol.iterator]: () => ({ next: () => ({ value: 'match' }) }) };
  expect(await some(source, (value) => value)).toBe('match');
});

test('ignores a source that fails after a match', async () => {
  const [next, task] = [manualTask(), manualTask()];
  const state = track(some({ [Symbol.asyncIterator]: () => ({ next }) }, { concurrency: 3 }, task));
  for (const value of [0, 1]) {
    next.calls[value].resolve({ value });
    await flush();
  }
  task.calls[1].resolve('match');
  await flush();
  next.calls[2].reject('too late');
  await flush();
  task.calls[0].resolve(false);
  await flush();
  expect(state).toEqual(fulfilled('match'));
});

test('answers once every earlier item is ruled out, in whatever order', async () => {
  const task = manualTask();
  const state = track(some([0, 1, 2, 3], { concurrency: 4 }, task));
  task.calls[1].resolve(false);
  task.calls[2].resolve('match');
  task.calls[0].resolve(false);
  await flush();
  expect(state).toEqual(fulfilled('match'));
});

test('matches that come last to first abort each item once', async () => {
  const task = manualTask();
  const call = some(range(300), { concurrency: Infinity }, task);
  const signals = task.calls.map(({ context }) => context.signal);
  task.calls[150].resolve('middle');
  await flush();
  expect(signals.findIndex(({ aborted }) => aborted)).toBe(151);
  for (const { args, resolve } of task.calls.toReversed()) resolve(`at ${args[0]}`);
  expect(await call).toBe('at 0');
});
