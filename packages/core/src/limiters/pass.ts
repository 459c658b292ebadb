// A limit's task may only lead to the real one, after another wait: the rest of a policy, or a
// queue's slot. Such a task takes over the passes that are starting it, and starts them later.
import type { AbortSource } from '../abort/abort.js';
import { createContext } from '../abort/context.js';
import type { Link } from '../abort/link.js';
import { follow } from '../abort/task.js';
import { attempt, isThenable } from '../promises/thenable.js';
import type { Task } from '../types/shared.js';

/** What a limit wants to hear of a call that it has let in. */
export interface Hooks {
  /** What the limit adds to the task's context. */
  members?: object;
  /** The call has to wait at a neighbour, or has gone back to a limit further in. */
  waitsElsewhere?(): void;
  /** That wait is over. If this gives a promise, the call waits for it and keeps what it has taken. */
  reclaim?(signal: AbortSource | undefined, giveUpAt: number): Promise<void> | undefined;
  /** The call has been held up since. If it may not start after all, this aborts its link. */
  review?(): void;
  /** Gets a link under those of its neighbours, by which it can tell the task to stop and not reject the call. */
  aim?(link: Link): void;
  /** The task is about to be called, or has turned out to lead to another wait. */
  starting?(isStarting: boolean): void;
  /** The task has really started. */
  start?(): void;
  /** A task that started, and was not aborted, has settled. The call waits for this, and fails with it. */
  record?(fulfilled: boolean, outcome: unknown): unknown;
  /** The task has really ended, or will never start. */
  leave(): void;
}

/** A link with hooks: what a call holds of a limit that must know its real start or its outcome. */
export interface Pass {
  readonly link: Link;
  readonly hooks: Hooks;
  state: 'admitted' | 'started' | 'recorded';
}

/** Runs `task` under `link`, and tells `hooks` how that goes. */
export function runWithHooks<R>(task: Task<R>, link: Link, hooks: Hooks): Promise<R> {
  const passes: Pass[] = [{ link, hooks, state: 'admitted' }];
  const context = createContext(
    hooks.members ? { ...hooks.members, signal: link } : { signal: link },
  );
  const work = link.aborted
    ? Promise.reject(link.reason)
    : startPasses(passes, link, () => attempt(task, context));
  return follow(link, hooks.record ? recordFor(passes, work) : work, () => hooks.leave());
}

/** Calls `task`, which runs under `link`, as the real start of `passes`, unless it takes them over. */
export function startPasses<R>(passes: readonly Pass[], link: Link, task: () => R): R {
  const unstarted = passes.filter(({ state }) => state === 'admitted');
  for (const { hooks } of unstarted) hooks.starting?.(true);
  link.starting = unstarted;
  try {
    return task();
  } finally {
    // Told afterwards, so that a rate also holds by any clock that the task itself reads.
    for (const pass of link.starting ?? []) {
      pass.state = 'started';
      pass.hooks.start?.();
    }
    link.starting = undefined;
  }
}

/** Takes over the passes that are being started under `links`. */
export function takePasses(links: readonly Link[]): Pass[] {
  const passes: Pass[] = [];
  for (const link of links) {
    if (!link.starting) continue;
    for (const pass of link.starting) {
      pass.hooks.starting?.(false);
      passes.push(pass);
    }
    link.starting = undefined;
  }
  return passes;
}

/** Has each limit look again whether the task may start. One that says no aborts the call's link. */
export function reviewPasses(passes: readonly Pass[]): void {
  const objector = passes.findIndex(({ state, link, hooks }) => {
    if (state !== 'admitted') return false;
    if (!link.aborted) hooks.review?.();
    return link.aborted;
  });
  if (objector > 0) reportWait(passes.slice(0, objector));
}

/** Tells `passes` that their call waits elsewhere. */
export function reportWait(passes: readonly Pass[]): void {
  for (const { state, hooks } of passes) if (state === 'admitted') hooks.waitsElsewhere?.();
}

/** Settles as `work` does, once each of `passes` has been told of that. None is told twice. */
export function recordFor<R>(passes: readonly Pass[], work: Promise<R>): Promise<R> {
  function record(fulfilled: boolean, outcome: unknown): R | Promise<R> {
    const repeat = () => {
      if (!fulfilled) throw outcome;
      return outcome as R;
    };
    const verdicts = passes.map((pass) => {
      if (pass.state !== 'started' || pass.link.aborted) return;
      pass.state = 'recorded';
      return pass.hooks.record?.(fulfilled, outcome);
    });
    return verdicts.some(isThenable) ? Promise.all(verdicts).then(repeat) : repeat();
  }
  return work.then(
    (value) => record(true, value),
    (error) => record(false, error),
  );
}
