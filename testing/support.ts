import { getEventListeners } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext, runInThisContext } from 'node:vm';
import fc from 'fast-check';

const realSetImmediate = setImmediate;

/** Lets every promise continuation that can run do so. Works under fake timers too. */
export const flush = () => new Promise((resolve) => realSetImmediate(resolve));

/** Moves the fake clock on, letting promises run between timers. */
export const advance = (ms) => jest.advanceTimersByTimeAsync(ms);

/** Fakes timers and clocks, but not the queues that promises and streams rely on. */
export const useFakeClock = () =>
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });

export const never = () => new Promise(() => {});

export const range = (length) => Array.from({ length }, (_, index) => index);

export async function toArray(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

/** A callback that throws `error`. */
export const throwing = (error) => () => {
  throw error;
};

/** A promise that the test settles by hand. */
export function gate() {
  const handles = {};
  handles.promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return handles;
}

/** An object whose `status`, and `value` or `reason`, follow `promise`. */
export function track(promise) {
  const state = { status: 'pending' };
  promise.then(
    (value) => Object.assign(state, { status: 'fulfilled', value }),
    (reason) => Object.assign(state, { status: 'rejected', reason }),
  );
  return state;
}

export const pending = { status: 'pending' };
export const fulfilled = (value) => ({ status: 'fulfilled', value });
export const rejected = (reason) => ({ status: 'rejected', reason });

/** Where `promise` stands once everything that can run has run. */
export async function stateOf(promise) {
  const state = track(promise);
  await flush();
  return state;
}

/** A task that waits to be settled by hand. Each call is listed in `task.calls`, with its arguments. */
export function manualTask() {
  const task = (...args) => {
    const call = Object.assign(gate(), { args, context: args.at(-1) });
    task.calls.push(call);
    return call.promise;
  };
  task.calls = [];
  return task;
}

/** A lazy input over `values` that counts how often it is read and closed. */
export function lazy(values, { async = false } = {}) {
  const answer = (step) => (async ? Promise.resolve(step) : step);
  const source = {
    reads: 0,
    closes: 0,
    ended: false,
    [async ? Symbol.asyncIterator : Symbol.iterator]: () => ({
      next() {
        source.ended = source.reads === values.length;
        return answer(source.ended ? { done: true } : { value: values[source.reads++] });
      },
      return() {
        source.closes++;
        return answer({ done: true });
      },
    }),
  };
  return source;
}

export const listenerCount = (signal) => getEventListeners(signal, 'abort').length;

/** The reasons of the unhandled rejections that `action` leads to. */
export async function unhandledRejections(action) {
  // Jest gives tests a copy of `process` that gets no events.
  const realProcess = runInThisContext('process');
  const jestListeners = realProcess.listeners('unhandledRejection');
  const reasons = [];
  realProcess.removeAllListeners('unhandledRejection');
  realProcess.on('unhandledRejection', (reason) => reasons.push(reason));
  try {
    await action();
    await flush();
    await flush();
  } finally {
    realProcess.removeAllListeners('unhandledRejection');
    for (const listener of jestListeners) realProcess.on('unhandledRejection', listener);
  }
  return reasons;
}

async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  await flush();
  runInNewContext('gc')();
}

/** Whether the object that `use` is given can be collected once `use` has finished. */
export async function isReleased(use) {
  const reference = await (async () => {
    const value = {};
    await use(value);
    return new WeakRef(value);
  })();
  await collectGarbage();
  return reference.deref() === undefined;
}

/** How many more bytes of heap are live after `action` than before it. */
export async function heapGrowth(action) {
  await collectGarbage();
  const before = process.memoryUsage().heapUsed;
  await action();
  await collectGarbage();
  return process.memoryUsage().heapUsed - before;
}

// Apart from `asTasks`, so that a task does not keep the whole input alive.
const taskFor = (value, fn) => (value?.then ? value : (context) => fn(value, value, context));

/** Turns the items of a test input into tasks that call `fn(value, index, context)`, just as lazily. */
export function asTasks(input, fn) {
  const toTask = (value) => taskFor(value, fn);
  if (Array.isArray(input)) return input.map(toTask);
  const key = [Symbol.iterator, Symbol.asyncIterator].find((symbol) => input?.[symbol]);
  if (!key) return input;

  const convert = (step) =>
    step.then ? step.then(convert) : { ...step, value: toTask(step.value) };
  return {
    [key]() {
      const iterator = input[key]();
      return { next: () => convert(iterator.next()), return: () => iterator.return() };
    },
  };
}

/** Scripts for a model-based test: lists of `[verb, number]`, where the number picks or sizes. */
export const scriptsOf = (...verbs) =>
  fc.array(fc.tuple(fc.constantFrom(...verbs), fc.nat(1000)), { maxLength: 50, size: 'max' });

/** Removes `item` from `list`, and tells whether it was there. */
export const removeFrom = (list, item) =>
  list.includes(item) && !!list.splice(list.indexOf(item), 1);

/** The timers that would keep the process alive, of those that `action` leaves. Needs a fake clock. */
export async function refedTimersAfter(action) {
  const [set, clear] = ['setTimeout', 'clearTimeout'].map((name) => jest.spyOn(globalThis, name));
  await action();
  await flush();
  const cleared = clear.mock.calls.flat();
  return set.mock.results.filter(({ value }) => value.hasRef() && !cleared.includes(value));
}
