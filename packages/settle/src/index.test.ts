import { contract, flush, manualTask, never, pending, stateOf, throwing } from '#testing';
import { settle } from './index.js';

contract('settle', {
  task: (task, signal) =>
    settle([task], { signal }).then(
      ([{ isRejected, error }]) => isRejected && Promise.reject(error),
    ),
  waits: (signal) => settle([never()], { signal }),
  misuse: [
    [() => settle(5), 'input', '5'],
    [() => settle([], { concurrency: 0 }), 'concurrency', '0', RangeError],
  ],
});

const resolved = (value) => ({ isResolved: true, isRejected: false, value });
const failed = (error) => ({ isResolved: false, isRejected: true, error });

test.each([undefined, 'drain', 'collect'])(
  'reflects every outcome with errors: %p',
  async (errors) => {
    const onProgress = jest.fn();
    const tasks = [throwing(0), Promise.reject(1), async () => 2, 3];
    const outcomes = await settle(tasks, { concurrency: 1, errors, onProgress });
    expect(outcomes).toEqual([failed(0), failed(1), resolved(2), resolved(3)]);
    expect(onProgress).toHaveBeenLastCalledWith({ done: 2, failed: 2, total: 4 });
    expect(await settle([])).toEqual([]);
  },
);

test('a failure frees its slot and aborts no sibling', async () => {
  const task = manualTask();
  const state = await stateOf(settle(Array(4).fill(task), { concurrency: 2 }));
  task.calls[0].reject('error');
  await flush();
  expect(task.calls.map(({ context }) => context.signal.aborted)).toEqual([false, false, false]);
  expect(state).toEqual(pending);
});

test("a limiter's refusal is that task's outcome", async () => {
  const limiter = { run: () => Promise.reject('open') };
  expect(await settle([() => 1, () => 2], { limiter })).toEqual([failed('open'), failed('open')]);
});
