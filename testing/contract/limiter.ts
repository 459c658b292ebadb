import { AsyncLocalStorage } from 'node:async_hooks';
import fc from 'fast-check';
import {
  advance,
  flush,
  fulfilled,
  gate,
  listenerCount,
  never,
  pending,
  range,
  rejected,
  removeFrom,
  scriptsOf,
  track,
} from '../support.js';
import { taskContract } from './task.js';

export function limiterContract(create, subject) {
  const { has } = subject;

  taskContract((task, signal) => create(1)(task, { signal }), subject);

  test("8: a task that waited sees its own caller's async context", async () => {
    const storage = new AsyncLocalStorage();
    const run = create(1);
    const callers = ['a', 'b', 'c'];
    const calls = callers.map((caller) => storage.run(caller, run, async () => storage.getStore()));
    expect(await Promise.all(calls)).toEqual(callers);
    storage.disable();
  });

  test('9: works off a long backlog of synchronous tasks in order', async () => {
    const run = create(1);
    const order = [];
    await Promise.all(range(20_000).map((index) => run(() => order.push(index))));
    expect(order).toEqual(range(20_000));
  });

  if (has('limit')) {
    test('4: a newcomer does not overtake a waiter that has just been woken', async () => {
      for (const ticks of range(8)) {
        const run = create(2);
        const holder = gate();
        const order = [];
        const calls = [0, 1].map(() => run(() => holder.promise));
        calls.push(run(() => order.push('waiter')));
        await flush();
        holder.resolve();
        for (let tick = 0; tick < ticks; tick++) await null;
        await Promise.all([...calls, run(() => order.push('newcomer'))]);
        expect(order).toEqual(['waiter', 'newcomer']);
      }
    });
  }

  if (has('signal')) {
    test('2, 4: an abort at any moment of a hand-over loses no slot and starts nothing', async () => {
      for (const ticks of range(8)) {
        const run = create(1);
        const holder = gate();
        const controller = new AbortController();
        const { signal } = controller;
        let startedAfterAbort = false;
        track(run(() => holder.promise));
        track(run(() => (startedAfterAbort = signal.aborted), { signal }));
        const last = track(run(() => 'last'));
        await flush();
        holder.resolve();
        for (let tick = 0; tick < ticks; tick++) await null;
        controller.abort();
        await flush();
        expect([startedAfterAbort, last]).toEqual([false, fulfilled('last')]);
      }
    });

    test('1, 7: maxWait bounds the wait and not the task, and spends nothing', async () => {
      const [run, holder, task] = [create(1), gate(), jest.fn()];
      const first = track(run(() => holder.promise, { maxWait: 0 }));
      const [never, late, served] = [0, 10, 20].map((maxWait) => track(run(task, { maxWait })));
      await flush();
      const refusal = rejected(expect.objectContaining({ name: 'LimitError' }));
      expect([never, late]).toEqual([refusal, pending]);
      await advance(10);
      expect([first, late, served]).toEqual([pending, refusal, pending]);
      holder.resolve();
      await flush();
      expect([served, task.mock.calls.length]).toEqual([fulfilled(), 1]);
      expect(() => run(task, { maxWait: -1 })).toThrow(/maxWait must be a number of at least 0/);
    });

    test('2: waiters in one line share one listener', async () => {
      const run = create(1);
      const controller = new AbortController();
      track(run(never));
      const states = range(20).map(() => track(run(never, { signal: controller.signal })));
      expect(listenerCount(controller.signal)).toBe(1);
      controller.abort('stop');
      await flush();
      expect(states).toEqual(states.map(() => rejected('stop')));
      expect(listenerCount(controller.signal)).toBe(0);
    });
  }

  const verbs = ['add', 'add', 'resolve', 'reject', ...(has('signal') ? ['abort'] : [])];
  const steps = scriptsOf(...verbs);
  const limits = fc.integer({ min: 1, max: has('limit') ? 3 : 1 });

  async function play(limit, script) {
    const run = create(limit);
    const [calls, waiting, running, started, expectedStarts] = [[], [], [], [], []];

    for (const [verb, pick] of script) {
      if (verb === 'add') {
        const call = { ...gate(), id: calls.length, controller: new AbortController() };
        const task = () => (started.push(call.id), call.promise);
        call.state = track(run(task, { signal: call.controller.signal }));
        calls.push(call);
        waiting.push(call);
      } else if (verb === 'abort' && calls.length > 0) {
        const call = calls[pick % calls.length];
        call.controller.abort('abort');
        call.expected ??= rejected('abort');
        removeFrom(waiting, call);
      } else if (verb !== 'abort' && running.length > 0) {
        const [call] = running.splice(pick % running.length, 1);
        call[verb](call.id);
        call.expected ??= verb === 'resolve' ? fulfilled(call.id) : rejected(call.id);
      }
      while (running.length < limit && waiting.length > 0) {
        expectedStarts.push(waiting[0].id);
        running.push(waiting.shift());
      }

      await flush();
      expect(started).toEqual(expectedStarts);
      expect(calls.map(({ state }) => state)).toEqual(
        calls.map((call) => call.expected ?? pending),
      );
    }
  }

  test('1, 2, 4: is never over the limit, and nobody waits while there is room', () =>
    fc.assert(fc.asyncProperty(limits, steps, play)));
}
