import { reasonOf, unwrap } from '../abort/abort.js';
import { createContext, type ContextData } from '../abort/context.js';
import { Link, linksBetween, untilGraceEnds } from '../abort/link.js';
import { attempt, observe } from '../promises/thenable.js';
import type { Context, Limiter, Task } from '../types/shared.js';

/**
 * Runs `task` through a limiter that may be anyone's, and settles as its `run` does. Every call of
 * the task holds `call`, so finish that once this has settled. Aborting it stops the limiter and
 * every call of the task, whatever signal the limiter gave them, and no further one begins.
 */
export function runThrough<R>(
  limiter: Limiter,
  task: Task<R>,
  call: Link,
  options?: object,
): Promise<R> {
  const attempts = (call.attempts = new Set<Link>());

  function start(granted?: Context): Promise<R> {
    // A limiter may hand on its options as the context. The rest is what it gives the task.
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    const { signal, weight, cost, maxWait, ...members } = unwrap(granted ?? {}) as ContextData;
    const refuser = call.aborted || call.ended ? call : signal?.aborted && signal;
    if (refuser) return observe(Promise.reject(reasonOf(refuser)));

    const link = new Link(signal);
    link.heir = call;
    // The limiter may fail an attempt whose task has succeeded, and its retry must reach the task's signal.
    link.blame();
    link.onWait = call.onWait;
    attempts.add(link);
    const release = call.hold();
    const onEnd = untilGraceEnds(linksBetween(link.parent, call), () => {
      attempts.delete(link);
      release();
    });
    const finish = () => link.finish(onEnd);
    const work = attempt(task, createContext({ ...members, signal: link }));
    work.then(finish, finish);
    return work;
  }

  const outcome = Promise.resolve(limiter.run(start, createContext({ ...options, signal: call })));
  // Nobody wants the result of a call that is still running when the limiter fails.
  outcome.catch((reason) => attempts.forEach((link) => link.abort(reason)));
  return outcome;
}
