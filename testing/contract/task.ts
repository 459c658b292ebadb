import { AsyncLocalStorage } from 'node:async_hooks';
import { deadline } from '@erelong/deadline';
import { mutex } from '@erelong/mutex';
import {
  advance,
  flush,
  gate,
  isReleased,
  listenerCount,
  manualTask,
  rejected,
  stateOf,
  throwing,
  track,
  unhandledRejections,
  useFakeClock,
} from '../support.js';
import { waitsContract } from './waiting.js';

const ERRORS = [new Error('plain'), new TypeError('typed'), 'text', 0, null, undefined];

export function followsContract(follow) {
  test.each(ERRORS)('11: passes on a rejection with %p unchanged', async (error) => {
    const state = await stateOf(follow(Promise.reject(error)));
    expect(state.status).toBe('rejected');
    expect(state.reason).toBe(error);
  });

  test('6: reports a rejection that the caller ignores, once', async () => {
    const reasons = await unhandledRejections(() => void follow(Promise.reject('ignored')));
    expect(reasons).toEqual(['ignored']);
  });
}

export function taskContract(run, { has }) {
  beforeEach(useFakeClock);

  followsContract((promise) => {
    promise.catch(() => {});
    return run(() => promise.then());
  });

  test('6: turns a throw into a rejection', async () => {
    expect(await stateOf(run(throwing('thrown')))).toEqual(rejected('thrown'));
  });

  test("8: runs the task in its caller's async context", async () => {
    const storage = new AsyncLocalStorage();
    const seen = [];
    const task = () => seen.push(storage.getStore());
    await Promise.all(['a', 'b'].map((caller) => storage.run(caller, run, task)));
    storage.disable();
    expect(seen).toEqual(['a', 'b']);
  });

  test('3: makes no signal unless the task reads it', async () => {
    const made = jest.spyOn(AbortController.prototype, 'signal', 'get');
    await run(() => 'done');
    expect(made).not.toHaveBeenCalled();
  });

  if (!has('signal')) return;

  waitsContract((signal) => run(() => gate().promise, signal), { has });

  test('2: runs nothing under a signal that has aborted', async () => {
    const task = jest.fn();
    expect(await stateOf(run(task, AbortSignal.abort('early')))).toEqual(rejected('early'));
    expect(task).not.toHaveBeenCalled();
  });

  test('2: rejects when the task itself aborts the signal', async () => {
    const controller = new AbortController();
    const task = () => {
      controller.abort('inside');
      return gate().promise;
    };
    expect(await stateOf(run(task, controller.signal))).toEqual(rejected('inside'));
  });

  test('6: leaves no stray rejection from a task that fails after an abort', async () => {
    const controller = new AbortController();
    const task = manualTask();
    track(run(task, controller.signal));
    await flush();
    controller.abort();
    expect(await unhandledRejections(() => task.calls[0].reject('late'))).toEqual([]);
  });

  test.each(['resolve', 'reject'])('7: leaves nothing behind after a %s', async (settle) => {
    const { signal } = new AbortController();
    const use = (value) => stateOf(run(() => Promise[settle](value), signal));
    expect(await isReleased(use)).toBe(true);
    expect(listenerCount(signal)).toBe(0);
    expect(jest.getTimerCount()).toBe(0);
  });

  if (!has('context')) return;

  test('3: gives a context that can be copied', async () => {
    let copy;
    await run((context) => (copy = { ...context }));
    expect(copy.signal).toBeInstanceOf(AbortSignal);
  });

  test('14: an outer task runs until work that was left running inside has ended', async () => {
    const [lock, work] = [mutex(), manualTask()];
    const inner = (context) => deadline(work, 1, { signal: context.signal, error: () => 'slow' });
    const state = track(lock.run(({ signal }) => run(inner, signal)));
    await advance(50);
    expect([state, lock.available]).toEqual([rejected('slow'), 0]);
    for (const call of work.calls) call.resolve();
    await flush();
    expect(lock.available).toBe(1);
  });

  test.each(['before', 'after'])("3: aborts the task's signal, read %s the abort", async (when) => {
    const controller = new AbortController();
    const task = manualTask();
    track(run(task, controller.signal));
    await flush();
    const { context } = task.calls[0];
    if (when === 'before') expect(context.signal.aborted).toBe(false);
    controller.abort('stop');
    await flush();
    expect(context.signal.reason).toBe('stop');
  });
}
