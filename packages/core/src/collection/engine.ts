import { onAbort } from '../abort/abort.js';
import { attempt, isThenable, observe } from '../promises/thenable.js';
import type { Cancel, Input, Items, Limiter } from '../types/shared.js';
import { createSlicer } from './chunk.js';
import { checkInput, openerOf, snapshot } from './input.js';
import type { Control, Job, JobFactory } from './job.js';
import { ItemContext, Lane, type LaneOwner } from './lane.js';
import type { Settings } from './settings.js';

/** Runs a job over every item of `input`, under the limits and error handling of `settings`. */
export function runCollection<T, R, Output>(
  input: Input<T>,
  settings: Settings,
  createJob: JobFactory<T, R, Output>,
): Promise<Output> {
  checkInput(settings.helper, input);
  return new Promise((resolve, reject) =>
    new Run<T, R, Output>(settings, resolve, reject).open(input, createJob),
  );
}

/** The engine: one call of a collection helper. It does nothing until it is opened. */
export class Run<T, R, Output> implements Control, LaneOwner<T> {
  readonly #settings: Settings;
  readonly #resolve: (output: Output) => void;
  readonly #reject: (error: unknown) => void;
  readonly #unsubscribe: Cancel | undefined;
  readonly #endSlice: (() => Cancel | undefined) | undefined;
  #cancelSlice: Cancel | undefined;
  #job!: Job<T, R, Output>;
  #items: (T | PromiseLike<T>)[] | undefined;
  #iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  #spare: Lane<T> | undefined;
  #controllers: Map<number, AbortController> | undefined;
  #results: PromiseSettledResult<unknown>[] | undefined;
  #failure: [error: unknown] | undefined;
  /** Once set, the items from this index on are no longer wanted. */
  #cutoff: number | undefined;
  #nextIndex = 0;
  #running = 0;
  #working = 0;
  #done = 0;
  #failed = 0;
  /** Promises from `onProgress` and from closing the source, which can still fail the call. */
  #chores = 0;
  #exhausted = false;
  /** Waiting for the input, for its next item, or for the next slice of time. */
  #reading = true;
  /** An item is on its way through the limiter. */
  #queued = false;
  #pumping = false;

  constructor(
    settings: Settings,
    resolve: (output: Output) => void,
    reject: (error: unknown) => void,
  ) {
    const { signal, chunk, errors } = settings;
    this.#settings = settings;
    this.#resolve = resolve;
    this.#reject = reject;
    if (errors === 'collect') this.#results = [];
    if (chunk != null) this.#endSlice = createSlicer(chunk, () => this.#read());
    if (signal?.aborted) this.fail(signal.reason);
    else if (signal) this.#unsubscribe = onAbort(signal, (reason) => this.fail(reason));
  }

  open(source: Input<T>, createJob: JobFactory<T, R, Output>): void {
    try {
      const items = (this.#items = snapshot(source));
      if (!items && isThenable(source)) {
        Promise.resolve(source)
          .then((input) => {
            checkInput(this.#settings.helper, input);
            this.open(input, createJob);
          })
          .catch((error) => this.fail(error));
      } else if (!this.#exhausted) {
        this.#job = createJob(source as Items<T>, items, this);
        if (!items) this.#iterator = openerOf(source)!.call(source);
        this.#reading = false;
        this.pump();
      }
    } catch (error) {
      this.fail(error);
    }
  }

  pump(): void {
    // Items that finish synchronously come back here. The loop goes on for them, not the stack.
    if (this.#pumping) return;
    this.#pumping = true;
    const { concurrency, errors } = this.#settings;
    const items = this.#items;
    while (this.#running < concurrency && !this.#exhausted && !this.#reading && !this.#queued) {
      if (items && this.#nextIndex === items.length) this.#exhausted = true;
      else if (this.#job.holds?.(this.#nextIndex)) break;
      else if (items && !this.#endSlice) this.#start(items[this.#nextIndex]!);
      else {
        this.#reading = true;
        this.#cancelSlice = this.#endSlice?.();
        if (!this.#cancelSlice) this.#read();
      }
    }
    this.#pumping = false;

    if (!this.#exhausted) return;
    const drain = errors === 'drain';
    const awaited = this.#cutoff === 0 ? drain && this.#working : this.#running;
    if ((this.#failure && !drain) || (!awaited && !this.#chores)) this.#settle();
  }

  #read(): void {
    if (this.#exhausted) return;
    try {
      const step = this.#items ? { value: this.#items[this.#nextIndex] } : this.#iterator!.next();
      if (!isThenable<IteratorResult<unknown>>(step)) return this.#take(step);
      Promise.resolve(step)
        .then((next) => this.#take(next))
        .catch((error) => this.#failSource(error));
    } catch (error) {
      this.#failSource(error);
    }
  }

  #take(step: { done?: boolean; value: unknown }): void {
    this.#reading = false;
    if (step.done) this.#exhausted = true;
    else if (this.#exhausted) observe(step.value);
    else this.#start(step.value as T);
    this.pump();
  }

  #start(item: T | PromiseLike<T>): void {
    const lane = this.#spare ?? new Lane(this);
    this.#spare = lane.nextSpare;
    lane.index = this.#nextIndex++;
    this.#running++;
    if (this.#settings.limiter) this.#queued = true;
    if (!isThenable<T>(item) || this.#job.raw) this.#begin(lane, item as T);
    else Promise.resolve(item).then(this.#begin.bind(this, lane), lane.reject);
  }

  #begin(lane: Lane<T>, value: T): void {
    const { limiter } = this.#settings;
    lane.value = value;
    if (!limiter) void this.#call(lane);
    else if (this.#wants(lane.index)) this.#callThrough(limiter, lane);
  }

  /** Begins the item's callback, and gives its outcome for the sake of a limiter. */
  #call(lane: Lane<T>): Promise<unknown> | void {
    if (!this.#wants(lane.index)) return;
    lane.working = true;
    this.#working++;
    try {
      const result = this.#job.call(lane.value as T, lane.index, new ItemContext(lane));
      if (!isThenable(result)) return lane.resolve(result);
      const work = Promise.resolve(result);
      work.then(lane.resolve, lane.reject);
      return work;
    } catch (error) {
      lane.reject(error);
      return observe(Promise.reject(error));
    }
  }

  // The lane follows the task, not `limiter.run`. So a failure stops the call before the limiter
  // can admit the next item, and `drain` outwaits a task whose `run` rejected on abort.
  #callThrough(limiter: Limiter, lane: Lane<T>): void {
    const controller = this.controllerOf(lane);
    let admitted = false;
    attempt(() =>
      limiter.run(
        (granted) => {
          admitted = true;
          this.#queued = false;
          const unsubscribe = onAbort(granted?.signal, (reason) => controller.abort(reason));
          const work = Promise.resolve(this.#call(lane)).finally(unsubscribe);
          this.pump();
          return work;
        },
        { signal: controller.signal },
      ),
    ).catch((error: unknown) => admitted || lane.reject(error));
  }

  finish(lane: Lane<T>, fulfilled: boolean, outcome: unknown): void {
    const { index, value } = lane;
    if (lane.working) this.#working--;
    else this.#queued = false;
    this.#controllers?.delete(index);
    if (this.#wants(index)) {
      lane.index = -1;
      this.#record(index, value as T, fulfilled, outcome);
    }
    // Keeping lanes that will get no further item would only slow the garbage collector.
    if (!this.#exhausted) {
      lane.working = false;
      lane.value = undefined;
      lane.nextSpare = this.#spare;
      this.#spare = lane;
    }
    this.#running--;
    this.pump();
  }

  #record(index: number, value: T, fulfilled: boolean, outcome: unknown): void {
    const { onProgress } = this.#settings;
    const results = this.#results;
    try {
      if (fulfilled) {
        this.#done++;
        if (results) results[index] = { status: 'fulfilled', value: outcome };
        this.#job.keep?.(outcome as R, index, value);
      } else {
        this.#failed++;
        if (results) results[index] = { status: 'rejected', reason: outcome };
        else if (this.#job.excuse) this.#job.excuse(outcome, index);
        else this.fail(outcome);
      }
      if (!onProgress) return;
      this.#await(
        onProgress({ done: this.#done, failed: this.#failed, total: this.#items?.length }),
      );
    } catch (error) {
      this.fail(error);
    }
  }

  #await(chore: unknown): void {
    if (!isThenable(chore)) return;
    this.#chores++;
    void Promise.resolve(chore)
      .catch((error) => this.fail(error))
      .then(() => {
        this.#chores--;
        this.pump();
      });
  }

  #wants(index: number): boolean {
    return this.#cutoff === undefined || index < this.#cutoff;
  }

  controllerOf({ index }: Lane<T>): AbortController {
    const controller = this.#controllers?.get(index) ?? new AbortController();
    if (this.#wants(index)) (this.#controllers ??= new Map()).set(index, controller);
    else controller.abort(this.#failure?.[0]);
    return controller;
  }

  stop(cutoff: number): void {
    if (!this.#wants(cutoff)) return;
    const source = !this.#exhausted && this.#iterator;
    this.#exhausted = true;
    this.#cutoff = cutoff;
    this.#cancelSlice?.();
    this.#controllers?.forEach((controller, index) => {
      if (index >= cutoff) controller.abort(this.#failure?.[0]);
    });
    if (!source) return;
    const closing = observe(attempt<[], unknown>(() => source.return?.()));
    // An async generator answers `return` only after a pending `next`, which may be never.
    if (!this.#reading) this.#await(closing);
  }

  fail(error: unknown): void {
    this.#failure ??= [error];
    this.stop(0);
    this.pump();
  }

  /** An iterator that has thrown is finished, and is not closed. */
  #failSource(error: unknown): void {
    this.#iterator = undefined;
    if (!this.#exhausted) this.fail(error);
  }

  #settle(): void {
    this.#unsubscribe?.();
    if (this.#failure) return this.#reject(this.#failure[0]);
    const results = this.#results;
    if (!results || !this.#failed) return this.#resolve(this.#job?.end());

    const reasons = results
      .filter((result) => result.status === 'rejected')
      .map(({ reason }): unknown => reason);
    const message = `${this.#settings.helper}: ${this.#failed} of ${results.length} items failed`;
    this.#reject(Object.assign(AggregateError(reasons, message), { results }));
  }
}
