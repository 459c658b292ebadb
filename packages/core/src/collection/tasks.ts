import type { Task } from '../types/shared.js';
import { inOrder, type Job } from './job.js';

/** The job that runs tasks, and lets promises and values through, for results in input order. */
export function runTasks(slots: unknown[] | undefined): Job<unknown, unknown, unknown[]> {
  return {
    ...inOrder(slots, (work, _index, context) =>
      typeof work === 'function' ? (work as Task<unknown>)(context) : work,
    ),
    // A promise of a function is a result, not a task.
    raw: true,
  };
}
