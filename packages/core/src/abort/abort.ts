import type { Cancel } from '../types/shared.js';

type Listener = (reason: unknown) => void;

// A signal keeps its listeners in a list, which is slow to leave and warns when it passes ten.
// So each signal gets `notify` alone, and our own listeners live here.
const subscriptions = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Listener>>();

function notify(this: AbortSignal): void {
  for (const listener of subscriptions.get(this)!) listener(this.reason);
}

/**
 * Calls `listener` when `signal` aborts; a signal that has aborted already is the caller's to check.
 * Cancel the subscription in either case.
 */
export function onAbort(signal: AbortSignal | undefined, listener: Listener): Cancel | undefined {
  if (!signal) return;
  const listeners = subscriptions.get(signal) ?? new Set();
  subscriptions.set(signal, listeners);
  if (!listeners.size) signal.addEventListener('abort', notify);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener('abort', notify);
  };
}

/**
 * A promise of what `start` resolves it with, unless `signal` aborts first. Then it rejects, and
 * `cancel` is told why. If the signal has aborted already, neither function is called.
 */
export function abortable<T>(
  signal: AbortSignal | undefined,
  start: (resolve: (value: T | PromiseLike<T>) => void) => void,
  cancel: Listener,
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const unsubscribe = onAbort(signal, (reason) => {
      unsubscribe?.();
      reject(reason);
      cancel(reason);
    });
    start((value) => {
      unsubscribe?.();
      resolve(value);
    });
  });
}
