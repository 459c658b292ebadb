import { unwrap } from '../abort/abort.js';
import { isLazyThenable, isThenable } from '../promises/thenable.js';
import { awaitWork } from '../promises/work.js';
import type { Context, Task } from '../types/shared.js';
import { inOrder, type Job } from './job.js';
import type { Settings } from './settings.js';

/** The job that runs tasks, and lets promises and values through, for results in input order. */
export function runTasks(
  copy: unknown[] | undefined,
  { errors, limiter }: Settings,
): Job<unknown, unknown, unknown[]> {
  // A promise cannot be told to stop and may never settle, so only `drain` takes it for work.
  const isWork = (thenable: unknown) => errors === 'drain' || isLazyThenable(thenable);

  function call(work: unknown, _index: number, context: Context): unknown {
    if (typeof work === 'function') return (work as Task<unknown>)(context);
    return isThenable(work) && !isWork(work) ? awaitWork(work, unwrap(context).signal) : work;
  }

  // Raw, because a promise of a function is a result, not a task.
  return {
    ...inOrder(copy, call),
    raw: (item) => !!limiter || isWork(item) || typeof item === 'function',
  };
}
