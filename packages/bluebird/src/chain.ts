import { isThenable, noop, type Cancel } from '@erelong/core';
import { expectFunction, throwOutside } from './errors.js';
import type { State } from './inspection.js';
import type { AnyFunction, ErrorClass } from './types/shared.js';
import type { RejectionTracker } from './unhandled.js';

// The global may be replaced, with this very class among others.
export const Native = (async () => {})().constructor as PromiseConstructor;
// eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with a receiver.
const nativeThen = Native.prototype.then;

/** The class in use: Bluebird itself, a copy of it, its version 1 form, or a subclass. */
export type Library = typeof Chain;

/** Hears at once, and in no particular async context, what becomes of a promise. */
export interface Watcher {
  settled(source: Chain): void;
  progressed?(note: unknown): void;
}

/** What a handler returns to have its promise cancelled. */
export const CANCELLED = {};

type Settler = (outcome?: unknown) => void;
type Executor = (resolve: Settler, reject: Settler, onCancel?: (hook: unknown) => void) => unknown;

/** What few promises have, kept apart so that the rest stay small. */
interface Extras {
  /** It was rejected by a call of `reject`, rather than by a throw. */
  isExplicit?: boolean;
  /** It has been cancelled, but the `finally` handlers above it are still to run. */
  isDoomed?: boolean;
  /** It follows its source, and nobody has been waiting for it: see `#adopt`. */
  isDormant?: boolean;
  /** Version 1's kind of cancellation can reject it, or with `'fork'` it but nothing above it. */
  cancellable?: boolean | 'fork';
  cancelHooks?: (() => void)[];
  onProgress?: unknown;
  onSourceCancelled?: AnyFunction;
  untrack?: Cancel | undefined;
}

/** Has `follower` settle as the promise that this watches does. */
class Adoption implements Watcher {
  constructor(readonly follower: Chain) {}

  settled(source: Chain): void {
    this.follower._copy(source);
  }

  progressed(note: unknown): void {
    this.follower._progress(note);
  }
}

// Marked by identity, so that an error stays explicit through promises that are not ours.
const explicitErrors = new WeakSet<object>();

// Watchers settle promises that have watchers. Those wait here, not on the stack.
const news: [watcher: Watcher, source: Chain][] = [];
let isTelling = false;

function tell(watcher: Watcher, source: Chain): void {
  if (isTelling) return void news.push([watcher, source]);
  isTelling = true;
  try {
    watcher.settled(source);
    for (const [next, itsSource] of news) next.settled(itsSource);
  } finally {
    if (news.length > 0) news.length = 0;
    isTelling = false;
  }
}

let lastFulfil: Settler | undefined;
let lastReject: Settler | undefined;

function keepSettlers(fulfil: Settler, reject: Settler): void {
  lastFulfil = fulfil;
  lastReject = reject;
}

// The members of the native class are all replaced, by ones whose types would not fit its own.
const Base = Native as new (executor: typeof keepSettlers) => object;

/**
 * A native promise that also keeps what the native one hides or lacks: its state, the `this` of its
 * handlers, and the links that cancellation climbs and progress descends. The methods that users
 * know are built on those here that start with an underscore.
 */
export class Chain extends Base {
  declare static CancellationError: ErrorClass;
  declare static _settings: { cancellation: boolean; rejections: RejectionTracker };

  // The native `then` serves only to schedule, so what it returns needs none of this state.
  static get [Symbol.species](): unknown {
    return Native;
  }

  /** Whether `value` is a promise of any copy of the library. */
  static _is(this: void, value: unknown): value is Chain {
    return typeof value === 'object' && value !== null && #state in value;
  }

  #state: State = 'pending';
  #outcome: unknown;
  #fulfilNative = lastFulfil;
  #rejectNative = lastReject;
  /** What it waits for: the promise that it was chained from, and then the one that its handler gave. */
  #source: Chain | undefined;
  #isAdopting = false;
  #onFulfilled: unknown;
  #onRejected: unknown;
  /** The promises chained from it, and its watchers. Most have one, which needs no array. */
  #dependents: Chain | Watcher | (Chain | Watcher)[] | undefined;
  /** How many of the promises chained from it have not been cancelled. */
  #branches = 0;
  #isHandled = false;
  /** Shared down the chain, since a promised `this` arrives after the chain has been built. */
  #binding: { thisArg: unknown } | undefined;
  #extras: Extras | undefined;

  constructor(executor: Executor) {
    super(keepSettlers);
    lastFulfil = lastReject = undefined;
    if (executor === noop) return;
    expectFunction(executor);
    const onCancel = this._library._settings.cancellation
      ? this.#addUserHook.bind(this)
      : undefined;
    this.#resolveBy(executor, undefined, true, onCancel);
  }

  get _library(): Library {
    return this.constructor as Library;
  }

  get _state(): State {
    if (this.#extras?.isDormant) this.#wake();
    return this.#state;
  }

  get _outcome(): unknown {
    return this.#outcome;
  }

  get _binding(): { thisArg: unknown } | undefined {
    return this.#binding;
  }

  set _binding(binding) {
    this.#binding = binding;
  }

  get _extras(): Extras {
    return (this.#extras ??= {});
  }

  get _isExplicit(): boolean {
    return !!this.#extras?.isExplicit || explicitErrors.has(this.#outcome as object);
  }

  get _isCancelled(): boolean {
    const state = this._state;
    return state === 'cancelled' || (state === 'pending' && !!this.#extras?.isDoomed);
  }

  then(onFulfilled?: unknown, onRejected?: unknown, onProgress?: unknown): Chain {
    const next = this._then(onFulfilled, onRejected);
    if (onProgress) next._extras.onProgress = onProgress;
    return next;
  }

  /** A handler runs as a reaction to the native promise, which gives it the async context of this call. */
  _then(onFulfilled?: unknown, onRejected?: unknown): Chain {
    const source = this._state === 'cancelled' ? this.#tooLate() : this;
    const next = new this._library(noop);
    next.#source = source;
    next.#onFulfilled = onFulfilled;
    next.#onRejected = onRejected;
    next.#binding = this.#binding;
    if (this.#extras?.cancellable) next._extras.cancellable = true;
    if (source.#state === 'pending') {
      source.#branches++;
      source.#addDependent(next);
    }
    source._whenSettled(next.#react.bind(next));
    return next;
  }

  /** Calls `listener` in a later microtask, in the async context of this call. */
  _whenSettled(listener: () => void): void {
    this._markHandled();
    void nativeThen.call(this, listener, listener);
  }

  /** A plain native promise of the same outcome, for which a cancellation is a rejection. */
  _toNative(): Promise<unknown> {
    this._markHandled();
    return nativeThen.call(this);
  }

  /** Tells `watcher` of the outcome: now, if there is one. */
  _watch(watcher: Watcher): void {
    this._markHandled();
    if (this._state === 'pending') this.#addDependent(watcher);
    else watcher.settled(this);
  }

  _markHandled(): void {
    this.#isHandled = true;
    const extras = this.#extras;
    if (!extras) return;
    if (extras.isDormant) this.#wake();
    extras.untrack?.();
    extras.untrack = undefined;
  }

  _resolve(value: unknown): void {
    if (typeof value !== 'object' && typeof value !== 'function') {
      return this.#settle('fulfilled', value);
    }
    if (value === this) return this._reject(new TypeError('circular promise resolution chain'));
    if (value === CANCELLED) return this._settleCancelled();
    if (Chain._is(value)) return this.#adopt(value);
    try {
      const then = (value as { then?: unknown } | null)?.then;
      if (typeof then === 'function') this.#resolveBy(then as Executor, value, false);
      else this.#settle('fulfilled', value);
    } catch (error) {
      this._reject(error);
    }
  }

  _reject(reason: unknown, isExplicit = false): void {
    if (this.#state !== 'pending') return;
    if (isExplicit) this._extras.isExplicit = true;
    if (isExplicit && Object(reason) === reason) explicitErrors.add(reason as object);
    this.#settle('rejected', reason);
  }

  /** Takes the outcome of `source`, which has one. */
  _copy(source: Chain): void {
    if (source.#state === 'fulfilled') this.#settle('fulfilled', source.#outcome);
    else if (source.#state === 'cancelled') this._settleCancelled();
    else this._reject(source.#outcome, source.#extras?.isExplicit);
  }

  /** Has `hook` called, at once, if this promise is cancelled. */
  _onCancel(hook: () => void): void {
    if (this.#state === 'pending') (this._extras.cancelHooks ??= []).push(hook);
  }

  /** Cancels this promise, and each above it that nobody else is waiting for. */
  _cancel(): void {
    if (this._state !== 'pending' || this._isCancelled) return;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let top: Chain = this;
    for (let above = top.#source; above; above = top.#source) {
      if (above.#state !== 'pending' || above._isCancelled) break;
      // A promise that was returned by a handler is this one in all but name.
      if (!top.#isAdopting && --above.#branches > 0) break;
      top._extras.isDoomed = true;
      top = above;
    }
    top._settleCancelled();
  }

  /** Cancels this promise alone. Those chained from it follow. */
  _settleCancelled(): void {
    if (this.#state !== 'pending') return;
    const hooks = this.#extras?.cancelHooks;
    this.#state = 'cancelled';
    for (const hook of hooks ?? []) hook();
    this.#announce();
  }

  /** The farthest pending promise up the chain that version 1's `cancel` reaches from this one. */
  _farthestCancellable(): Chain | undefined {
    let found: Chain | undefined;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let next: Chain | undefined = this;
    while (next?._state === 'pending' && next.#extras?.cancellable) {
      found = next;
      next = next.#extras.cancellable === 'fork' ? undefined : next.#source;
    }
    return found;
  }

  /** Hands `note` to the progress handlers down the chain, each of which may replace it. */
  _progress(note: unknown): void {
    const thisArg = this.#binding?.thisArg;
    for (const dependent of [this.#dependents ?? []].flat()) {
      queueMicrotask(() => {
        if (!Chain._is(dependent)) return dependent.progressed?.(note);
        const handler = dependent.#extras?.onProgress;
        try {
          dependent._progress(typeof handler === 'function' ? handler.call(thisArg, note) : note);
        } catch (error) {
          const isStop = (error as Error | undefined)?.name === 'StopProgressPropagation';
          if (!isStop) dependent._progress(error);
        }
      });
    }
  }

  #addDependent(dependent: Chain | Watcher): void {
    const others = this.#dependents;
    if (Array.isArray(others)) others.push(dependent);
    else this.#dependents = others ? [others, dependent] : dependent;
  }

  #addUserHook(hook: unknown): void {
    if (typeof hook !== 'function') {
      throw new TypeError(`onCancel must be a function, got: ${String(hook)}`);
    }
    const call = () => {
      try {
        hook.call(this.#binding?.thisArg);
      } catch (error) {
        throwOutside(error);
      }
    };
    if (this.#state === 'cancelled') call();
    else this._onCancel(() => queueMicrotask(call));
  }

  /** What stands in for a cancelled promise, to whoever comes to it afterwards. */
  #tooLate(): Chain {
    const late = new this._library(noop);
    late.#binding = this.#binding;
    late.#isHandled = true;
    late._reject(new this._library.CancellationError('late cancellation observer'));
    return late;
  }

  #react(): void {
    const source = this.#source;
    if (!source) return;
    const handler =
      source.#state === 'fulfilled'
        ? this.#onFulfilled
        : source.#state === 'rejected'
          ? this.#onRejected
          : this.#extras?.onSourceCancelled;
    this.#source = this.#onFulfilled = this.#onRejected = undefined;
    if (typeof handler !== 'function') return this._copy(source);
    try {
      this._resolve(handler.call(source.#binding?.thisArg, source.#outcome));
    } catch (error) {
      this._reject(error, error === source.#outcome && source.#extras?.isExplicit);
    }
  }

  /** Lets an executor, or a thenable's `then`, decide the outcome. Only its first word counts. */
  #resolveBy(
    decide: Executor,
    receiver: unknown,
    isExecutor: boolean,
    onCancel?: (hook: unknown) => void,
  ): void {
    let isDecided = false;
    const resolve = (value: unknown) => {
      if (isDecided) return;
      isDecided = true;
      this._resolve(value);
    };
    const reject = (reason: unknown) => {
      if (!isDecided) this._reject(reason, isExecutor);
      isDecided = true;
    };
    try {
      if (onCancel) decide(resolve, reject, onCancel);
      else decide.call(receiver, resolve, reject);
    } catch (error) {
      if (!isDecided) this._reject(error);
      isDecided = true;
    }
  }

  #adopt(source: Chain): void {
    if (this.#state !== 'pending') return;
    if (source._state === 'cancelled') return this._copy(source.#tooLate());
    if (source.#extras?.cancellable) this._extras.cancellable ||= true;

    // In a loop that recurses through `then`, each round's promise is only followed by the last
    // round's. So that one follows `source` itself, and nothing keeps this one unless the user does.
    const only = this.#dependents;
    if (only instanceof Adoption && source.#state === 'pending' && !this.#extras?.cancelHooks) {
      this.#dependents = undefined;
      this.#source = source;
      this._extras.isDormant = true;
      return only.follower.#adopt(source);
    }
    this.#source = source;
    this.#isAdopting = true;
    source._watch(new Adoption(this));
  }

  #wake(): void {
    let source = this.#source!;
    while (source.#extras?.isDormant) source = source.#source!;
    this._extras.isDormant = false;
    if (source.#state === 'pending') this.#adopt(source);
    else this._copy(source);
  }

  #settle(state: 'fulfilled' | 'rejected', outcome: unknown): void {
    if (this.#state !== 'pending') return;
    this.#state = state;
    this.#outcome = outcome;
    this.#announce();
  }

  #announce(): void {
    const dependents = this.#dependents;
    if (this.#state === 'fulfilled') this.#fulfilNative!(this.#outcome);
    else this.#failNative();
    this.#source = this.#dependents = this.#fulfilNative = this.#rejectNative = undefined;
    this.#onFulfilled = this.#onRejected = undefined;

    if (!Array.isArray(dependents)) {
      if (dependents && !Chain._is(dependents)) tell(dependents, this);
    } else for (const one of dependents) if (!Chain._is(one)) tell(one, this);
  }

  #failNative(): void {
    const { _settings: settings, CancellationError } = this._library;
    // The tracker reports it, so the runtime must not.
    void nativeThen.call(this, undefined, noop);
    if (this.#state === 'cancelled') return this.#rejectNative!(new CancellationError());
    if (!this.#isHandled) this._extras.untrack = settings.rejections.track(this, this.#outcome);
    this.#rejectNative!(this.#outcome);
  }
}

/** A pending promise of `library`, for its maker to settle. */
export const create = (library: Library): Chain => new library(noop);

/** A promise of `value`. One of `library` is returned as it is. */
export function cast(library: Library, value: unknown): Chain {
  if (Chain._is(value) && value._library === library) return value;
  const promise = create(library);
  promise._resolve(value);
  return promise;
}

/** Like {@link cast} for a thenable, and `undefined` for a plain value. */
export function castThenable(library: Library, value: unknown): Chain | undefined {
  if (Chain._is(value)) return value;
  return isThenable(value) ? cast(library, value) : undefined;
}

/** A promise of `library` that is rejected with `reason`. */
export function rejected(library: Library, reason: unknown, isExplicit = false): Chain {
  const promise = create(library);
  promise._reject(reason, isExplicit);
  return promise;
}

/** Calls `fn` now, and gives its outcome as a new promise of `library`. */
export function tried(library: Library, fn: () => unknown): Chain {
  const promise = create(library);
  try {
    const result = fn();
    if (Chain._is(result)) promise._binding = result._binding;
    promise._resolve(result);
  } catch (error) {
    promise._reject(error);
  }
  return promise;
}
