import { abortError, isLink, unwrap } from '../abort/abort.js';
import { createContext } from '../abort/context.js';
import { Link } from '../abort/link.js';
import { isThenable } from '../promises/thenable.js';
import { Watches } from '../promises/watch.js';
import { bounded, type GiveBack } from '../streams/iteration.js';
import { Source, type Reader } from '../streams/source.js';
import { startTimer } from '../time/timer.js';
import type { Cancel, Context, Input, Items } from '../types/shared.js';
import type { Control, Job, JobFactory } from './job.js';
import type { Settings } from './settings.js';
import { ItemContext, Slot, type SlotOwner } from './slot.js';

// How long every slot may be held by items that have settled, before the run goes on without them.
const LINGER_MS = 5000;

interface Caller<T, R, Output> {
  createJob: JobFactory<T, R, Output>;
  resolve: (output: Output) => void;
  reject: (error: unknown) => void;
}

/**
 * One call of a collection helper: it reads a source, fills slots, and settles. Every event ends in
 * `pump`.
 */
export class Run<T, R, Output> implements Control, Reader<T>, SlotOwner<T> {
  readonly source: Source<T>;
  readonly #settings: Settings;
  #link: Link | undefined;
  // Both are let go of as the call settles, since an item that hangs keeps the run alive.
  #caller: Caller<T, R, Output> | undefined;
  #job: Job<T, R, Output> | undefined;
  #isPumping = false;
  #isEnding = false;

  /** How many items have been given a slot. It is the index of the next. */
  #taken = 0;
  #inUse = 0;
  /** Items that have no outcome yet. */
  #undecided = 0;
  /** Items whose callback has begun and not really ended. */
  #working = 0;
  /** Items whose call of a limiter has not really ended. */
  #admitted = 0;
  #onNoneAdmitted: (() => void) | undefined;
  #spare: Slot<T> | undefined;
  /** By index, the slots that have a link. A stop need not visit the others. */
  #linked: Map<number, Slot<T>> | undefined;
  /** The slots of items that have settled, and left work running. */
  #lingering: Set<Slot<T>> | undefined;
  #cancelTimer: Cancel | undefined;
  /** On the promised items that have a slot. */
  #watches: Watches | undefined;

  /** Promises from `after` and from closing the source, which can still fail the call. */
  #chores = 0;
  /** Once set, the items from this index on are no longer wanted. */
  #cutoff: number | undefined;
  #failure: { error: unknown } | undefined;

  constructor(input: Input<T>, settings: Settings, caller: Caller<T, R, Output>) {
    this.#settings = settings;
    this.#caller = caller;
    this.source = new Source(settings.helper, input, this);
  }

  /** Hears of an abort from now on. Nothing starts until the source is opened. */
  listen(): void {
    const { signal } = this.#settings;
    if (!signal || !this.#caller) return;
    const link = (this.#link = new Link(signal));
    link.onAbort = this.fail.bind(this);
    if (link.aborted) this.fail(link.reason);
  }

  pump(): void {
    // Items that finish synchronously come back here. The loop goes on for them, not the stack.
    if (this.#isPumping) return;
    this.#isPumping = true;
    while (this.#mayRead()) this.source.read();
    this.#isPumping = false;
    if (this.source.state === 'ended') this.#settleIfDue();
  }

  #mayRead(): boolean {
    return (
      this.#inUse < this.#settings.concurrency &&
      this.source.state === 'ready' &&
      (this.#job!.mayRead?.(this.#taken) ?? true)
    );
  }

  onOpen(input: Items<T>, copy: unknown[] | undefined): void {
    this.#job = this.#caller!.createJob(input, copy, this);
  }

  onRejected(error: unknown): void {
    if (this.#job?.failsEarly) this.fail(error);
  }

  onFailure(error: unknown): void {
    if (this.#job?.excuseSource) this.#job.excuseSource(error);
    else this.#stopWith(error);
    void this.source.close();
    this.pump();
  }

  onItem(item: T | PromiseLike<T>, giveBack: GiveBack | undefined): void {
    const slot = this.#spare ?? new Slot(this);
    this.#spare = slot.nextSpare;
    slot.index = this.#taken++;
    slot.giveBack = giveBack;
    this.#inUse++;
    this.#undecided++;
    if (!isThenable(item) || this.#job!.raw?.(item)) return this.#begin(slot, item as T);
    if (giveBack) this.linkOf(slot);
    (this.#watches ??= new Watches()).add(item, Run.#onArrival, slot);
  }

  static #onArrival<T>(this: void, fulfilled: boolean, outcome: unknown, slot: Slot<T>): void {
    const run = slot.owner as Run<T, unknown, unknown>;
    if (!run.#wants(slot.index)) return;
    if (fulfilled && !run.#job!.raw) return run.#begin(slot, outcome as T);
    slot.giveBack = undefined;
    run.finish(slot, fulfilled, outcome);
  }

  #begin(slot: Slot<T>, value: T): void {
    slot.value = value;
    try {
      const result = this.#job!.admit
        ? this.#admit(slot)
        : this.#call(slot, createContext(new ItemContext(slot)));
      if (isThenable(result)) Promise.resolve(result).then(slot.resolve, slot.reject);
      else slot.resolve(result);
    } catch (error) {
      slot.reject(error);
    }
  }

  #admit(slot: Slot<T>): Promise<R> {
    slot.isAdmitted = true;
    this.#admitted++;
    const callback = (context: Context) => this.#call(slot, context);
    return this.#job!.admit!(callback, this.linkOf(slot), slot.value as T, slot.index);
  }

  #call(slot: Slot<T>, context: Context): R | PromiseLike<R> {
    // A limiter may call its task after it has answered.
    if (!this.#job || this.#isEnding)
      throw abortError(`${this.#settings.helper}: the call is over`);
    if (!slot.hasBegun) this.#working++;
    slot.hasBegun = true;
    slot.giveBack = undefined;
    return this.#job.call(slot.value as T, slot.index, context);
  }

  createLink(): Link {
    const link = new Link();
    link.heir = this.#settings.signal && unwrap(this.#settings.signal);
    return link;
  }

  linkOf(slot: Slot<T>): Link {
    if (slot.link) return slot.link;
    const link = (slot.link = this.createLink());
    (this.#linked ??= new Map()).set(slot.index, slot);
    if (!this.#wants(slot.index)) link.abort(this.#failure?.error);
    return link;
  }

  finish(slot: Slot<T>, fulfilled: boolean, outcome: unknown): void {
    const { index, value, link, giveBack } = slot;
    slot.giveBack = undefined;
    if (link?.holds) this.#linger(slot, link);
    else this.#vacate(slot);
    if (this.#wants(index)) this.#record(index, value as T, fulfilled, outcome);
    // The limiter refused it, and that has ended the call.
    if (!fulfilled && this.#cutoff === 0) giveBack?.();
    this.pump();
  }

  #vacate(slot: Slot<T>): void {
    if (slot.link) {
      slot.link.finish();
      this.#linked!.delete(slot.index);
    }
    this.#inUse--;
    if (slot.hasBegun) this.#working--;
    if (slot.isAdmitted && --this.#admitted === 0) this.#onNoneAdmitted?.();
    slot.index = -1;
    slot.value = slot.link = undefined;
    slot.hasBegun = slot.isAdmitted = false;
    // Keeping slots that will get no further item would only slow the garbage collector.
    if (this.source.state === 'ended') return;
    slot.nextSpare = this.#spare;
    this.#spare = slot;
  }

  /** Keeps the slot of an item that has settled until its real end, unless that brings the run to a halt. */
  #linger(slot: Slot<T>, link: Link): void {
    // A limiter that has answered may still call its task.
    if (!slot.isAdmitted) slot.value = undefined;
    const lingering = (this.#lingering ??= new Set()).add(slot);
    if (lingering.size === this.#settings.concurrency && this.source.state !== 'ended') {
      this.#cancelTimer = startTimer(LINGER_MS, () => {
        lingering.clear();
        this.#inUse = 0;
        this.pump();
      });
    }
    link.finish(() => {
      if (lingering.delete(slot)) this.#cancelTimer?.();
      else this.#inUse++;
      this.#vacate(slot);
      this.pump();
    });
  }

  #record(index: number, value: T, fulfilled: boolean, outcome: unknown): void {
    const job = this.#job!;
    this.#undecided--;
    try {
      if (fulfilled) job.keep?.(outcome as R, index, value);
      else if (job.excuse) job.excuse(outcome, index);
      else this.#stopWith(outcome);
      if (job.after) this.#addChore(job.after(index, fulfilled, outcome));
    } catch (error) {
      this.#stopWith(error);
    }
  }

  #addChore(chore: unknown): void {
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

  /** Gives a promise of the closing of the source, if it has done that and that can be waited for. */
  stop(cutoff: number): Promise<unknown> | undefined {
    if (!this.#caller || !this.#wants(cutoff)) return;
    const end = this.#cutoff ?? this.#taken;
    this.#cutoff = cutoff;
    this.#cancelTimer?.();
    if (cutoff === 0) this.#watches?.cancel();
    this.#job?.onStop?.();
    // Aborting and closing run user code, which must find the call stopped, and not settle it yet.
    const wasPumping = this.#isPumping;
    this.#isPumping = true;
    // A search can move its cutoff down item by item, and must not visit every slot each time.
    if (cutoff === 0) this.#linked?.forEach((slot) => this.#callOff(slot));
    else for (let index = cutoff; index < end; index++) this.#callOff(this.#linked?.get(index));
    const closing = this.source.close();
    this.#addChore(closing);
    this.#isPumping = wasPumping;
    return closing;
  }

  #callOff(slot: Slot<T> | undefined): void {
    if (!slot) return;
    slot.giveBack?.();
    slot.giveBack = undefined;
    slot.link!.abort(this.#failure?.error);
  }

  #stopWith(error: unknown): void {
    this.#failure ??= { error };
    void this.stop(0);
  }

  fail(error: unknown): void {
    this.#stopWith(error);
    this.pump();
  }

  #settleIfDue(): void {
    const drains = this.#settings.errors === 'drain';
    const isDecided = this.#chores === 0 && (this.#cutoff === 0 || this.#undecided === 0);
    if (!drains && (isDecided || this.#failure)) this.#settle();
    if (!isDecided || this.#working > 0 || this.#isEnding) return;

    this.#isEnding = true;
    void this.source.close();
    const isAwaited = drains || isLink(this.#link?.parent);
    const endings = isAwaited ? [this.source.ended() ?? [], this.#stagesLeft() ?? []].flat() : [];
    if (endings.length > 0) void Promise.all(endings).then(() => this.#end());
    else this.#end();
  }

  /** A stage that an item was stopped in may have to roll back. But someone else's may also ignore its signal. */
  #stagesLeft(): Promise<unknown> | undefined {
    if (this.#admitted === 0) return;
    return bounded(new Promise<void>((resolve) => (this.#onNoneAdmitted = resolve)));
  }

  #end(): void {
    this.#settle();
    this.#link?.finish();
  }

  #settle(): void {
    const caller = this.#caller;
    const job = this.#job;
    if (!caller) return;
    this.#caller = this.#job = undefined;
    this.#link?.detach();
    try {
      if (this.#failure) throw this.#failure.error;
      caller.resolve(job?.end() as Output);
    } catch (error) {
      caller.reject(error);
    }
  }
}
