import { isThenable, noop, observe, startTimer, type Cancel } from '@erelong/core';
import type { Bluebird } from './bluebird.js';
import { CancellationError, expectFunction } from './errors.js';
import { PromiseInspection, type State } from './inspection.js';
import type { Executor, Handler, Reason, Resolvable } from './types.js';
import { RejectionTracker } from './unhandled.js';

/** The class in use: Bluebird itself, a copy of it, or its version 1 form. */
export type Library = typeof Bluebird;

// The members of the native class are all replaced, by ones whose types would not fit its own.
const Native = Promise as new <T>(executor: Executor<T>) => {
  readonly [Symbol.toStringTag]: string;
};

// Marked by identity, so that an error stays explicit through promises that are not ours.
const explicitErrors = new WeakSet<object>();

type Then = (resolve: (value: unknown) => void, reject: (reason: unknown) => void) => unknown;
type Follower = [promise: Chain<unknown>, onProgress: unknown];

/**
 * A native promise that also keeps what the native one hides or lacks: its state, the `this` of its
 * handlers, and the links that cancellation climbs and progress descends.
 */
export class Chain<T> extends Native<T> {
  /** What `cancel` rejects with. */
  static CancellationError = CancellationError;
  protected static rejections = new RejectionTracker();

  // The native `then` serves only to schedule, so what it returns needs none of this state.
  static get [Symbol.species](): unknown {
    return Promise;
  }

  readonly #fulfilNative: (value: never) => void;
  readonly #rejectNative: (reason: unknown) => void;
  #state: State = 'pending';
  #outcome: unknown;
  #isExplicit = false;
  #isHandled = false;
  #untrack: Cancel | undefined;
  /** Shared down the chain, since a promised `this` arrives after the chain has been built. */
  #binding: { thisArg: unknown } | undefined;
  #isCancellable = false;
  #source: Chain<unknown> | undefined;
  #followers: Follower[] | undefined;

  constructor(executor: Executor<T>) {
    expectFunction(executor);
    let fulfil!: (value: never) => void;
    let reject!: (reason: unknown) => void;
    super((...settlers) => ([fulfil, reject] = settlers));
    this.#fulfilNative = fulfil;
    this.#rejectNative = reject;
    if (executor !== noop) this.#resolveBy(executor, undefined, true);
  }

  /** Attaches handlers for the value, the error and progress, and gives a promise of their result. */
  then<A = T, B = never>(
    onFulfilled?: Handler<T, A> | null,
    onRejected?: Handler<Reason, B> | null,
    onProgress?: ((note: Reason) => unknown) | null,
  ): Bluebird<A | B> {
    const next = new this.library<A | B>(noop);
    next.#binding = this.#binding;
    next.#follow(this, onProgress, () => {
      const handler = this.#state === 'fulfilled' ? onFulfilled : onRejected;
      if (typeof handler !== 'function') return next.#copy(this);
      try {
        next.#resolve(Reflect.apply(handler, this.#binding?.thisArg, [this.#outcome]));
      } catch (error) {
        next.#settle('rejected', error, this.#isExplicit && error === this.#outcome);
      }
    });
    return next;
  }

  /** Its state at this moment. */
  inspect(): PromiseInspection<T> {
    return new PromiseInspection(this.#state, this.#outcome);
  }

  /** Keeps a rejection of this promise from being reported. */
  suppressUnhandledRejections(): void {
    this.#isHandled = true;
    this.#untrack?.();
    this.#untrack = undefined;
  }

  /** A promise whose handlers, and those further down the chain, get `thisArg`, awaited, as `this`. */
  bind(thisArg: unknown): Bluebird<T> {
    const binding = { thisArg };
    const ready =
      isThenable(thisArg) && Promise.resolve(thisArg).then((value) => (binding.thisArg = value));
    // Observed, since it may reject before this promise has settled.
    const wait = ready && observe(ready);
    const bound = wait
      ? this.then(
          (value) => wait.then(() => value),
          (error) => wait.then(() => Promise.reject(error)),
        )
      : new this.library<T>((resolve) => resolve(this));
    bound.#binding = binding;
    return bound;
  }

  /** Lets `cancel` act on this promise, and on those that are chained from it from now on. */
  cancellable(): this {
    this.#isCancellable = true;
    return this;
  }

  /** A promise that follows this one, and on which `cancel` does nothing. */
  uncancellable(): Bluebird<T> {
    const next = this.then();
    next.#isCancellable = false;
    return next;
  }

  /** Like `then`, but cancelling the result does not cancel this promise. */
  fork<A = T, B = never>(
    onFulfilled?: Handler<T, A> | null,
    onRejected?: Handler<Reason, B> | null,
    onProgress?: ((note: Reason) => unknown) | null,
  ): Bluebird<A | B> {
    const next = this.then(onFulfilled, onRejected, onProgress);
    next.#isCancellable = true;
    next.#source = undefined;
    return next;
  }

  /** Whether it is pending, and was made `cancellable`. */
  isCancellable(): boolean {
    return this.#isCancellable && this.#state === 'pending';
  }

  /** Rejects the farthest cancellable, pending promise up the chain with a `CancellationError`. */
  cancel(): this {
    if (!this.isCancellable()) return this;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let target: Chain<unknown> = this;
    while (target.#source?.isCancellable()) target = target.#source;
    target.#settle('rejected', new this.library.CancellationError(), true);
    return this;
  }

  protected get library(): Library {
    return this.constructor as Library;
  }

  /** Whether it was rejected by a call of `reject`, rather than by a throw. */
  protected get isExplicit(): boolean {
    return this.#isExplicit || explicitErrors.has(this.#outcome as object);
  }

  /** The next link of this chain, which settles as this one does, or with an error after `ms`. */
  protected within(ms: number, makeError: () => unknown): Bluebird<T> {
    const cancel = startTimer(ms, () => next.#settle('rejected', makeError(), true));
    this.then(cancel, cancel);
    const next = this.then();
    return next;
  }

  /** Hands `note` to the progress handlers down the chain, each of which may replace it. */
  protected progress(note: unknown): void {
    for (const [follower, handler] of this.#followers ?? []) {
      queueMicrotask(() => {
        try {
          const isHeard = typeof handler === 'function';
          follower.progress(
            isHeard ? Reflect.apply(handler, this.#binding?.thisArg, [note]) : note,
          );
        } catch (error) {
          if ((error as Error | undefined)?.name !== 'StopProgressPropagation')
            follower.progress(error);
        }
      });
    }
  }

  /** Calls `react` once `source` has settled, unless this promise has been cancelled by then. */
  #follow(source: Chain<unknown>, onProgress: unknown, react: () => void): void {
    source.suppressUnhandledRejections();
    this.#isCancellable ||= source.#isCancellable;
    this.#source = source;
    if (source.#state === 'pending') (source.#followers ??= []).push([this, onProgress]);
    const reactIfPending = () => this.#state === 'pending' && react();
    void Promise.prototype.then.call(source, reactIfPending, reactIfPending);
  }

  /** Lets an executor, or a thenable's `then`, decide the outcome. Only its first word counts. */
  #resolveBy(then: Then, receiver: unknown, isExecutor: boolean): void {
    let isDecided = false;
    const once = (decide: (outcome: unknown) => void) => (outcome: unknown) => {
      if (isDecided) return;
      isDecided = true;
      decide(outcome);
    };
    try {
      then.call(
        receiver,
        once((value) => this.#resolve(value)),
        once((reason) => this.#settle('rejected', reason, isExecutor)),
      );
    } catch (error) {
      once(() => this.#settle('rejected', error, false))(error);
    }
  }

  #resolve(value: Resolvable<unknown>): void {
    if (Object(value) !== value) return this.#settle('fulfilled', value, false);
    if (value === this) {
      return this.#settle('rejected', new TypeError('circular promise resolution chain'), false);
    }
    if (#state in (value as object)) {
      const source = value as Chain<unknown>;
      if (source.#state !== 'pending') return this.#copy(source);
      return this.#follow(source, undefined, () => this.#copy(source));
    }
    try {
      const { then } = value as { then?: unknown };
      if (typeof then === 'function') this.#resolveBy(then as Then, value, false);
      else this.#settle('fulfilled', value, false);
    } catch (error) {
      this.#settle('rejected', error, false);
    }
  }

  #copy(source: Chain<unknown>): void {
    source.suppressUnhandledRejections();
    this.#settle(source.#state, source.#outcome, source.#isExplicit);
  }

  #settle(state: State, outcome: unknown, isExplicit: boolean): void {
    if (this.#state !== 'pending') return;
    this.#state = state;
    this.#outcome = outcome;
    this.#isExplicit = isExplicit;
    this.#source = this.#followers = undefined;
    if (state === 'fulfilled') return this.#fulfilNative(outcome as never);

    if (isExplicit && Object(outcome) === outcome) explicitErrors.add(outcome as object);
    // The tracker reports it, so the runtime must not.
    void Promise.prototype.then.call(this, undefined, noop);
    if (!this.#isHandled) {
      this.#untrack = (this.constructor as typeof Chain).rejections.track(this, outcome);
    }
    this.#rejectNative(outcome);
  }
}
