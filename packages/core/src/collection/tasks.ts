import { isLink, unwrap } from '../abort/abort.js';
import { awaitWork } from '../promises/work.js';
import type { Context, Task } from '../types/shared.js';
import { inOrder, type Job } from './job.js';
import type { Settings } from './settings.js';

/** The job that runs tasks, and lets promises and values through, for results in input order. */
export function runTasks(
  slots: unknown[] | undefined,
  { signal, errors }: Settings,
): Job<unknown, unknown, unknown[]> {
  // A promise cannot be told to stop and may never settle, so it must not keep an outer task waiting.
  const letsGoOfPromises = isLink(unwrap(signal)) && errors !== 'drain';

  function call(work: unknown, _index: number, context: Context): unknown {
    if (typeof work === 'function') return (work as Task<unknown>)(context);
    const letsGo = letsGoOfPromises && work instanceof Promise;
    return letsGo ? awaitWork(work, unwrap(context).signal) : work;
  }

  // Raw, because a promise of a function is a result, not a task.
  return { ...inOrder(slots, call), raw: true };
}
