import { attempt, checkCount, checkFunction, Throttle, type Waiter } from '@erelong/core';

interface Call extends Waiter {
  task: (...args: unknown[]) => unknown;
  receiver: unknown;
  args: unknown[];
}

const invoke = ({ task, receiver, args }: Call) => task.apply(receiver, args);

/** The live counts on a function made by {@link concurrent}. */
export interface ConcurrentCounts {
  /** Calls that hold a slot. */
  readonly running: number;
  /** Calls that wait for one. */
  readonly waiting: number;
}

/**
 * Wraps `fn` so that at most `size` calls run at once. The rest wait their turn, first in first out,
 * and keep their `this` and their caller's async context. To cancel a waiting call, use `semaphore`.
 *
 * @example
 * const read = concurrent(4, (path: string) => readFile(path));
 */
export function concurrent<R, A extends unknown[]>(
  size: number,
  fn: (...args: A) => R | PromiseLike<R>,
): ((...args: A) => Promise<R>) & ConcurrentCounts;
/**
 * Makes a function that runs any `fn(...args)` given to it, at most `size` at once.
 *
 * @example
 * const limit = concurrent(4);
 * const pages = await Promise.all(urls.map((url) => limit(fetch, url)));
 */
export function concurrent(
  size: number,
): (<R, A extends unknown[]>(fn: (...args: A) => R | PromiseLike<R>, ...args: A) => Promise<R>) &
  ConcurrentCounts;
export function concurrent(size: number, fn?: (...args: unknown[]) => unknown): unknown {
  const throttle = new Throttle(checkCount('concurrent', 'size', size));
  if (fn !== undefined) checkFunction('concurrent', 'fn', fn);

  const onValue = (value: unknown) => {
    throttle.release();
    return value;
  };
  const onError = (error: unknown) => {
    throttle.release();
    throw error;
  };
  // A long backlog costs what its calls weigh in memory, so they share this and have no closures.
  function start(this: Call) {
    return attempt(invoke, this).then(onValue, onError);
  }
  function submit(this: unknown, ...args: unknown[]) {
    const task = fn ?? (args.shift() as Call['task']);
    checkFunction('concurrent', 'fn', task);
    const call: Call = {
      weight: 1,
      start,
      wake: undefined,
      ahead: undefined,
      behind: undefined,
      task,
      receiver: fn && this,
      args,
    };
    return throttle.tryAcquire(1) ? call.start() : throttle.enqueue(call);
  }

  return Object.defineProperties(submit, {
    running: { get: () => throttle.used },
    waiting: { get: () => throttle.waiting },
  });
}
