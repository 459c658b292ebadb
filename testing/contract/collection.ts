import { AsyncLocalStorage } from 'node:async_hooks';
import { deadline } from 'erelong';
import {
  advance,
  flush,
  gate,
  isReleased,
  lazy,
  manualTask,
  never,
  pending,
  range,
  rejected,
  stateOf,
  throwing,
  track,
  unhandledRejections,
  useFakeClock,
} from '../support.js';
import { taskContract } from './task.js';

export function collectionContract(run, subject) {
  const { helper, has, carryOn, failsEarly } = subject;
  const serial = { concurrency: 1 };
  const pass = () => carryOn;

  taskContract((task, signal) => run([0], { signal }, (_v, _i, context) => task(context)), subject);

  test('1: settles on an empty input', async () => {
    expect((await stateOf(run([], {}, pass))).status).toBe('fulfilled');
  });

  test('9: takes no stack for items that finish synchronously', async () => {
    let calls = 0;
    await run(range(50_000), serial, () => (calls++, carryOn));
    expect(calls).toBe(50_000);
  });

  test('5: starts nothing after a synchronous throw', async () => {
    const fn = jest.fn(throwing('first'));
    expect(await stateOf(run(range(5), { concurrency: 5 }, fn))).toEqual(rejected('first'));
    expect(fn).toHaveBeenCalledTimes(1);
  });

  if (has('context')) {
    test('4: goes on once every slot has been held for 5 seconds by items that have settled', async () => {
      useFakeClock();
      const work = manualTask();
      const fn = (_value, _index, context) => deadline(work, 10, context).catch(pass);
      const state = track(run(range(3), serial, fn));
      await advance(5009);
      expect(work.calls).toHaveLength(1);
      await advance(1);
      expect(work.calls).toHaveLength(2);

      // The slot that it has let go of is not freed a second time.
      work.calls[0].resolve();
      await advance(100);
      expect(work.calls).toHaveLength(2);
      work.calls[1].resolve();
      await advance(10);
      expect([state.status, jest.getTimerCount()]).toEqual(['fulfilled', 0]);
    });
  }

  if (has('concurrency')) {
    test.each([0, 0.5, -1, NaN, '2'])('12: refuses a concurrency of %p', (concurrency) => {
      const call = () => run([], { concurrency }, pass);
      expect(call).toThrow(typeof concurrency === 'number' ? RangeError : TypeError);
      expect(call).toThrow(new RegExp(`^${helper}: concurrency .*got "?${concurrency}`));
    });

    test('12: rounds a fractional concurrency down', async () => {
      const task = manualTask();
      await stateOf(run(range(5), { concurrency: 2.9 }, task));
      expect(task.calls).toHaveLength(2);
    });
  }

  if (has('limiter')) {
    test('6: rejects when the limiter refuses an item', async () => {
      for (const refuse of [throwing('no'), () => Promise.reject('no')]) {
        const options = { limiter: { run: refuse } };
        expect(await stateOf(run([0, 1], options, pass))).toEqual(rejected('no'));
      }
    });

    if (has('collect')) {
      test("8: the item after one that failed starts in the caller's async context", async () => {
        const [storage, seen] = [new AsyncLocalStorage(), []];
        const traced = (task) => storage.run(seen.push(storage.getStore()), task);
        const options = { ...serial, limiter: { run: traced }, errors: 'collect' };
        const fail = () => flush().then(throwing('bad'));
        await storage.run('caller', run, range(3), options, fail).catch(() => {});
        storage.disable();
        expect(seen).toEqual(Array(3).fill('caller'));
      });
    }

    test("3: passes the limiter's abort on to the task", async () => {
      const lease = new AbortController();
      const task = manualTask();
      await stateOf(run([0], { limiter: { run: (admitted) => admitted(lease) } }, task));
      lease.abort('lease lost');
      if (has('context')) expect(task.calls[0].context.signal.reason).toBe('lease lost');
      expect(task.calls).toHaveLength(1);
    });
  }

  if (has('onProgress')) {
    test.each([
      ['throws', throwing('hook')],
      ['rejects', () => Promise.reject('hook')],
    ])('6: rejects when onProgress %s, even for the last item', async (_, onProgress) => {
      expect(await stateOf(run([0], { onProgress }, pass))).toEqual(rejected('hook'));
    });
  }

  if (!has('iterables')) return;

  test('6: observes a promised item at once, and fails with it', async () => {
    const task = manualTask();
    let state;
    const stray = await unhandledRejections(() => {
      state = track(run([0, Promise.reject('second'), Promise.reject('third')], serial, task));
    });
    expect(stray).toEqual([]);
    expect(state).toEqual(failsEarly ? rejected('second') : pending);
    task.calls[0].resolve(carryOn);
    await flush();
    expect(state).toEqual(rejected('second'));
  });

  if (failsEarly) {
    test.each([
      ['fail-fast', rejected('item')],
      ['drain', rejected('item')],
      ['collect', pending],
    ])('1, 5: under %s, a rejected item behind one that hangs', async (errors, expected) => {
      const fn = jest.fn();
      const items = [never(), Promise.reject('item'), 2];
      expect(await stateOf(run(items, { ...serial, errors }, fn))).toEqual(expected);
      expect(fn).not.toHaveBeenCalled();
    });
  }

  test('6: observes promised items under a signal that has aborted', async () => {
    const signal = AbortSignal.abort('early');
    const call = () => void track(run([Promise.reject('item')], { signal }, pass));
    expect(await unhandledRejections(call)).toEqual([]);
  });

  test('5: does not begin an item whose value arrives after a stop', async () => {
    const controller = new AbortController();
    const item = gate();
    const fn = jest.fn();
    await stateOf(run([item.promise], { signal: controller.signal }, fn));
    controller.abort();
    item.resolve(0);
    await flush();
    expect(fn).not.toHaveBeenCalled();
  });

  test('2: does not open the source under a signal that has aborted', async () => {
    const open = jest.fn();
    await stateOf(run({ [Symbol.iterator]: open }, { signal: AbortSignal.abort() }, pass));
    expect(open).not.toHaveBeenCalled();
  });

  test.each([
    ['input', () => never()],
    ['source', () => ({ [Symbol.asyncIterator]: () => ({ next: never, return: never }) })],
  ])('2: rejects on abort while waiting for the %s', async (_, createInput) => {
    const controller = new AbortController();
    const state = await stateOf(run(createInput(), { signal: controller.signal }, pass));
    controller.abort('stop');
    await flush();
    expect(state).toEqual(rejected('stop'));
  });

  test.each([
    ['opening', { [Symbol.iterator]: throwing('source') }],
    ['next', { [Symbol.iterator]: () => ({ next: throwing('source') }) }],
    ['async next', { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject('source') }) }],
  ])('6: rejects when the source fails in %s', async (_, source) => {
    expect(await stateOf(run(source, {}, pass))).toEqual(rejected('source'));
  });

  test('11: keeps the first error when closing the source fails too', async () => {
    const iterator = { next: () => ({ value: 0 }), return: throwing('closing') };
    const call = run({ [Symbol.iterator]: () => iterator }, serial, throwing('first'));
    expect(await stateOf(call)).toEqual(rejected('first'));
  });

  test('5: closes a source that aborts the call from inside', async () => {
    const controller = new AbortController();
    let isClosed = false;
    function* source() {
      try {
        controller.abort('inside');
        yield 0;
      } finally {
        isClosed = true;
      }
    }
    const fn = jest.fn();
    const state = await stateOf(run(source(), { signal: controller.signal }, fn));
    expect([state, isClosed, fn.mock.calls]).toEqual([rejected('inside'), true, []]);
  });

  test('7: an item that hangs keeps no other item or result alive', async () => {
    const [forever, controller] = [never(), new AbortController()];
    const use = async (value) => {
      const fn = (_value, index) => (index === 0 ? carryOn : forever);
      const state = await stateOf(
        run([0, 1, Promise.resolve(value)], { ...serial, signal: controller.signal }, fn),
      );
      controller.abort('stop');
      await flush();
      expect(state).toEqual(rejected('stop'));
    };
    expect(await isReleased(use)).toBe(true);
    track(forever);
  });

  test('reads an array as it was at the call', async () => {
    const input = [0, 1];
    const seen = [];
    const call = run(input, serial, async (value) => (seen.push(value), carryOn));
    input.splice(1, 1, 'changed', 'added');
    await call;
    expect(seen).toEqual([0, 1]);
  });

  test("8: keeps the caller's async context whoever settles the item before", async () => {
    const storage = new AsyncLocalStorage();
    const first = gate();
    const seen = [];
    const fn = () => (seen.push(storage.getStore()), first.promise);
    const call = storage.run('caller', run, lazy([0, 1], { async: true }), serial, fn);
    await flush();
    storage.run('other', first.resolve, carryOn);
    await call;
    storage.disable();
    expect(seen).toEqual(['caller', 'caller']);
  });

  test.each([undefined, null, 5])('12: refuses %p as input', (input) => {
    expect(() => run(input, {}, pass)).toThrow(new RegExp(`^${helper}: \\w+ must .*got ${input}`));
  });
}
