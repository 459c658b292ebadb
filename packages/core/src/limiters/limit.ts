import { INSIDE } from '../abort/abort.js';
import { checkOptions, type Checked } from '../arguments/options.js';
import { copyOf } from '../arguments/run-options.js';
import { checkFunction } from '../arguments/validate.js';
import type { Context, Limiter, RunOptions, Task } from '../types/shared.js';

/** The kinds of limit that only decide whether and when a task starts. A task's outcome is theirs. */
type Guard = 'counter' | 'breaker' | 'semaphore' | 'adaptive' | 'rate';

/** The same for all limits that `keyed` had made for one key. */
interface Maker {
  /** Above 0 while a policy that lists one of them has an unanswered call, which may be waiting elsewhere. */
  calls: number;
}

/** Anything that runs a task, and keeps the contract. It is what stands behind the `run` of our own limiters. */
export interface Limit {
  readonly kind: Guard | 'retry' | 'deadline' | 'policy' | 'foreign';
  /** Those that a policy is made of. */
  readonly stages?: readonly Limit[];
  /** Set if processes share it. They must all take such limits in one order, which this decides. */
  readonly sharedName?: string;
  /** Limits that have this and their `sharedName` in common are one, which a call must not wait for twice. */
  readonly sharedThrough?: object;
  /** Stands in its place ahead of the limits that come before it, and turns calls away without holding any up. */
  readonly lookout?: Limit;
  /** Gives what takes its place ahead of the permits that `route` names, whose holders may need what it sets aside for those who wait. */
  aheadOf?(route: string, permits: () => number): Limit;
  /** How many calls it lets run at once. */
  permits?(): number;
  maker?: Maker | undefined;
  /** The limiters that a policy lists and has to itself. */
  ownStages?(): Limiter[];
  /** Throws if a call with these options is misuse. */
  check?(options: Checked<RunOptions>): void;
  /** Runs `task`. The options have been checked, but the limit may have changed since. */
  enter<R>(task: Task<R>, options: Checked<RunOptions>): Promise<R>;
}

/** Whether `limit` is a {@link Guard}, or a policy of nothing else. */
export function isGuard({ kind, stages }: Limit): boolean {
  return stages
    ? stages.every(isGuard)
    : kind !== 'retry' && kind !== 'deadline' && kind !== 'foreign';
}

let maker: Maker | undefined;

/** Calls `create`, and marks the limits that it makes as those of one key. */
export function makeForKey<T>(create: () => T): T {
  const before = maker;
  maker = { calls: 0 };
  try {
    return create();
  } finally {
    maker = before;
  }
}

/** Puts `limit` behind `run`. It is on the function, so that a limiter whose `run` has been replaced or wrapped loses it. */
export function markRun<Run extends object>(run: Run, limit: Limit): Run {
  limit.maker = maker;
  return Object.assign(run, { [INSIDE]: limit });
}

/** What stands behind `limiter`, or `undefined` if it is not one of ours. */
export function limitOf(limiter: { run: object }): Limit | undefined {
  return (limiter.run as { [INSIDE]?: Limit })[INSIDE];
}

const NO_OPTIONS = /* @__PURE__ */ copyOf({});

/** Makes the public `run` of `limit`, whose errors name `helper`. */
export function runOf<C extends Context = Context>(
  helper: string,
  limit: Limit,
): Limiter<C>['run'] {
  function run<R>(task: (context: C) => R | PromiseLike<R>, options?: RunOptions): Promise<R> {
    checkFunction(helper, 'task', task);
    const checked = options === undefined ? NO_OPTIONS : copyOf(checkOptions(helper, options));
    limit.check?.(checked);
    return limit.enter(task as Task<R>, checked);
  }
  return markRun(run, limit);
}
