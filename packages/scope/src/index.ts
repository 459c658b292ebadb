import {
  attempt,
  checkFunction,
  checkOptions,
  observe,
  onAbort,
  TaskContext,
  type Context,
  type SignalOptions,
  type Task,
} from '@erelong/core';

/** What the body of a {@link scope} is given. Its `signal` aborts when the scope fails. */
export interface Scope extends Context {
  /** Starts a child, and gives its result. That need not be awaited: a failure fails the scope. */
  readonly spawn: <R>(task: Task<R>) => Promise<R>;
  /** Registers a clean-up. They run after every child has ended, the last one first. */
  readonly defer: (cleanUp: () => unknown) => void;
}

async function run<R>(
  body: (scope: Scope) => R | PromiseLike<R>,
  signal?: AbortSignal,
): Promise<R> {
  if (signal?.aborted) throw signal.reason;
  const own = new TaskContext();
  const children = new Set<TaskContext>();
  const cleanUps: (() => unknown)[] = [];
  let failure: [error: unknown] | undefined;
  let stage: 'open' | 'cleaning' | 'ended' = 'open';
  let onEmpty: () => void;

  function fail(error: unknown): void {
    if (failure) return;
    failure = [error];
    own.abort(error);
    for (const child of children) child.abort(error);
  }

  function spawn<T>(task: Task<T>): Promise<T> {
    checkFunction('scope', 'task', task);
    if (stage !== 'open') throw new TypeError('scope: cannot spawn once the scope has ended');
    if (failure) return observe(Promise.reject(failure[0]));

    const child = new TaskContext();
    const leave = () => {
      children.delete(child);
      if (children.size === 0) onEmpty();
    };
    children.add(child);
    const work = attempt(task, child);
    work.then(leave, (error) => {
      leave();
      fail(error);
    });
    return work;
  }

  function defer(cleanUp: () => unknown): void {
    checkFunction('scope', 'cleanUp', cleanUp);
    if (stage === 'ended') throw new TypeError('scope: cannot defer once the scope has ended');
    cleanUps.push(cleanUp);
  }

  const unsubscribe = onAbort(signal, fail);
  // The body is the first child, so the scope cannot be empty before it has ended.
  const result = spawn(() => body(Object.assign(own, { spawn, defer })));
  // A continuation of the last child may spawn another before this one runs.
  while (children.size > 0) await new Promise<void>((resolve) => (onEmpty = resolve));
  stage = 'cleaning';
  unsubscribe?.();
  for (let cleanUp; (cleanUp = cleanUps.pop());) await attempt(cleanUp).catch(fail);
  stage = 'ended';
  if (failure) throw failure[0];
  return result;
}

/**
 * Runs `body({ signal, spawn, defer })` so that nothing it starts outlives it. The first failure, of
 * the body or a child, aborts the rest. The call settles only once all have ended and the clean-ups
 * have run, with the body's result or that first error.
 *
 * @example
 * await scope(async ({ spawn, defer }) => {
 *   const file = await open(path);
 *   defer(() => file.close());
 *   for (const part of parts) spawn(({ signal }) => upload(file, part, signal));
 * });
 */
export function scope<R>(
  body: (scope: Scope) => R | PromiseLike<R>,
  options?: SignalOptions,
): Promise<R> {
  checkFunction('scope', 'body', body);
  return run(body, checkOptions('scope', options).signal);
}
