import type { Cancel } from './types.js';

type Listener = (fulfilled: boolean, outcome: unknown) => void;

// A reaction cannot be taken off a promise, so one that never settles would collect a reaction for
// every watcher that gave up on it. The first to give up leaves its reaction here for later ones.
const outlived = /* @__PURE__ */ new WeakMap<object, Set<Listener>>();

/**
 * Calls `listener` when `promise` settles. Unlike `then` this can be cancelled, and watching one
 * promise again and again takes constant memory.
 */
export function watch(promise: PromiseLike<unknown>, listener: Listener | undefined): Cancel {
  let followers = outlived.get(promise);
  if (followers) {
    followers.add(listener!);
    return () => followers!.delete(listener!);
  }

  let pending = true;
  const settle = (fulfilled: boolean, outcome: unknown): void => {
    pending = false;
    listener?.(fulfilled, outcome);
    if (!followers) return;
    outlived.delete(promise);
    for (const follower of followers) follower(fulfilled, outcome);
  };
  Promise.resolve(promise).then(
    (value) => settle(true, value),
    (error) => settle(false, error),
  );
  return () => {
    listener = undefined;
    if (pending && !outlived.has(promise)) outlived.set(promise, (followers = new Set()));
  };
}
