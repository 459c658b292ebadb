import { abortable } from './abort.js';
import type { TaskContext } from './context.js';
import { attempt } from '../promises/thenable.js';

/** Runs `task`. If `signal` aborts first, rejects at once and passes the abort on to `context`. */
export function runTask<C extends TaskContext, R>(
  task: (context: C) => R | PromiseLike<R>,
  context: C,
  signal: AbortSignal | undefined,
): Promise<R> {
  if (!signal) return attempt(task, context);
  return abortable(
    signal,
    (resolve) => {
      const work = attempt(task, context);
      const settle = () => resolve(work);
      work.then(settle, settle);
    },
    (reason) => context.abort(reason),
  );
}
