import {
  advise,
  checkFunction,
  checkLimiter,
  checkOptions,
  checkRunOptions,
  copyOf,
  isGuard,
  limitOf,
  markRun,
  reasonOf,
  type Checked,
  type Context,
  type ContextOf,
  type Limit,
  type Limiter,
  type LimiterCounts,
  type RunOptions,
  type Task,
} from '@erelong/core';
import { Counter } from './counter.js';
import { inSafeOrder } from './order.js';
import { begin, foreignStage } from './steps.js';

export { LimitError } from '@erelong/core';

/** The context of a task under `Stages`: it has the members that each of them gives. */
export type PolicyContext<Stages extends readonly Limiter[]> = Stages extends readonly [
  infer First,
  ...infer Rest extends readonly Limiter[],
]
  ? ContextOf<First> & PolicyContext<Rest>
  : Context;

/** Several limiters as one. Made by {@link policy}. */
export interface Policy<C extends Context = Context> extends Limiter<C>, LimiterCounts {
  /** How long the stages that it does not share remember anything. */
  forgetsIn(): number;
}

// A stage that two policies list lives on without either. Were `keyed` to wait for it to fall idle,
// a busy global limit would keep every key.
const listed = /* @__PURE__ */ new WeakSet<object>();
const shared = /* @__PURE__ */ new WeakSet<object>();

const identityOf = (stage: Limiter) => limitOf(stage) ?? stage;

/** Notes that a policy lists `stages`, and gives the limits that they are made of. */
function list(stages: readonly Limiter[]): Limit[] {
  for (const stage of new Set(stages.map(identityOf))) {
    if (listed.has(stage))
      for (const part of [stage, ...((stage as Limit).stages ?? [])]) shared.add(part);
    listed.add(stage);
  }
  return stages.flatMap((stage) => {
    const limit = limitOf(stage) ?? foreignStage(stage);
    return limit.stages ?? [limit];
  });
}

/**
 * Makes one `Limiter` of several, the first outermost. Any `Limiter` is a stage, as are `withRetry`,
 * `withDeadline` and other policies. The options of `run` reach every stage, and the task's context
 * has the members that the stages give.
 *
 * Among neighbouring breakers, semaphores and rate limits the order does not matter: a call passes
 * them in one that cannot deadlock, a key's own before those that it shares. A rate counts the real
 * start, and a call that never started is no failure to a breaker.
 *
 * @example
 * const api = policy(withRetry({ retries: 3 }), circuitBreaker(), semaphore(8), withDeadline(2000));
 * const user = await api.run(({ signal }) => loadUser(id, signal));
 * const users = await map(ids, { limiter: api }, (id, _i, _ids, { signal }) => loadUser(id, signal));
 */
export function policy<Stages extends readonly Limiter[]>(
  ...stages: Stages
): Policy<PolicyContext<Stages>> {
  for (const [index, stage] of stages.entries()) {
    checkLimiter('policy', `stage ${index + 1}`, stage);
  }
  const limits = list(stages);
  advise?.stages(limits);
  const makers = new Set(limits.flatMap(({ maker }) => maker ?? []));
  const counter = new Counter();
  // Beside the first guard, so that a retry's wait before that is not counted, and ahead of a last
  // deadline, which must stay the last.
  const place = limits.findIndex(
    (limit, index) => isGuard(limit) || (limit.kind === 'deadline' && index === limits.length - 1),
  );
  limits.splice(place < 0 ? limits.length : place, 0, counter);
  let ordered: Limit[] | undefined;

  function check(options: Checked<RunOptions>): void {
    checkRunOptions('policy', options, Infinity);
    for (const limit of limits) limit.check?.(options);
  }

  function enter<R>(task: Task<R>, options: Checked<RunOptions>): Promise<R> {
    if (options.signal?.aborted) return Promise.reject(reasonOf(options.signal));
    // As late as can be, when most is known of which guards are shared.
    ordered ??= inSafeOrder(limits, { maker: self.maker, isShared: (guard) => shared.has(guard) });
    const outcome = begin({ stages: ordered, task, options });
    if (makers.size === 0) return outcome;
    countCall(1);
    return outcome.finally(() => countCall(-1));
  }

  /** Has `keyed` keep the keys whose limits a call is to pass, wherever that waits meanwhile. */
  function countCall(change: 1 | -1): void {
    for (const maker of makers) maker.calls += change;
  }

  function run<R>(task: Task<R>, options?: RunOptions): Promise<R> {
    checkFunction('policy', 'task', task);
    const given = checkOptions('policy', options);
    const checked = options === undefined ? given : { ...given, ...copyOf(given) };
    // Here, and not when the call gets there, where a retry would take misuse for a failure.
    check(checked);
    return enter(task, checked);
  }

  const isMadeForSameKey = (stage: Limiter) => self.maker && limitOf(stage)?.maker === self.maker;
  const ownStages = () =>
    stages.filter((stage) => isMadeForSameKey(stage) || !shared.has(identityOf(stage)));
  const self: Limit = { kind: 'policy', stages: limits, check, enter, ownStages };
  return {
    run: markRun(run, self) as Limiter<PolicyContext<Stages>>['run'],
    get running() {
      return counter.running;
    },
    get waiting() {
      return counter.waiting;
    },
    forgetsIn: () => Math.max(0, ...ownStages().map((stage) => stage.forgetsIn?.() ?? 0)),
  };
}
