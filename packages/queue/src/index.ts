import {
  abortable,
  abortError,
  advise,
  attempt,
  checkCount,
  checkDuration,
  checkFunction,
  checkLimiter,
  checkNumber,
  checkOptions,
  checkRunOptions,
  checkSigned,
  copyOf,
  GRACE_TICKS,
  LimitError,
  limitOf,
  momentIn,
  reasonOf,
  refuse,
  ticks,
  type Context,
  type Task,
} from '@erelong/core';
import { withDeadline } from '@erelong/deadline';
import { QueueClosedError, QueueFullError } from './errors.js';
import { Scheduler } from './scheduler.js';
import { timed } from './timed.js';
import { createTicket, type Ticket } from './ticket.js';
import type { Queue, QueueOptions, QueueTaskOptions } from './types.js';

export { LimitError };
export { TimeoutError } from '@erelong/deadline';
export { QueueClosedError, QueueFullError };
export type { PerKey } from './types.js';
export type { Queue, QueueOptions, QueueTaskOptions };

const closedError = () => new QueueClosedError('queue: it is closed');

/**
 * Makes a queue of tasks with priorities, backpressure and a concurrency that can be changed.
 *
 * @example
 * const uploads = queue({ concurrency: 4, capacity: 100, onError: console.error });
 * for (const file of files) await uploads.push(({ signal }) => upload(file, signal));
 * await uploads.close();
 */
export function queue<C extends Context = Context, K extends Context = Context>(
  options?: QueueOptions<C, K>,
): Queue<C & K> {
  const given = checkOptions('queue', options);
  const {
    capacity = Infinity,
    limiter,
    perKey,
    timeout = Infinity,
    grace = Infinity,
    onError,
  } = given;
  let { concurrency = Infinity } = given;
  let paused = !!given.paused;
  concurrency = checkCount('queue', 'concurrency', concurrency);
  checkNumber('queue', 'capacity', capacity);
  checkNumber('queue', 'grace', grace);
  if (limiter != null) checkLimiter('queue', 'limiter', limiter);
  if (perKey != null && typeof perKey.get !== 'function')
    refuse('queue', 'perKey', 'a keyed', perKey);
  if (onError != null) checkFunction('queue', 'onError', onError);
  if (limiter && perKey) advise?.limiterInsideKeys(limitOf(limiter));

  const deadlineOf = (ms: number) =>
    checkDuration('queue', 'timeout', ms) < Infinity ? withDeadline(ms, { grace }) : undefined;
  const usualDeadline = deadlineOf(timeout);

  const scheduler = new Scheduler({ capacity, limiter, perKey }, wakeIdlers);
  const idlers = new Set<() => void>();
  /** Pushed tasks whose outcome has not been dealt with. */
  let pushes = 0;
  let closed = false;

  function wakeIdlers(): void {
    if (scheduler.running > 0 || scheduler.backlog.size > 0 || pushes > 0) return;
    if (scheduler.keyCalls > 0 || scheduler.leaving > 0) return;
    for (const wake of idlers) wake();
    idlers.clear();
  }

  function updateSlots(): void {
    scheduler.setConcurrency(concurrency, paused && !closed);
  }

  function ticketFor(task: Task<unknown>, options: QueueTaskOptions | undefined): Ticket {
    checkFunction('queue', 'task', task);
    const checked = checkOptions('queue', options);
    const { signal, priority = 0, key, weight, cost, maxWait, timeout } = checked;
    checkSigned('queue', 'priority', priority);
    // Inside the limiter, so that a breaker sees it run out.
    const deadline = timeout === undefined ? usualDeadline : deadlineOf(timeout);
    const ticket = createTicket(deadline ? timed(task, deadline) : task, priority, signal);
    if (key !== undefined) ticket.key = key;
    if (limiter) limitOf(limiter)?.check?.(checked);
    if (weight !== undefined || cost !== undefined || maxWait !== undefined) {
      checkRunOptions('queue', checked, Infinity);
      ticket.terms = {
        weight,
        cost: copyOf(checked).cost,
        giveUpAt: momentIn(maxWait),
      };
    }
    return ticket;
  }

  function report({ state, signal }: Ticket, error: unknown): unknown {
    if (onError) return onError(error);
    // Whoever aborts or clears a task knows of it already.
    const isCalledOff =
      (state === 'dropped' && !(error instanceof LimitError)) ||
      (signal?.aborted && error === reasonOf(signal));
    if (!isCalledOff) throw error;
  }

  function endPush(): void {
    pushes--;
    wakeIdlers();
  }

  const self: Queue = {
    add<R>(task: Task<R>, options?: QueueTaskOptions): Promise<R> {
      const ticket = ticketFor(task, options);
      if (ticket.signal?.aborted) return Promise.reject(reasonOf(ticket.signal));
      if (closed) return Promise.reject(closedError());
      if (!scheduler.isOpen) return Promise.reject(new QueueFullError('queue: it is full'));
      ticket.answer = scheduler.submit(ticket);
      return ticket.answer as Promise<R>;
    },
    push(task, options) {
      const ticket = ticketFor(task, options);
      const answer = new Promise<void>((resolve, reject) => {
        if (closed) throw closedError();
        if (ticket.signal?.aborted) throw reasonOf(ticket.signal);
        ticket.onAccept = resolve;
        pushes++;
        scheduler.submit(ticket).then(endPush, (error: unknown) => {
          const wasAccepted = !ticket.onAccept;
          // An async `onError` is not waited for, since it may itself wait for `close`.
          if (wasAccepted) void attempt(report, ticket, error);
          else reject(error);
          endPush();
        });
      });
      ticket.answer = answer;
      return answer;
    },
    idle(options) {
      let wake: () => void;
      return abortable<void>(
        checkOptions('queue', options).signal,
        (resolve) => {
          // The handlers of the last task's promise come first, though a limiter puts them off.
          wake = () => resolve(ticks(GRACE_TICKS));
          idlers.add(wake);
          wakeIdlers();
        },
        () => idlers.delete(wake),
      );
    },
    pause() {
      paused = true;
      updateSlots();
    },
    resume() {
      paused = false;
      updateSlots();
    },
    clear(reason = abortError('queue: the call was cleared')) {
      scheduler.clear(reason);
    },
    close() {
      closed = true;
      scheduler.shutDoor(closedError());
      updateSlots();
      return self.idle();
    },
    get running() {
      return scheduler.running;
    },
    get waiting() {
      return scheduler.backlog.size;
    },
    get paused() {
      return paused;
    },
    get concurrency() {
      return concurrency;
    },
    set concurrency(value) {
      concurrency = checkCount('queue', 'concurrency', value);
      updateSlots();
    },
  };
  updateSlots();
  return self as Queue<C & K>;
}
