import { attempt } from '../promises/thenable.js';
import type { Context, Task } from '../types/shared.js';
import type { AbortSource } from './abort.js';
import { createContext } from './context.js';
import { Link } from './link.js';

/**
 * Settles as `work`, which runs under `link`, or rejects as soon as that aborts. `onEnd` is called at
 * the real end, in either case.
 */
export function follow<R>(link: Link, work: Promise<R>, onEnd?: () => void): Promise<R> {
  return new Promise((resolve, reject) => {
    if (link.aborted) reject(link.reason);
    link.onAbort = reject;
    work.then(
      (value) => {
        resolve(value);
        link.finish(onEnd);
      },
      (error) => {
        reject(error);
        link.blame();
        link.finish(onEnd);
      },
    );
  });
}

/** Runs `task` with a context. If `source` aborts first, rejects at once and tells the task. */
export function runTask<R>(task: Task<R>, source: AbortSource | undefined): Promise<R> {
  return runLinked(task, { signal: new Link(source) });
}

/** Like {@link runTask}, for a caller that has made the link and the members of the context. `onEnd` hears of the real end. */
export function runLinked<R, Data extends { signal: Link }>(
  task: (context: Omit<Data, 'signal'> & Context) => R | PromiseLike<R>,
  data: Data,
  onEnd?: () => void,
): Promise<R> {
  const link = data.signal;
  const work = link.aborted ? Promise.reject(link.reason) : attempt(task, createContext(data));
  return link.parent || onEnd ? follow(link, work, onEnd) : work;
}
