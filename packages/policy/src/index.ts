import {
  checkFunction,
  checkLimiter,
  checkOptions,
  checkRunOptions,
  copyOf,
  makeupOf,
  markRun,
  reasonOf,
  type Context,
  type ContextOf,
  type Limit,
  type Limiter,
  type LimiterCounts,
  type RunOptions,
  type Task,
} from '@erelong/core';
import { createCounter } from './counter.js';
import { Journey } from './journey.js';
import { planSteps } from './plan.js';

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
const listed = /* @__PURE__ */ new WeakSet<Limiter>();
const shared = /* @__PURE__ */ new WeakSet<Limiter>();

/**
 * Makes one `Limiter` of several, the first outermost. Any `Limiter` is a stage, as are `withRetry`,
 * `withDeadline` and other policies. The options of `run` reach every stage, and the task's context
 * has the members that the stages give.
 *
 * Among neighbouring breakers, semaphores and rate limits the order does not matter: a call passes
 * them in one that cannot deadlock, a rate counts its real start, and a call that never started is no
 * failure to a breaker.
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
  for (const stage of new Set(stages)) (listed.has(stage) ? shared : listed).add(stage);

  const flat = stages.flatMap((stage) => makeupOf(stage)?.stages ?? [stage]);
  const counter = createCounter();
  // Beside the first limit, where it costs no step of its own.
  const firstLimit = flat.findIndex((stage) => makeupOf(stage)?.limits);
  flat.splice(firstLimit < 0 ? flat.length : firstLimit, 0, counter.stage);
  const steps = planSteps(flat);
  const limits = steps.flatMap((step) => makeupOf(step)?.limits ?? []);

  const check: Limit['check'] = (options) => {
    checkRunOptions('policy', options, Infinity);
    for (const limit of limits) limit.check(options);
  };

  function run<R>(task: Task<R>, options?: RunOptions): Promise<R> {
    checkFunction('policy', 'task', task);
    const given = checkOptions('policy', options);
    const checked = options === undefined ? given : { ...given, ...copyOf(given) };
    // Here, and not when the call gets there, where a retry would take misuse for a failure.
    check(checked);
    if (checked.signal?.aborted) return Promise.reject(reasonOf(checked.signal));
    return new Journey(steps, task, checked).begin();
  }

  const isPlain = steps.length === 1;
  return {
    run: markRun(run, { stages: flat, check, limits: isPlain ? limits : undefined }) as Limiter<
      PolicyContext<Stages>
    >['run'],
    get running() {
      return counter.running;
    },
    get waiting() {
      return counter.waiting;
    },
    forgetsIn: () =>
      Math.max(0, ...stages.map((stage) => (shared.has(stage) ? 0 : (stage.forgetsIn?.() ?? 0)))),
  };
}
