import { semaphore } from '@erelong/semaphore';
import fc from 'fast-check';
import { flush, gate, removeFrom, scriptsOf, track } from '#testing';
import { queue } from './index.js';

const verbs = [
  'add',
  'add',
  'add',
  'push',
  'push',
  'finish',
  'finish',
  'finish',
  'abort',
  'pause',
  'resume',
  'resume',
  'clear',
  'resize',
];

async function play({ capacity, permits }, script) {
  const limiter = permits < Infinity ? semaphore(permits) : undefined;
  const subject = queue({ concurrency: 2, capacity, limiter });
  const [calls, pushing, waiting, running, started, expectedStarts] = [[], [], [], [], [], []];
  let concurrency = 2;
  let paused = false;

  const canStart = () => !paused && running.length < Math.min(concurrency, permits);
  const hasRoom = () => waiting.length < capacity || (waiting.length === 0 && canStart());
  const cancel = (call) => {
    if (removeFrom(pushing, call) || removeFrom(waiting, call) || running.includes(call))
      call.expected ??= 'rejected';
  };

  for (const [verb, pick] of script) {
    const call = calls[pick % calls.length];
    if (verb === 'add' || verb === 'push') {
      // A task that has reached the limiter is not overtaken, which the model does not track.
      const priority = limiter ? 0 : pick % 3;
      const added = { ...gate(), id: calls.length, priority, controller: new AbortController() };
      const task = () => (started.push(added.id), added.promise);
      added.state = track(subject[verb](task, { priority, signal: added.controller.signal }));
      calls.push(added);
      if (verb === 'push') pushing.push(added);
      else if (hasRoom()) waiting.push(added);
      else added.expected = 'rejected';
    } else if (verb === 'finish' && running.length > 0) {
      const [ended] = running.splice(pick % running.length, 1);
      ended.resolve();
      ended.expected ??= 'fulfilled';
    } else if (verb === 'abort' && call) {
      call.controller.abort();
      cancel(call);
    } else if (verb === 'clear') {
      subject.clear();
      [...pushing, ...waiting].forEach(cancel);
    } else if (verb === 'resize') subject.concurrency = concurrency = 1 + (pick % 3);
    else if (verb === 'pause' || verb === 'resume') {
      subject[verb]();
      paused = verb === 'pause';
    }

    for (;;) {
      waiting.sort((a, b) => b.priority - a.priority);
      if (waiting.length > 0 && canStart()) {
        expectedStarts.push(waiting[0].id);
        running.push(waiting.shift());
      } else if (pushing.length > 0 && hasRoom()) {
        pushing[0].expected = 'fulfilled';
        waiting.push(pushing.shift());
      } else break;
    }

    const idle = track(subject.idle());
    await flush();
    expect(started).toEqual(expectedStarts);
    expect([subject.running, subject.waiting]).toEqual([running.length, waiting.length]);
    expect(calls.map(({ state }) => state.status)).toEqual(
      calls.map(({ expected }) => expected ?? 'pending'),
    );
    expect(idle.status).toBe(
      running.length + waiting.length + pushing.length ? 'pending' : 'fulfilled',
    );
  }
}

test.each([
  { capacity: Infinity, permits: Infinity },
  { capacity: 2, permits: Infinity },
  { capacity: 0, permits: Infinity },
  { capacity: Infinity, permits: 1 },
  { capacity: 2, permits: 2 },
])('follows a model with %p', (options) =>
  fc.assert(fc.asyncProperty(scriptsOf(...verbs), (script) => play(options, script))),
);
