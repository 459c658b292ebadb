// Runs the checks where there is no DOMException, and a signal has no reason.
import { deadline, delay, queue } from 'erelong';
import { runChecks } from './behaviour.js';

const nameOf = (promise) => promise.catch((error) => error.name);

function aborted() {
  const controller = new AbortController();
  const call = delay(1000, 0, controller);
  controller.abort();
  return nameOf(call);
}

async function toldWhy() {
  let signal;
  await nameOf(deadline((context) => delay(1000, 0, { signal: (signal = context.signal) }), 1));
  return signal.reason.name;
}

function cleared() {
  const jobs = queue({ paused: true });
  const call = jobs.add(String);
  jobs.clear();
  return nameOf(call);
}

export const run = () =>
  runChecks([
    ['an aborted call rejects with an AbortError', 'AbortError', aborted],
    ["a task's signal has its reason", 'TimeoutError', toldWhy],
    ['a cleared call rejects with an AbortError', 'AbortError', cleared],
  ]);
