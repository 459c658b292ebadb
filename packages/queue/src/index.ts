import {
  abortable,
  admit,
  checkCount,
  checkDuration,
  checkFunction,
  checkNumber,
  checkOptions,
  refuse,
  Throttle,
  type Task,
} from '@erelong/core';
import { QueueClosedError, QueueFullError } from './errors.js';
import { dismissAll, Scheduler } from './scheduler.js';
import type { Queue, QueueOptions, QueueTaskOptions } from './types.js';

export { TimeoutError } from '@erelong/deadline';
export { QueueClosedError, QueueFullError };
export type { Queue, QueueOptions, QueueTaskOptions };

const closedError = () => new QueueClosedError('queue: it is closed');

function readTask(
  task: unknown,
  options: QueueTaskOptions | undefined,
): [AbortSignal | undefined, number] {
  checkFunction('queue', 'task', task);
  const { signal, priority = 0 } = checkOptions('queue', options);
  return [signal, checkDuration('queue', 'priority', priority)];
}

/**
 * Makes a queue of tasks with priorities, backpressure and a concurrency that can be changed.
 *
 * @example
 * const uploads = queue({ concurrency: 4, capacity: 100, onError: console.error });
 * for (const file of files) await uploads.push(({ signal }) => upload(file, signal));
 * await uploads.close();
 */
export function queue(options?: QueueOptions): Queue {
  const given = checkOptions('queue', options);
  const { capacity = Infinity, limiter, timeout = Infinity, onError } = given;
  let { concurrency = Infinity, paused } = given;
  concurrency = checkCount('queue', 'concurrency', concurrency);
  checkNumber('queue', 'capacity', capacity);
  checkDuration('queue', 'timeout', timeout);
  if (limiter != null && !limiter.run) refuse('queue', 'limiter', 'a Limiter', limiter);
  if (onError != null) checkFunction('queue', 'onError', onError);

  const idlers = new Set<() => void>();
  // Where pushes wait for room. Its limit is the room that there is, and is held only on the way in.
  const door = new Throttle(0);
  const scheduler = new Scheduler(
    limiter,
    timeout,
    () => (paused && !closed ? 0 : concurrency),
    update,
  );
  const waiting = () => scheduler.waiting + scheduler.held.size;
  let closed = false;

  function update(): void {
    // A task that finds a free slot needs no room, unless it may then have to wait at the limiter.
    const free = Math.max(0, scheduler.limit - scheduler.running);
    door.limit = (limiter ? Math.max(capacity, free) : capacity + free) - waiting();
    door.dispatch();
    if (scheduler.used || scheduler.waiting || door.waiting) return;
    for (const resolve of idlers) resolve();
    idlers.clear();
  }

  /** Hands over a task that has been let in at the door. */
  function accept<R>(task: Task<R>, signal: AbortSignal | undefined, priority: number): Promise<R> {
    door.used--;
    return scheduler.submit(task, signal, priority);
  }

  const self: Queue = {
    add(task, options) {
      const [signal, priority] = readTask(task, options);
      if (signal?.aborted) return Promise.reject(signal.reason);
      if (closed) return Promise.reject(closedError());
      if (!door.tryAcquire()) return Promise.reject(new QueueFullError('queue: it is full'));
      return accept(task, signal, priority);
    },
    push(task, options) {
      const [signal, priority] = readTask(task, options);
      if (closed) return Promise.reject(closedError());
      const enter = () => {
        const { batch } = scheduler;
        accept(task, signal, priority).catch((error: unknown) => {
          if (onError) return onError(error);
          // Whoever aborts or clears a task knows of it already.
          if (!batch.includes(error) && !(signal?.aborted && error === signal.reason)) throw error;
        });
      };
      return admit(door, enter, 1, signal);
    },
    idle(options) {
      let wake: () => void;
      return abortable<void>(
        checkOptions('queue', options).signal,
        (resolve) => {
          idlers.add((wake = resolve));
          update();
        },
        () => idlers.delete(wake),
      );
    },
    pause() {
      paused = true;
      scheduler.dispatch();
    },
    resume() {
      paused = false;
      scheduler.dispatch();
    },
    clear(reason = new DOMException('queue: the call was cleared', 'AbortError')) {
      dismissAll(door, reason);
      scheduler.clear(reason);
    },
    close() {
      closed = true;
      dismissAll(door, closedError());
      scheduler.dispatch();
      return self.idle();
    },
    get running() {
      return scheduler.running;
    },
    get waiting() {
      return waiting();
    },
    get concurrency() {
      return concurrency;
    },
    set concurrency(value) {
      concurrency = checkCount('queue', 'concurrency', value);
      scheduler.dispatch();
    },
  };
  scheduler.dispatch();
  return self;
}
