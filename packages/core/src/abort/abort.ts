import { Line, type Linked } from '../scheduler/line.js';
import type { Cancel } from '../types/shared.js';
import type { Link } from './link.js';

/** What a call is aborted by: a signal, or the link of the task that made the call. */
export type AbortSource = AbortSignal | Link;

/** Hears of an abort. */
export type AbortListener = (reason: unknown) => void;

/**
 * The key to what stands behind a thing that users hold: a context's members, or a task's signal's
 * link. It is registered, so that two copies of this version of core understand each other.
 */
export const INSIDE = /* @__PURE__ */ Symbol.for('erelong.2');

/** What stands behind `value`, or else `value`. */
export function unwrap<T>(value: T): T {
  return (value as { [INSIDE]?: T } | undefined)?.[INSIDE] ?? value;
}

/** Whether `source` is a link itself, which the signal of a task is not. */
export function isLink(source: AbortSource | undefined): source is Link {
  return !!(source as Link | undefined)?.hold;
}

/** The link behind a task's signal, or else `source`. */
export function sourceOf(source: AbortSource): AbortSource {
  return isLink(source) ? source : unwrap(source);
}

/** The error of a call that was given up with no reason of its own. */
export function abortError(message: string): Error {
  // React Native has none.
  if (typeof DOMException === 'function') return new DOMException(message, 'AbortError');
  return Object.assign(new Error(message), { name: 'AbortError' });
}

/** Why `source` has aborted. A link that was given no reason gets one, as does a signal of React Native. */
export function reasonOf(source: AbortSource): unknown {
  const writable: { reason: unknown } = source;
  if (writable.reason === undefined) writable.reason = abortError('This operation was aborted');
  return writable.reason;
}

/** One listener's place among those of a signal or a link. */
export interface Subscription extends Linked<Subscription> {
  /** Unset once it has been called or cancelled. */
  listener: AbortListener | undefined;
}

/** Tells everyone in `subscriptions` that `source` has aborted. */
export function notify(subscriptions: Line<Subscription>, source: AbortSource): void {
  for (let next = subscriptions.first; next; next = subscriptions.first) {
    const { listener } = next;
    leave(subscriptions, next);
    listener!(reasonOf(source));
  }
}

function leave(subscriptions: Line<Subscription>, subscription: Subscription): void {
  if (subscription.listener) subscriptions.remove(subscription);
  subscription.listener = undefined;
}

// A signal keeps its listeners in a list, which is slow to leave and warns when it passes ten.
// So each signal gets `onSignal` alone, and our own listeners live here.
const bySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Line<Subscription>>();

function onSignal(this: AbortSignal): void {
  this.removeEventListener('abort', onSignal);
  notify(bySignal.get(this)!, this);
}

function listenTo(signal: AbortSignal): Line<Subscription> {
  const subscriptions = bySignal.get(signal) ?? new Line();
  bySignal.set(signal, subscriptions);
  if (!subscriptions.first) signal.addEventListener('abort', onSignal);
  return subscriptions;
}

/**
 * Calls `listener` when `given` aborts, unless the subscription has been cancelled. A source that has
 * aborted already is the caller's to check.
 */
export function onAbort(
  given: AbortSource | undefined,
  listener: AbortListener,
): Cancel | undefined {
  if (!given) return;
  const source = sourceOf(given);
  const subscriptions = isLink(source) ? (source.subscriptions ??= new Line()) : listenTo(source);
  const subscription = { listener, ahead: undefined, behind: undefined };
  subscriptions.push(subscription);
  return () => {
    leave(subscriptions, subscription);
    if (!isLink(source) && !subscriptions.first) source.removeEventListener('abort', onSignal);
  };
}

/**
 * A promise of what `start` resolves it with, unless `source` aborts first. Then it rejects, and
 * `cancel` is told why. If the source has aborted already, neither function is called.
 */
export function abortable<T>(
  source: AbortSource | undefined,
  start: (resolve: (value: T | PromiseLike<T>) => void) => void,
  cancel: AbortListener,
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (source?.aborted) throw reasonOf(source);
    const unsubscribe = onAbort(source, (reason) => {
      reject(reason);
      cancel(reason);
    });
    start((value) => {
      unsubscribe?.();
      resolve(value);
    });
  });
}
