import { onAbort } from '../abort.js';
import { TaskContext } from '../context.js';
import { attempt, isThenable, observe } from '../thenable.js';
import type { Cancel, Input, Items } from '../types.js';
import { createSlicer } from './chunk.js';
import { checkInput, openerOf, snapshot } from './input.js';
import type { Job, JobFactory } from './job.js';
import type { Settings } from './settings.js';

/**
 * One slot of the concurrency limit. Item after item passes through it and reuses its two
 * callbacks, so the engine makes no closure or promise of its own for an item.
 */
interface Lane<T> {
  index: number;
  value: T | undefined;
  /** Set while the call is waiting for this lane's item. */
  context: TaskContext | undefined;
  /** Whether the item's callback has begun, rather than waiting for its value or the limiter. */
  begun: boolean;
  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

/** Runs a job over every item of `input`, under the limits and error handling of `settings`. */
export function runCollection<T, R, Output>(
  input: Input<T>,
  { helper, concurrency, chunk, limiter, signal, errors, onProgress }: Settings,
  createJob: JobFactory<T, R, Output>,
): Promise<Output> {
  checkInput(helper, input);
  return new Promise((resolve, reject) => {
    const lanes: Lane<T>[] = [];
    const spare: Lane<T>[] = [];
    const results = errors === 'collect' && ([] as PromiseSettledResult<unknown>[]);
    const drain = errors === 'drain';
    const endSlice = chunk != null && createSlicer(chunk, read);
    let cancelSlice: Cancel | false | undefined;
    let job: Job<T, R, Output>;
    let items: (T | PromiseLike<T>)[] | undefined;
    let iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
    let failure: [error: unknown] | undefined;
    let nextIndex = 0;
    let running = 0;
    let done = 0;
    let failed = 0;
    // Promises from `onProgress` and from closing the source, which can still fail the call.
    let chores = 0;
    // Items from this index on are no longer wanted.
    let cutoff = Infinity;
    let exhausted = false;
    // Waiting for the source or the next slice, and waiting for the limiter, hold back the next item.
    let reading = false;
    let queued = false;
    let pumping = false;

    function open(source: Input<T>): void {
      try {
        checkInput(helper, source);
        items = snapshot(source);
        if (isThenable(source)) Promise.resolve(source).then(open, fail);
        else if (!exhausted) {
          job = createJob(source, items?.length, stop, pump);
          if (!items) iterator = openerOf(source)!.call(source);
          pump();
        }
      } catch (error) {
        fail(error);
      }
    }

    /** Starts what the limits allow, and settles the call when nothing is left to wait for. */
    function pump(): void {
      // Items that finish synchronously come back here. The loop goes on for them, not the stack.
      if (pumping) return;
      pumping = true;
      while (running < concurrency && !exhausted && !reading && !queued) {
        if (nextIndex === items?.length) exhausted = true;
        else if (job.holds?.(nextIndex)) break;
        else {
          reading = true;
          cancelSlice = endSlice && endSlice();
          if (!cancelSlice) read();
        }
      }
      pumping = false;
      if (exhausted && !running && (!chores || (failure && !drain))) settle();
    }

    function read(): void {
      reading = false;
      if (exhausted) return;
      if (items) start(items[nextIndex]!);
      else {
        try {
          const step = iterator!.next();
          reading = isThenable(step);
          if (reading) Promise.resolve(step).then(take).catch(failSource);
          else take(step as IteratorResult<unknown>);
        } catch (error) {
          failSource(error);
        }
      }
      pump();
    }

    function take(step: IteratorResult<unknown>): void {
      reading = false;
      if (step.done) exhausted = true;
      else if (exhausted) observe(step.value);
      else start(step.value as T);
      pump();
    }

    function start(item: T | PromiseLike<T>): void {
      const lane = spare.pop() ?? addLane();
      lane.index = nextIndex++;
      lane.context = new TaskContext();
      lane.begun = false;
      running++;
      queued = !!limiter;
      const begin = limiter ? callLimited : call;
      if (isThenable<T>(item)) Promise.resolve(item).then(begin.bind(null, lane), lane.reject);
      else void begin(lane, item);
    }

    /** Begins the item's callback. Its outcome is returned for the sake of a limiter. */
    function call(lane: Lane<T>, value: T): Promise<unknown> | void {
      if (!lane.context) return;
      lane.begun = true;
      lane.value = value;
      try {
        const result = job.call(value, lane.index, lane.context);
        if (!isThenable(result)) return lane.resolve(result);
        const work = Promise.resolve(result);
        work.then(lane.resolve, lane.reject);
        return work;
      } catch (error) {
        lane.reject(error);
        if (limiter) throw error;
      }
    }

    // The lane follows the task, not `limiter.run`. So a failure stops the call before the limiter
    // can admit the next item, and `drain` outwaits a task whose `run` rejected on abort.
    function callLimited(lane: Lane<T>, value: T): void {
      const { context } = lane;
      if (!context) return;
      attempt(() =>
        limiter!.run(
          (granted) => {
            queued = false;
            const unsubscribe = onAbort(granted?.signal, (reason) => context.abort(reason));
            const work = attempt(call, lane, value).finally(unsubscribe);
            pump();
            return work;
          },
          { signal: context.signal },
        ),
      ).catch((error: unknown) => lane.context === context && !lane.begun && lane.reject(error));
    }

    function addLane(): Lane<T> {
      const lane: Lane<T> = {
        index: 0,
        value: undefined,
        context: undefined,
        begun: false,
        resolve: (result) => finish(lane, true, result),
        reject: (error) => finish(lane, false, error),
      };
      lanes.push(lane);
      return lane;
    }

    function finish(lane: Lane<T>, fulfilled: boolean, outcome: unknown): void {
      const { index, value } = lane;
      if (!lane.context) return;
      if (!lane.begun) queued = false;
      lane.context = lane.value = undefined;
      if (index < cutoff) {
        try {
          if (results) {
            results[index] = fulfilled
              ? { status: 'fulfilled', value: outcome }
              : { status: 'rejected', reason: outcome };
          }
          if (fulfilled) {
            done++;
            job.keep?.(outcome as R, index, value as T);
          } else {
            failed++;
            if (!results) fail(outcome);
          }
          if (onProgress) awaitChore(onProgress({ done, failed, total: items?.length }));
        } catch (error) {
          fail(error);
        }
      }
      spare.push(lane);
      running--;
      pump();
    }

    function awaitChore(chore: unknown): void {
      if (!isThenable(chore)) return;
      chores++;
      void Promise.resolve(chore)
        .catch(fail)
        .then(() => {
          chores--;
          pump();
        });
    }

    function stop(index: number, reason?: unknown): void {
      const source = !exhausted && iterator;
      exhausted = true;
      if (cancelSlice) cancelSlice();
      // Sorted once, so that each later stop only pops what it drops.
      if (cutoff === Infinity) lanes.sort((a, b) => a.index - b.index);
      cutoff = Math.min(cutoff, index);
      while (lanes.length && lanes.at(-1)!.index >= index) {
        const lane = lanes.pop()!;
        const { context } = lane;
        if (context && !(drain && lane.begun)) {
          lane.context = undefined;
          running--;
        }
        context?.abort(reason);
      }
      if (source) {
        const closing = observe(attempt<[], unknown>(() => source.return?.()));
        // An async generator answers `return` only after a pending `next`, which may be never.
        if (!reading) awaitChore(closing);
      }
    }

    function fail(error: unknown): void {
      failure ??= [error];
      stop(0, error);
      pump();
    }

    /** An iterator that has thrown is finished, and is not closed. */
    function failSource(error: unknown): void {
      if (exhausted) return;
      iterator = undefined;
      fail(error);
    }

    function settle(): void {
      unsubscribe?.();
      if (failure) reject(failure[0]);
      else if (!failed) resolve(job.end());
      else {
        const reasons = (results as PromiseRejectedResult[])
          .filter((result) => result.status === 'rejected')
          .map((result): unknown => result.reason);
        const error = AggregateError(reasons, `${helper}: ${failed} of ${nextIndex} items failed`);
        reject(Object.assign(error, { results }));
      }
    }

    const unsubscribe = onAbort(signal, fail);
    if (signal?.aborted) fail(signal.reason);
    open(input);
  });
}
