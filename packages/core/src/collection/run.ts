import { abortError } from '../abort/abort.js';
import { createContext } from '../abort/context.js';
import { Link } from '../abort/link.js';
import { isLazyThenable, isThenable } from '../promises/thenable.js';
import type { Context, Input, Items } from '../types/shared.js';
import { Admission } from './admission.js';
import { createSlicer, type Slicer } from './chunk.js';
import { checkInput, snapshot } from './input.js';
import type { Control, Job, JobFactory } from './job.js';
import { ItemContext, type Lane, type LaneOwner } from './lane.js';
import { Outcome } from './outcome.js';
import type { Settings } from './settings.js';
import { Slots } from './slots.js';
import { Source, type Reader } from './source.js';

/** Runs a job over every item of `input`, under the limits and error handling of `settings`. */
export function runCollection<T, R, Output>(
  input: Input<T>,
  settings: Settings,
  createJob: JobFactory<T, R, Output>,
): Promise<Output> {
  checkInput(settings.helper, input);
  return new Promise((resolve, reject) =>
    new Run<T, R, Output>(settings, { resolve, reject }).open(input, createJob),
  );
}

interface Caller<Output> {
  resolve: (output: Output) => void;
  reject: (error: unknown) => void;
}

/**
 * One call of a collection helper. It moves items from its source into its slots, and what comes of
 * them into its outcome. Every event ends in `pump`. It does nothing until it is opened.
 */
export class Run<T, R, Output> implements Control, Reader<T>, LaneOwner<T> {
  readonly #settings: Settings;
  readonly #source = new Source<T>(this);
  readonly #slots = new Slots<T>(this);
  readonly #outcome: Outcome;
  readonly #link: Link | undefined;
  readonly #slicer: Slicer | undefined;
  readonly #admission: Admission | undefined;
  // Both are let go of as the call settles, since an item that hangs keeps the run alive.
  #caller: Caller<Output> | undefined;
  #job: Job<T, R, Output> | undefined;
  #isPumping = false;

  constructor(settings: Settings, caller: Caller<Output>) {
    const { signal, chunk, limiter } = settings;
    this.#settings = settings;
    this.#caller = caller;
    this.#outcome = new Outcome(settings, this);
    if (chunk != null) this.#slicer = createSlicer(chunk, () => this.pump());
    if (limiter) this.#admission = new Admission(limiter, () => this.pump());
    if (!signal) return;
    this.#link = new Link(signal);
    this.#link.onAbort = (reason) => this.fail(reason);
    if (signal.aborted) this.fail(this.#link.reason);
  }

  open(input: Input<T>, createJob: JobFactory<T, R, Output>): void {
    try {
      const items = snapshot(input, (index, error) => this.#onItemRejected(index, error));
      const isStopped = this.#source.state === 'ended';
      if (!items && isThenable(input)) {
        if (isStopped && isLazyThenable(input as unknown)) return;
        Promise.resolve(input)
          .then((arrived) => {
            checkInput(this.#settings.helper, arrived);
            this.open(arrived, createJob);
          })
          .catch((error) => this.fail(error));
      } else if (!isStopped) {
        this.#job = createJob(input as Items<T>, items, this);
        this.#outcome.total = items?.length;
        this.#source.open(input, items);
        this.pump();
      }
    } catch (error) {
      this.fail(error);
    }
  }

  #onItemRejected(index: number, error: unknown): void {
    const hasSlot = index < this.#slots.taken;
    if (this.#job?.failsEarly && !hasSlot && this.#settings.errors !== 'collect') this.fail(error);
  }

  pump(): void {
    // Items that finish synchronously come back here. The loop goes on for them, not the stack.
    if (this.#isPumping) return;
    this.#isPumping = true;
    while (this.#mayRead()) this.#source.read();
    this.#isPumping = false;
    if (this.#source.state === 'ended') this.#settleIfDue();
  }

  #mayRead(): boolean {
    return (
      this.#slots.inUse < this.#settings.concurrency &&
      this.#source.state === 'ready' &&
      !this.#admission?.isBusy &&
      !this.#job!.holds?.(this.#slots.taken) &&
      (this.#slicer?.hasTime() ?? true)
    );
  }

  start(item: T | PromiseLike<T>): void {
    const lane = this.#slots.take();
    if (this.#admission) this.#admission.waiting = lane.index;
    if (!isThenable<T>(item) || this.#job!.raw) this.#begin(lane, item as T);
    else Promise.resolve(item).then(this.#begin.bind(this, lane), lane.reject);
  }

  #begin(lane: Lane<T>, value: T): void {
    if (!this.#slots.wants(lane.index)) return;
    lane.value = value;
    try {
      const result = this.#admission
        ? this.#admission.run((context) => this.#call(lane, context), this.linkOf(lane))
        : this.#call(lane, this.#contextFor(lane));
      if (isThenable(result)) Promise.resolve(result).then(lane.resolve, lane.reject);
      else lane.resolve(result);
    } catch (error) {
      lane.reject(error);
    }
  }

  #contextFor(lane: Lane<T>): Context {
    return this.#settings.skipsContext
      ? (undefined as never)
      : createContext(new ItemContext(lane));
  }

  #call(lane: Lane<T>, context: Context): R | PromiseLike<R> {
    // A limiter may call its task after it has answered.
    if (!this.#job) throw abortError(`${this.#settings.helper}: the call is over`);
    this.#slots.markWorking(lane);
    return this.#job.call(lane.value as T, lane.index, context);
  }

  linkOf(lane: Lane<T>): Link {
    return this.#slots.linkOf(lane);
  }

  finish(lane: Lane<T>, fulfilled: boolean, outcome: unknown): void {
    const { index, value } = lane;
    if (this.#admission?.waiting === index) this.#admission.waiting = undefined;
    // Keeping lanes that will get no further item would only slow the garbage collector.
    this.#slots.vacate(lane, this.#source.state !== 'ended');
    if (this.#slots.wants(index)) this.#record(index, value as T, fulfilled, outcome);
    this.pump();
  }

  #record(index: number, value: T, fulfilled: boolean, outcome: unknown): void {
    const job = this.#job!;
    try {
      if (fulfilled) job.keep?.(outcome as R, index, value);
      else if (job.excuse) job.excuse(outcome, index);
      else if (this.#settings.errors !== 'collect') this.#stopWith(outcome);
      this.#outcome.record(index, fulfilled, outcome);
    } catch (error) {
      this.#stopWith(error);
    }
  }

  stop(cutoff: number): void {
    if (!this.#slots.wants(cutoff)) return;
    this.#slicer?.cancel?.();
    // Aborting and closing run user code, which must find the call stopped, and not settle it yet.
    const wasPumping = this.#isPumping;
    this.#isPumping = true;
    this.#slots.cut(cutoff, this.#outcome.failure?.error);
    this.#outcome.addChore(this.#source.close());
    this.#isPumping = wasPumping;
  }

  #stopWith(error: unknown): void {
    this.#outcome.failure ??= { error };
    this.stop(0);
  }

  onSourceFailure(error: unknown): void {
    if (this.#job!.excuseSource) this.#job!.excuseSource(error);
    else this.#stopWith(error);
    this.pump();
  }

  fail(error: unknown): void {
    this.#stopWith(error);
    this.pump();
  }

  #settleIfDue(): void {
    const { failure, done, failed, chores } = this.#outcome;
    const { cutoff, taken, working } = this.#slots;
    const isDecided = chores === 0 && (cutoff === 0 || done + failed === taken);
    const hasEnded = isDecided && working === 0;
    if (this.#settings.errors === 'drain' ? hasEnded : failure || isDecided) this.#settle();
    if (hasEnded) this.#link?.finish();
  }

  #settle(): void {
    const caller = this.#caller;
    if (!caller) return;
    const job = this.#job;
    this.#caller = this.#job = undefined;
    this.#link?.detach();
    try {
      this.#outcome.throwIfFailed();
      caller.resolve(job?.end() as Output);
    } catch (error) {
      caller.reject(error);
    }
  }
}
