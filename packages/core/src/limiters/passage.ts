import type { AbortSource } from '../abort/abort.js';
import { createContext } from '../abort/context.js';
import { Link } from '../abort/link.js';
import { follow } from '../abort/task.js';
import { checkOptions, type Checked } from '../arguments/options.js';
import { copyOf } from '../arguments/run-options.js';
import { checkFunction } from '../arguments/validate.js';
import { attempt, isThenable } from '../promises/thenable.js';
import type { Patience } from '../scheduler/admit.js';
import { now } from '../time/clock.js';
import type { Context, Limiter, RunOptions, Task } from '../types/shared.js';
import { waitTooLong } from './error.js';
import { addMembers } from './members.js';
import { markRun, type Limit, type Pass } from './limit.js';

/** The link of a call that holds passes. By it a policy finds the passage that its next stage is in. */
export class PassageLink extends Link {
  constructor(
    parent: AbortSource | undefined,
    readonly passage: Passage<unknown>,
  ) {
    super(parent);
  }
}

/**
 * - `entering`: it lacks a pass.
 * - `admitted`: it has them all, but its task is the rest of a policy, in which it still waits.
 * - `starting`: the synchronous part of its task is running.
 */
type Stage = 'entering' | 'admitted' | 'starting' | 'started';

/** One call's way through a list of limits: into each in turn, through its task, and out of them all. */
export class Passage<R> {
  readonly options: Checked<RunOptions>;
  readonly #limits: readonly Limit[];
  readonly #task: Task<R>;
  #stage: Stage = 'entering';
  // Both come with the first pass, to keep a long backlog small.
  #passes: Pass[] | undefined;
  #link: PassageLink | undefined;
  /** When `maxWait` runs out, if there is one. */
  readonly #giveUpAt: number | undefined;

  constructor(limits: readonly Limit[], task: Task<R>, options: Checked<RunOptions>) {
    this.#limits = limits;
    this.#task = task;
    this.options = options;
    if (options.maxWait !== undefined) this.#giveUpAt = now() + options.maxWait;
  }

  /** What is left of `maxWait`, for a limit whose errors name `helper`. */
  patience(helper: string): Patience | undefined {
    if (this.#giveUpAt === undefined) return;
    return { ms: this.#giveUpAt - now(), error: () => waitTooLong(helper) };
  }

  /** What a limit must wait under. */
  get signal(): AbortSource | undefined {
    return this.#link ?? this.options.signal;
  }

  /** Aborting this turns the call away, or tells its task to stop. */
  get link(): Link {
    return (this.#link ??= new PassageLink(this.options.signal, this));
  }

  get hasStarted(): boolean {
    return this.#stage === 'starting' || this.#stage === 'started';
  }

  /** The milliseconds for which the limits that the call has passed no longer let it start. */
  get delay(): number {
    if (this.hasStarted) return 0;
    return this.#passes!.reduce((longest, pass) => Math.max(longest, pass.delay?.() ?? 0), 0);
  }

  /** Goes on, with the pass of the limit that it was at, to the next limit or to the task. */
  proceed(pass: Pass): Promise<R> {
    const { link } = this;
    if (this.#passes) this.#passes.push(pass);
    else this.#passes = [pass];
    const passes = this.#passes;
    const next = this.#limits[passes.length];
    if (!next) {
      this.#stage = 'admitted';
      const work = link.aborted ? Promise.reject(link.reason) : this.#run(passes);
      return follow(link, work, () => this.#leave());
    }

    const outcome = next.enter(this);
    if (this.#stage !== 'entering') return outcome;
    return outcome.catch((error: unknown) => {
      // Each limit that it has passed comes here.
      if (this.#stage === 'entering' && !link.ended) link.finish(() => this.#leave());
      throw error;
    });
  }

  /** Calls `task`, and counts that as the real start unless it is put off meanwhile. */
  start<T>(task: () => T): T {
    if (this.hasStarted) return task();
    this.#stage = 'starting';
    try {
      return task();
    } finally {
      // Told afterwards, so that a rate also holds by any clock that the task itself reads.
      if (this.#stage === 'starting') {
        this.#stage = 'started';
        for (const pass of this.#passes!) pass.start?.();
      }
    }
  }

  /** For a task that only leads to the real one, and will call `start` for that. Tells whether it was in time. */
  putOffStart(): boolean {
    if (this.#stage !== 'starting') return false;
    this.#stage = 'admitted';
    return true;
  }

  #run(passes: Pass[]): Promise<R> {
    const data = { signal: this.link };
    for (const pass of passes) {
      if (pass.members) addMembers(data, pass.members);
      if (!pass.narrow) continue;
      data.signal = pass.narrow(data.signal);
      data.signal.blame();
    }
    const [task, innermost] = [this.#task, data.signal];
    const work = this.start(() => attempt(task, createContext(data)));
    if (innermost !== this.link) {
      const finish = () => this.#finishFrom(innermost);
      work.then(finish, finish);
    }
    if (!passes.some((pass) => 'record' in pass)) return work;
    return work.then(
      (value) => this.#record(true, value),
      (error) => this.#record(false, error),
    );
  }

  /** Finishes the links that passes have put under the call's own, from `link` up. */
  #finishFrom(link: Link): void {
    const { parent } = link;
    link.finish();
    if (parent !== this.link) this.#finishFrom(parent as Link);
  }

  /** Tells the limits of the outcome, before any of them lets the next call in, and then repeats it. */
  #record(fulfilled: boolean, outcome: unknown): R | Promise<R> {
    const repeat = () => {
      if (!fulfilled) throw outcome;
      return outcome as R;
    };
    if (!this.hasStarted || this.link.aborted) return repeat();
    const hooks = this.#passes!.map((pass) => pass.record?.(fulfilled, outcome));
    return hooks.some(isThenable) ? Promise.all(hooks).then(repeat) : repeat();
  }

  #leave(): void {
    for (const pass of this.#passes!) pass.leave();
  }
}

const NO_OPTIONS = /* @__PURE__ */ copyOf({});

/** Makes the `run` of a limiter that passes each call through `limits`, whose errors name `helper`. */
export function runUnder<C extends Context = Context>(
  helper: string,
  limits: readonly Limit[],
): Limiter<C>['run'] {
  const check: Limit['check'] = (options) => {
    for (const limit of limits) limit.check(options);
  };
  function run<R>(task: (context: C) => R | PromiseLike<R>, options?: RunOptions): Promise<R> {
    checkFunction(helper, 'task', task);
    const checked = options === undefined ? NO_OPTIONS : copyOf(checkOptions(helper, options));
    check(checked);
    return limits[0]!.enter(new Passage(limits, task as Task<R>, checked));
  }
  return markRun(run, { limits, check });
}
