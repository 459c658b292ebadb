import { INSIDE } from '../abort/abort.js';
import type { Link } from '../abort/link.js';
import type { Checked } from '../arguments/options.js';
import type { Limiter, RunOptions } from '../types/shared.js';
import type { Passage } from './passage.js';

/** The part of one of our own limiters that lets calls in. A {@link Passage} does the rest. */
export interface Limit {
  /** What it bounds, which decides its place among its neighbours in a policy. */
  readonly kind: 'count' | 'health' | 'concurrency' | 'rate';
  /** Set if processes share it. They must all take such limits in one order, which this decides. */
  readonly sharedName?: string;
  /** Throws if a call with these options is misuse. */
  check(options: Checked<RunOptions>): void;
  /** Gives `passage.proceed(pass)` once the call may go on. Rejects if it may not, or is aborted. */
  enter<R>(passage: Passage<R>): Promise<R>;
}

/** What a call holds of a {@link Limit}. */
export interface Pass {
  /** What the limit adds to the task's context. */
  members?: object;
  /** Gives the task a link of its own under `outer`, by which the limit can tell it to stop and not reject the call. */
  narrow?(outer: Link): Link;
  /** For how many milliseconds the task may not start after all, if it is held up after getting this. */
  delay?(): number;
  /** The task has really started. */
  start?(): void;
  /** A task that started, and was not aborted, has settled. The call waits for this, and fails with it. */
  record?(fulfilled: boolean, outcome: unknown): unknown;
  /** The task has really ended, or will never start. */
  leave(): void;
}

/** What one of our own limiters is made of. */
export interface Makeup {
  /** Set if it does nothing but pass a call through these, so that it fails whenever its task does. */
  limits?: readonly Limit[] | undefined;
  /** Throws if a call with these options is misuse. */
  check?: Limit['check'];
  /** Set for a policy. */
  stages?: readonly Limiter[];
}

/**
 * Marks `run` as ours: it takes a link for a signal, and keeps the contract. The mark is on the
 * function, so that a limiter whose `run` has been replaced or wrapped loses it.
 */
export function markRun<Run extends object>(run: Run, makeup: Makeup): Run {
  return Object.assign(run, { [INSIDE]: makeup });
}

/** What `limiter` is made of, or `undefined` if it is not one of ours. */
export function makeupOf(limiter: { run: object }): Makeup | undefined {
  return (limiter.run as { [INSIDE]?: Makeup })[INSIDE];
}
