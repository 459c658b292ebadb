/** Does nothing. */
export function noop(): void {}

/** Whether `await` would wait for `value`. */
export function isThenable<T = unknown>(value: unknown): value is PromiseLike<T> {
  return (
    (typeof value === 'object' || typeof value === 'function') &&
    typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function'
  );
}

/** Calls `fn` now, and gives its outcome as a native promise even if it throws. */
export function attempt<A extends unknown[], R>(
  fn: (...args: A) => R | PromiseLike<R>,
  ...args: A
): Promise<R> {
  try {
    return Promise.resolve(fn(...args));
  } catch (error) {
    return Promise.reject(error);
  }
}

/**
 * Whether `value` has a `then` but is no promise, of this realm, another, or a library. Such a thing,
 * a query builder above all, may start its work at each `then`.
 */
export function isLazyThenable(value: unknown): value is PromiseLike<unknown> {
  if (!isThenable(value) || value instanceof Promise) return false;
  const { resolve, reject } = Object(value.constructor) as Partial<PromiseConstructor>;
  return !resolve || !reject;
}

/**
 * Marks a promise as handled, for one that is awaited later or never, and gives what to use from then
 * on. A lazy thenable is left as it is, not started.
 */
export function observe<T>(value: T): T {
  if (!isThenable(value) || isLazyThenable(value)) return value;
  const promise = Promise.resolve(value);
  promise.catch(noop);
  return promise as T;
}

/** Enough microtasks for an outcome to come through the stages of a policy, or a few async functions. */
export const GRACE_TICKS = 32;

/** Resolves after `count` microtasks. */
export async function ticks(count: number): Promise<void> {
  for (let tick = 0; tick < count; tick++) await Promise.resolve();
}

/** Gives a function that has `action` called soon, in the async context of this call, not its own. */
export function inThisContext(action: () => void): () => void {
  let trigger: (value: void) => void;
  const setTrigger = (resolve: typeof trigger) => (trigger = resolve);
  const arm = () => void new Promise(setTrigger).then(fire);
  function fire(): void {
    arm();
    action();
  }
  arm();
  return () => trigger();
}
