import { attempt } from './thenable.js';
import type { Context, Task } from '../types/shared.js';

/** A task to start, or a promise or value that is under way already. */
export type Work<T> = Task<T> | PromiseLike<T> | T;

/** What a {@link Work} gives. */
export type ResultOf<W> = Awaited<W extends (context: Context) => infer R ? R : W>;

/** A promise for `work`. A task is not started if `signal` has aborted. */
export function startWork(work: unknown, context: Context, signal?: AbortSignal): Promise<unknown> {
  return typeof work === 'function' && !signal?.aborted
    ? attempt(work as Task<unknown>, context)
    : Promise.resolve(work);
}

/** Any {@link Work}. Unlike `unknown`, this gives an inline task the type of its context. */
export type AnyWork = Task<unknown> | NonNullable<unknown> | null | undefined;
