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
export const INSIDE = /* @__PURE__ */ Symbol.for('erelong.3');

/** What stands behind `value`, or else `value`. */
export function unwrap<T>(value: T): T {
  return (value as { [INSIDE]?: T } | undefined)?.[INSIDE] ?? value;
}

/** Whether `source` is a link itself, which the signal of a task is not. */
export function isLink(source: AbortSource | undefined): source is Link {
  return !!(source as Link | undefined)?.hold;
}

/** {@link unwrap} for a source. Most are links already, and looking for what they lack is slow. */
export function sourceOf(source: AbortSource): AbortSource {
  return isLink(source) ? source : unwrap(source);
}

/** The link that `source` is or stands for, if any. */
export function linkOf(source: AbortSource | undefined): Link | undefined {
  const inside = unwrap(source);
  return isLink(inside) ? inside : undefined;
}

/** Tells the collection or queue above `source`, if any, that its item stands in a line. Call the result once, as it leaves. */
export function reportLine(source: AbortSource | undefined): Cancel | undefined {
  const onWait = linkOf(source)?.onWait;
  onWait?.(1);
  return onWait && (() => onWait(-1));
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

/** Tells each of `listeners`, once, that `source` has aborted. */
export function notify(listeners: Set<AbortListener>, source: AbortSource): void {
  for (const listener of listeners) {
    listeners.delete(listener);
    listener(reasonOf(source));
  }
}

// A signal keeps its listeners in a list, which is slow to leave and warns when it passes ten.
// So each signal gets `onSignal` alone, and our own listeners live here.
const bySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<AbortListener>>();

function onSignal(this: AbortSignal): void {
  this.removeEventListener('abort', onSignal);
  notify(bySignal.get(this)!, this);
}

function listenTo(signal: AbortSignal): Set<AbortListener> {
  const listeners = bySignal.get(signal) ?? new Set();
  bySignal.set(signal, listeners);
  if (listeners.size === 0) signal.addEventListener('abort', onSignal);
  return listeners;
}

/**
 * Calls `listener`, which no other subscription may share, when `given` aborts. A source that has
 * aborted already is the caller's to check.
 */
export function onAbort(
  given: AbortSource | undefined,
  listener: AbortListener,
): Cancel | undefined {
  if (!given) return;
  const source = sourceOf(given);
  if (isLink(source)) return source.listen(listener);
  const listeners = listenTo(source).add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) source.removeEventListener('abort', onSignal);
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
