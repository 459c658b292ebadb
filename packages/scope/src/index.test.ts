import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import {
  contract,
  flush,
  fulfilled,
  manualTask,
  never,
  pending,
  rejected,
  removeFrom,
  scriptsOf,
  stateOf,
  throwing,
  track,
} from '#testing';
import { scope } from './index.js';

const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

contract('scope', {
  task: (task) => scope(({ spawn }) => void spawn(task)),
  // It outwaits its children, so it rejects at once only if they obey.
  lacks: ['signal'],
  waits: (signal) => scope(({ spawn }) => spawn(untilAborted), { signal }),
  misuse: [[() => scope({}), 'body', 'object']],
});

test('settles only after every child and then every clean-up, with the first error', () =>
  fc.assert(
    fc.asyncProperty(
      scriptsOf('spawn', 'spawn', 'spawn', 'defer', 'resolve', 'resolve', 'reject', 'abort'),
      async (script) => {
        const controller = new AbortController();
        const task = manualTask();
        const state = track(scope(task, { signal: controller.signal }));
        const [body] = task.calls;
        const [running, cleaned, expectedCleaned] = [[body], [], []];
        let error;

        for (const [step, [verb, pick]] of [
          ...script,
          ...script.map(() => ['resolve', 0]),
          ['resolve', 0],
        ].entries()) {
          if (running.length === 0) break;
          expect([state, cleaned]).toEqual([pending, []]);
          const call = running[pick % running.length];
          if (verb === 'spawn') {
            const before = task.calls.length;
            body.context.spawn(task);
            expect(task.calls).toHaveLength(before + !error);
            if (!error) running.push(task.calls.at(-1));
          } else if (verb === 'defer') {
            body.context.defer(async () => cleaned.push(step));
            expectedCleaned.unshift(step);
          } else if (verb === 'abort') controller.abort((error ??= 'abort'));
          else {
            removeFrom(running, call);
            call[verb](call === body ? 'body' : `child ${step}`);
            if (verb === 'reject') error ??= call === body ? 'body' : `child ${step}`;
          }
          await flush();
          for (const { context } of running) expect(context.signal.reason).toBe(error);
        }
        expect([state, cleaned]).toEqual([
          error ? rejected(error) : fulfilled('body'),
          expectedCleaned,
        ]);
      },
    ),
  ));

test("spawn gives the child's result, and a follow-up spawned from it still counts", async () => {
  const followUp = manualTask();
  const call = scope(
    ({ spawn }) => void spawn(async () => 1).then((n) => spawn(() => followUp(n))),
  );
  expect(await stateOf(call)).toEqual(pending);
  expect(followUp.calls[0].args).toEqual([1]);
});

test('a failing clean-up fails the scope, and the others still run', async () => {
  const first = jest.fn();
  const body =
    (outcome) =>
    ({ defer }) => (defer(first), defer(throwing('clean-up')), outcome());
  await expect(scope(body(() => 1))).rejects.toBe('clean-up');
  await expect(scope(body(throwing('body')))).rejects.toBe('body');
  expect(first).toHaveBeenCalledTimes(2);
});

test('refuses new work once it has ended', async () => {
  const { spawn, defer } = await scope((given) => given);
  expect(() => spawn(never)).toThrow('cannot spawn');
  expect(() => defer(never)).toThrow('cannot defer');
});

describe('a background child', () => {
  const beside = (task, body = String) =>
    scope(({ spawn }) => (spawn(task, { background: true }), body()));

  test('is aborted once the rest have ended, and awaited', async () => {
    const [heartbeat, body] = [manualTask(), manualTask()];
    const state = await stateOf(beside(heartbeat, body));
    const { signal } = heartbeat.calls[0].context;
    expect(signal.aborted).toBe(false);
    body.calls[0].resolve('done');
    await flush();
    expect([signal.aborted, state]).toEqual([true, pending]);
    heartbeat.calls[0].reject(signal.reason);
    await flush();
    expect(state).toEqual(fulfilled('done'));
  });

  test("may reject with a library's own abort error", () =>
    expect(beside((context) => setTimeout(60_000, 0, context))).resolves.toBe(''));

  test('fails the scope with any other error, before or after the abort', async () => {
    await expect(beside(throwing('early'))).rejects.toBe('early');
    const failsToStop = (context) => untilAborted(context).catch(throwing('late'));
    await expect(beside(failsToStop)).rejects.toBe('late');
  });
});
