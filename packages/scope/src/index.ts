import {
  attempt,
  checkFunction,
  checkOptions,
  createContext,
  Link,
  observe,
  onAbort,
  reasonOf,
  unwrap,
  type AbortSource,
  type Context,
  type SignalOptions,
  type Task,
} from '@erelong/core';

/** The options of `spawn`. */
export interface SpawnOptions {
  /**
   * For work that only serves the rest, such as a heartbeat. It is aborted and awaited once the rest
   * have ended, and rejecting with that abort is no failure. Default: `false`.
   */
  background?: boolean | undefined;
}

/** Whether `error` is what came of aborting `link`: its reason, or the error that a library makes of that. */
function isAbortOf(link: Link, error: unknown): boolean {
  if (!link.aborted) return false;
  const { cause, name } = Object(error) as Partial<Error>;
  const reason = reasonOf(link);
  return error === reason || cause === reason || name === 'AbortError' || name === 'CanceledError';
}

/** What the body of a {@link scope} is given. Its `signal` aborts when the scope fails. */
export interface Scope extends Context {
  /** Starts a child, and gives its result. That need not be awaited: a failure fails the scope. */
  readonly spawn: <R>(task: Task<R>, options?: SpawnOptions | number) => Promise<R>;
  /** Registers a clean-up. They run after every child has ended, the last one first. */
  readonly defer: (cleanUp: () => unknown) => void;
}

async function run<R>(
  body: (scope: Scope) => R | PromiseLike<R>,
  signal: AbortSource | undefined,
): Promise<R> {
  if (signal?.aborted) throw reasonOf(signal);
  // Each child holds this until it has really ended, and is aborted by it.
  const own = new Link();
  const backgrounds = new Set<Link>();
  const cleanUps: (() => unknown)[] = [];
  let failure: { error: unknown } | undefined;
  let stage: 'open' | 'cleaning' | 'ended' = 'open';

  function fail(error: unknown): void {
    failure ??= { error };
    own.abort(error);
  }

  function spawn<T>(task: Task<T>, options?: SpawnOptions | number): Promise<T> {
    checkFunction('scope', 'task', task);
    // A number is the index that `tasks.map(spawn)` passes.
    const { background } = checkOptions('scope', typeof options === 'object' ? options : undefined);
    if (stage !== 'open') throw new TypeError('scope: cannot spawn once the scope has ended');
    if (failure) return observe(Promise.reject(failure.error));

    const child = new Link(own);
    if (background) backgrounds.add(child);
    const release = background ? undefined : own.hold();
    const finish = () => {
      backgrounds.delete(child);
      child.finish(release);
    };
    const work = attempt(task, createContext({ signal: child }));
    work.then(finish, (error) => {
      if (!background || !isAbortOf(child, error)) fail(error);
      finish();
    });
    return work;
  }

  /** Calls `onEnd` once no child is left. An aborted background child holds the scope like any other. */
  function windDown(onEnd: () => void): void {
    own.whenReleased(() => {
      if (backgrounds.size === 0) return onEnd();
      const stopping = [...backgrounds];
      backgrounds.clear();
      for (const child of stopping) child.abort();
      windDown(onEnd);
    });
  }

  function defer(cleanUp: () => unknown): void {
    checkFunction('scope', 'cleanUp', cleanUp);
    if (stage === 'ended') throw new TypeError('scope: cannot defer once the scope has ended');
    cleanUps.push(cleanUp);
  }

  const unsubscribe = onAbort(signal, fail);
  const result = spawn(() => body(createContext({ signal: own, spawn, defer })));
  await new Promise<void>((resolve) =>
    windDown(() => {
      stage = 'cleaning';
      resolve();
    }),
  );
  unsubscribe?.();
  while (cleanUps.length > 0) {
    await attempt(cleanUps.pop()!).catch(fail);
    // A clean-up, too, may have given the scope's signal to a helper that left work running.
    await new Promise<void>((resolve) => own.whenReleased(resolve));
  }
  stage = 'ended';
  // Work that was queued and not waited for hears the caller from now on.
  own.heir = signal && unwrap(signal);
  own.finish();
  if (failure) throw failure.error;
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
