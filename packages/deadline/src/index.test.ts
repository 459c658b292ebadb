import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  advance,
  contract,
  fulfilled,
  heapGrowth,
  manualTask,
  never,
  rejected,
  stateOf,
  throwing,
  track,
  unhandledRejections,
  useFakeClock,
} from '#testing';
import { deadline, TimeoutError, withDeadline } from './index.js';

contract('deadline', {
  task: (task, signal) => deadline(task, 100, { signal }),
  follows: (promise) => deadline(promise, 100),
  waits: (signal) => deadline(never(), 100, { signal }),
  timer: (ms) => deadline(never(), ms),
  misuse: [
    [() => deadline(never), 'ms', 'undefined'],
    [() => deadline(never, 1, { error: new Error() }), 'error', 'object'],
  ],
});

contract('withDeadline', {
  task: (task, signal) => withDeadline(100).run(task, { signal }),
  timer: (ms) => withDeadline(ms).run(never),
  misuse: [
    [() => withDeadline('1s'), 'ms', '"1s"'],
    [() => withDeadline(1).run(never()), 'task', 'object'],
  ],
});

describe('on a fake clock', () => {
  beforeEach(useFakeClock);

  test('passes on a plain value', async () => {
    expect(await stateOf(deadline('value', 0))).toEqual(fulfilled('value'));
  });

  test.each([
    [undefined, new TimeoutError('Timed out after 100 ms')],
    ['too slow', new TimeoutError('too slow')],
    [() => 'made', 'made'],
    [throwing('thrown'), 'thrown'],
  ])('with error: %p, rejects and aborts with %p', async (error, expected) => {
    const task = manualTask();
    const state = track(deadline(task, 100, { error }));
    await advance(100);
    expect(state).toStrictEqual(rejected(expected));
    expect(task.calls[0].context.signal.reason).toBe(state.reason);
    expect(await unhandledRejections(() => task.calls[0].reject('late'))).toEqual([]);
  });

  test("the error's stack shows the awaiting caller", async () => {
    async function loadProfile() {
      await deadline(never(), 100);
    }
    const state = track(loadProfile());
    await advance(100);
    expect(state.reason.stack).toMatch(/^TimeoutError: [^]*loadProfile/);
  });

  test('observes a promise under a signal that has aborted', async () => {
    const call = () =>
      void track(deadline(Promise.reject('work'), 1, { signal: AbortSignal.abort() }));
    expect(await unhandledRejections(call)).toEqual([]);
  });

  test('holds constant memory against a promise that never settles', async () => {
    const forever = never();
    const growth = await heapGrowth(async () => {
      for (let round = 0; round < 20_000; round++) {
        const call = deadline(forever, 1, { error: () => round });
        jest.advanceTimersByTime(1);
        await call.catch(() => {});
      }
    });
    expect(growth).toBeLessThan(1e6);
    track(forever);
  });
});

test('aborts a fetch, and the stalled server sees the connection close', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  try {
    useFakeClock();
    const call = deadline(({ signal }) => fetch(url, { signal }), 5000);
    const [{ socket }] = await once(server, 'request');
    const closed = new Promise((resolve) => socket.once('close', resolve));
    jest.advanceTimersByTime(5000);
    await expect(call).rejects.toBeInstanceOf(TimeoutError);
    await closed;
  } finally {
    server.close().closeAllConnections();
  }
});
