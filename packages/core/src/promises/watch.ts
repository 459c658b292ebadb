import type { Cancel } from '../types/shared.js';

// A reaction cannot be taken off a promise, so one that never settles would collect a reaction for
// everyone who gave up on it. Instead, the first to give up leaves its reaction here for the rest.
// Only then, because putting every promise in a WeakMap would double the cost of a deadline.
const outlived = /* @__PURE__ */ new WeakMap<object, Set<() => void>>();

/**
 * Calls `listener` when `promise` settles. Unlike `then` this can be cancelled, so watching one
 * promise again and again takes constant memory. The promise counts as handled either way.
 */
export function watch(promise: Promise<unknown>, listener: () => void): Cancel {
  const listeners = outlived.get(promise) ?? follow(promise, new Set());
  listeners.add(listener);
  return () => listeners.delete(listener) && outlived.set(promise, listeners);
}

// A function of its own, or the reaction would share a scope with the first listener and keep it.
function follow(promise: Promise<unknown>, listeners: Set<() => void>): Set<() => void> {
  const notify = () => {
    for (const listener of listeners) {
      listeners.delete(listener);
      listener();
    }
    outlived.delete(promise);
  };
  promise.then(notify, notify);
  return listeners;
}
