import fc from 'fast-check';
import { contract, flush, fulfilled, manualTask, pending, rejected, track } from '#testing';
import { quorum } from './index.js';

const unwrap = (error) => Promise.reject(error instanceof AggregateError ? error.errors[0] : error);

contract('quorum', {
  contest: (tasks, signal) => quorum(tasks, 1, { signal }).catch(unwrap),
  misuse: [
    [() => quorum([]), 'count', 'undefined'],
    [() => quorum([], -1), 'count', '-1', RangeError],
  ],
});

test('plain values count, and no more than asked for are given', async () => {
  const values = await quorum([1, 2, 3], 2);
  await flush();
  expect(values).toEqual([1, 2]);
});

test('a count of 0, or of more than there are, is answered without starting anything', async () => {
  const task = jest.fn();
  expect(await quorum([task, Promise.reject('observed')], 0)).toEqual([]);
  expect(await quorum([], 0)).toEqual([]);
  await expect(quorum([task], 2)).rejects.toThrow('quorum: needed 2 of 1 tasks, and 0 failed');
  expect(task).not.toHaveBeenCalled();
});

test('settles at the very outcome that decides it', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.boolean(), { minLength: 1, maxLength: 7 }),
      fc.nat(),
      fc.infiniteStream(fc.nat()),
      async (succeeds, pick, picks) => {
        const count = 1 + (pick % succeeds.length);
        const task = manualTask();
        const state = track(
          quorum(
            succeeds.map(() => task),
            count,
          ),
        );
        const open = [...succeeds.keys()];
        const [values, errors] = [[], []];
        while (values.length < count && values.length + open.length >= count) {
          await flush();
          expect(state).toEqual(pending);
          const [index] = open.splice(picks.next().value % open.length, 1);
          (succeeds[index] ? values : errors).push(index);
          task.calls[index][succeeds[index] ? 'resolve' : 'reject'](index);
        }
        await flush();
        const failure = expect.objectContaining({ errors: errors.sort() });
        expect(state).toEqual(values.length === count ? fulfilled(values) : rejected(failure));
        expect(open.every((index) => task.calls[index].context.signal.aborted)).toBe(true);
      },
    ),
  ));
