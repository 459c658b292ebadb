import { isLink, type AbortSource } from '../abort/abort.js';
import { createContext } from '../abort/context.js';
import { Link } from '../abort/link.js';
import type { Context, Task } from '../types/shared.js';
import { attempt, isLazyThenable } from './thenable.js';
import { watch, type SettleListener } from './watch.js';

/** A task to start, or a promise or value that is under way already. */
export type Work<T> = Task<T> | PromiseLike<T> | T;

/** Any {@link Work}. Unlike `unknown`, this gives an inline task the type of its context. */
export type AnyWork<C = Context> =
  ((context: C) => unknown) | NonNullable<unknown> | null | undefined;

/** What a {@link Work} gives. */
export type ResultOf<W> = Awaited<W extends (...args: never[]) => infer R ? R : W>;

/**
 * Starts or watches `work`, and tells `listener` once: of its outcome, or else of an abort, as a
 * failure. Abort the link that this gives to let go of it. `onEnd` hears of the real end, if a task
 * above waits for that.
 */
export function startWork(
  work: unknown,
  source: AbortSource | undefined,
  listener: SettleListener,
  onEnd?: () => void,
): Link {
  const link = new Link(source);
  const isStarted = typeof work === 'function' && !link.aborted;
  const promise = isStarted
    ? attempt(work as Task<unknown>, createContext({ signal: link }))
    : Promise.resolve(link.aborted && isLazyThenable(work) ? undefined : work);
  const unwatch = watch(promise, (fulfilled, outcome) => {
    if (!fulfilled) link.blame();
    link.finish(onEnd);
    listener(fulfilled, outcome);
  });
  // V8 puts a function that is written straight into a property in the old heap, where it would keep
  // all of the call until the next full collection.
  function letGo(reason: unknown): void {
    unwatch();
    link.onAbort = undefined;
    // A promise cannot be told to stop and may never settle, so only a task keeps the parent waiting.
    if (isStarted && isLink(link.parent)) finishAfter(promise, link, onEnd);
    else link.finish(onEnd);
    listener(false, reason);
  }
  if (link.aborted) letGo(link.reason);
  else link.onAbort = letGo;
  return link;
}

// A function of its own, or work that hangs would keep the listener, and what that has collected.
function finishAfter(promise: Promise<unknown>, link: Link, onEnd?: () => void): void {
  watch(promise, () => link.finish(onEnd));
}

/** Settles as `work` does, or rejects and lets go of it as soon as `source` aborts. */
export function awaitWork<T>(work: Work<T>, source: AbortSource | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    startWork(work, source, (fulfilled, outcome) => (fulfilled ? resolve : reject)(outcome as T));
  });
}
