import { semaphore } from '@erelong/semaphore';
import fc from 'fast-check';
import { flush, gate, scriptsOf, track } from '#testing';
import { queue } from './index.js';

const verbs = ['add', 'add', 'push', 'push', 'finish', 'finish', 'abort', 'tick', 'tick', 'flush'];
const controls = ['pause', 'resume', 'resume', 'clear', 'resize', 'idle'];

// No model here says what comes next: steps fall a few microtasks apart at most, and what must hold
// is checked as each task starts.
async function play({ capacity, permits }, script) {
  const limiter = permits < Infinity ? semaphore(permits) : undefined;
  const subject = queue({ concurrency: 2, capacity, limiter, onError: String });
  const [calls, running, faults] = [[], [], []];
  let isPaused = false;
  const check = (isFine, fault) => isFine || faults.push(fault);

  function submit(verb) {
    const call = { ...gate(), controller: new AbortController() };
    const task = () => {
      check(!isPaused, 'started while paused');
      check(!call.isCleared && !call.controller.signal.aborted, 'started after it was called off');
      check(!calls.slice(calls.indexOf(call)).some((later) => later.hasStarted), 'overtaken');
      check(running.push(call) <= Math.min(subject.concurrency, permits), 'over the limit');
      call.hasStarted = true;
      return call.promise;
    };
    calls.push(call);
    call.state = track(subject[verb](task, { signal: call.controller.signal }));
  }

  const actions = {
    add: () => submit('add'),
    push: () => submit('push'),
    finish: (pick) => running.splice(pick % running.length, 1)[0]?.resolve(),
    abort: (pick) => calls[pick % calls.length]?.controller.abort(),
    pause: () => ((isPaused = true), subject.pause()),
    resume: () => ((isPaused = false), subject.resume()),
    resize: (pick) => (subject.concurrency = 1 + (pick % 3)),
    clear() {
      for (const call of calls) call.isCleared = true;
      subject.clear();
    },
    idle() {
      const before = [...calls];
      subject.idle().then(() => check(!running.some((one) => before.includes(one)), 'not idle'));
    },
  };

  for (const [verb, pick] of script) {
    if (verb === 'tick') for (let tick = 0; tick < pick % 5; tick++) await null;
    else if (verb !== 'flush') actions[verb](pick);
    else {
      await flush();
      const isFull = isPaused || running.length >= Math.min(subject.concurrency, permits);
      check(isFull || subject.waiting === 0, 'waiting beside a free slot');
    }
  }

  isPaused = false;
  const closed = track(subject.close());
  do {
    while (running.length > 0) actions.finish(0);
    await flush();
  } while (running.length > 0);
  expect([faults, closed.status]).toEqual([[], 'fulfilled']);
  expect(calls.filter(({ state }) => state.status === 'pending')).toEqual([]);
}

test.each([
  { capacity: Infinity, permits: Infinity },
  { capacity: 1, permits: Infinity },
  { capacity: 0, permits: 2 },
  { capacity: 2, permits: 1 },
])('keeps its rules through steps in one tick, with %p', (options) =>
  fc.assert(
    fc.asyncProperty(scriptsOf(...verbs, ...controls), (script) => play(options, script)),
    { numRuns: 300 },
  ),
);
