import {
  flush,
  heapGrowth,
  isReleased,
  manualTask,
  never,
  rejected,
  stateOf,
  track,
  unhandledRejections,
} from '../support.js';
import { taskContract } from './task.js';

export function contestContract(enter, subject) {
  taskContract((task, signal) => enter([task], signal), subject);

  test('3, 6: aborts the losers, not the winner, and observes their failures', async () => {
    const task = manualTask();
    const state = track(enter([task, task, task]));
    task.calls[1].resolve('won');
    await flush();
    expect(state.status).toBe('fulfilled');
    expect(task.calls.map(({ context }) => context.signal.aborted)).toEqual([true, false, true]);
    expect(await unhandledRejections(() => task.calls[0].reject('lost'))).toEqual([]);
  });

  test('1: rejects when there are no tasks', async () => {
    expect((await stateOf(enter([]))).status).toBe('rejected');
  });

  test('6: observes promises under a signal that has aborted', async () => {
    const call = () => void track(enter([Promise.reject('item')], AbortSignal.abort()));
    expect(await unhandledRejections(call)).toEqual([]);
  });

  test('5, 6: a source that throws rejects the call, and starts nothing', async () => {
    const task = jest.fn();
    function* tasks() {
      yield task;
      yield Promise.reject('item');
      throw 'source';
    }
    expect(await stateOf(enter(tasks()))).toEqual(rejected('source'));
    expect(task).not.toHaveBeenCalled();
  });

  test('7: a promise that never settles keeps no result alive, and takes constant memory', async () => {
    const forever = never();
    expect(await isReleased((value) => enter([forever, Promise.resolve(value)]))).toBe(true);
    const growth = await heapGrowth(async () => {
      for (let round = 0; round < 20_000; round++) await enter([forever, () => forever, round]);
    });
    expect(growth).toBeLessThan(1e6);
    track(forever);
  });
}
