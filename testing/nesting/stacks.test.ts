import { AsyncLocalStorage } from 'node:async_hooks';
import fc from 'fast-check';
import { advance, flush, gate, listenerCount, track, useFakeClock } from '../support.js';
import { build, stacks } from './stacks.js';

const verbs = [
  ...['call', 'call', 'succeed', 'succeed', 'fail', 'fail', 'abort', 'pause', 'resume', 'clear'],
  // Between the others there is no more than these: steps fall in one tick, or a few ticks apart.
  ...['tick', 'tick', 'flush', 'advance', 'advance'],
];
const scripts = fc.array(fc.tuple(fc.constantFrom(...verbs), fc.nat(1000)), {
  maxLength: 40,
  size: 'max',
});

async function play(stack, script, tally) {
  const storage = new AsyncLocalStorage();
  const [faults, running, calls] = [[], [], []];
  const world = {
    queues: [],
    atEnd: [],
    fault: (text) => faults.push(text),
    expectEnded(mark, waiter) {
      if (running.some(({ trail }) => trail.includes(mark))) faults.push(`${waiter} did not wait`);
    },
  };

  // It ends only when the script says so, however long ago it was told to stop: a slow roll-back.
  function task(context, trail) {
    const [call] = trail;
    if (context.signal.aborted || call.controller.signal.aborted) {
      if (!trail.some((mark) => mark.isDetached)) faults.push('a task began after an abort');
    }
    if (storage.getStore() !== call) faults.push("a task began in another call's async context");
    const started = { ...gate(), context, trail };
    running.push(started);
    tally.starts++;
    for (const { bound } of trail.filter((mark) => mark.bound)) {
      const holders = running.flatMap((one) => one.trail.filter((mark) => mark.bound === bound));
      if (new Set(holders).size > bound.most) faults.push('a limit was exceeded');
    }
    return started.promise;
  }

  const run = build(stack, task, world);
  const end = (pick, settle, outcome) =>
    running.splice(pick % running.length, 1)[0]?.[settle](outcome);
  const actions = {
    call() {
      const call = { controller: new AbortController() };
      call.state = track(storage.run(call, run, { signal: call.controller.signal }, [call]));
      calls.push(call);
    },
    succeed: (pick) => end(pick, 'resolve', [true, 0, 'enough'][pick % 3]),
    fail: (pick) => end(pick, 'reject', 'failed'),
    abort: (pick) => calls[pick % calls.length]?.controller.abort('aborted'),
    pause: (pick) => world.queues[pick % world.queues.length]?.pause(),
    resume: () => world.queues.forEach((jobs) => jobs.resume()),
    clear: (pick) => world.queues[pick % world.queues.length]?.clear(),
  };
  const waits = {
    async tick(pick) {
      for (let tick = 0; tick < pick % 8; tick++) await null;
    },
    flush,
    advance: (pick) => advance(pick % 7),
  };

  for (const [verb, pick] of [['call'], ...script]) {
    if (verb in waits) await waits[verb](pick);
    else actions[verb](pick);
    if (verb !== 'flush') continue;
    for (const { context, trail } of running) {
      if (trail[0].controller.signal.aborted && !trail.some((mark) => mark.isDetached)) {
        tally.rollBacks++;
        if (!context.signal.aborted) faults.push('a task was not told of an abort');
      }
    }
  }

  actions.resume();
  do {
    while (running.length > 0) actions.succeed(0);
    await advance(10);
  } while (running.length > 0 || jest.getTimerCount() > 0);
  storage.disable();

  expect(faults).toEqual([]);
  expect(calls.filter(({ state }) => state.status === 'pending')).toEqual([]);
  expect(calls.filter(({ controller }) => listenerCount(controller.signal) > 0)).toEqual([]);
  for (const check of world.atEnd) check();
}

test('any stack of helpers keeps the guarantees at the real starts and ends of its tasks', async () => {
  useFakeClock();
  const tally = { starts: 0, rollBacks: 0 };
  const property = fc.asyncProperty(stacks, scripts, (stack, script) => play(stack, script, tally));
  await fc.assert(property, { numRuns: 1500 });
  // Or the stacks would be passing by doing nothing.
  expect(tally.starts).toBeGreaterThan(2000);
  expect(tally.rollBacks).toBeGreaterThan(50);
});
