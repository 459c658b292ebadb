import {
  addMembers,
  attempt,
  createContext,
  follow,
  isGuard,
  Link,
  linkOf,
  linksBetween,
  momentIn,
  reasonOf,
  recordFor,
  reportWait,
  reviewPasses,
  runThrough,
  startPasses,
  takePasses,
  timeUntil,
  unwrap,
  type AbortSource,
  type Checked,
  type Context,
  type Limit,
  type Limiter,
  type Pass,
  type RunOptions,
  type Task,
} from '@erelong/core';

/** One call of a policy. */
export interface Call<R> {
  stages: readonly Limit[];
  task: Task<R>;
  options: Checked<RunOptions>;
}

/** What a stage gave the next: its link, and its members. */
interface Granted {
  signal: AbortSource | undefined;
}

/** How far one attempt has come. A stage that calls its task again goes on from the same step. */
interface Step {
  /** The index of the next stage. */
  index: number;
  outer: Step | undefined;
  granted: Granted;
  /** Of the limits that it has passed, and which wait to hear of its real start. */
  passes: readonly Pass[];
  /** Those among them since the last stage that is no guard. */
  neighbours: readonly Pass[];
  /** When this attempt's `maxWait` runs out. */
  giveUpAt: number;
}

const NONE: readonly Pass[] = [];

const join = (passes: readonly Pass[], more: readonly Pass[]) =>
  more.length > 0 ? [...passes, ...more] : passes;

function contextAt({ outer, granted }: Step): Granted {
  return outer ? addMembers(contextAt(outer), granted) : { signal: undefined };
}

/** Someone else's limiter as a stage. It may drop the signal, or settle without its task. */
export function foreignStage(limiter: Limiter): Limit {
  return {
    kind: 'foreign',
    enter(task, options) {
      const call = new Link(options.signal);
      const outcome = attempt(() => runThrough(limiter, task, call, options));
      return follow(call, outcome);
    },
  };
}

/** Takes `call` into its first stage, whose task is the next stage, and so on to its own task. */
export function begin<R>(call: Call<R>): Promise<R> {
  const granted = { signal: call.options.signal };
  const giveUpAt = momentIn(call.options.maxWait);
  return enter(call, {
    index: 0,
    outer: undefined,
    granted,
    passes: NONE,
    neighbours: NONE,
    giveUpAt,
  });
}

function enter<R>(call: Call<R>, outer: Step): Promise<R> {
  const {
    index,
    giveUpAt,
    granted: { signal },
  } = outer;
  const stage = call.stages[index]!;
  const isLast = index === call.stages.length - 1;
  let calls = 0;

  function next(context: Context): R | PromiseLike<R> {
    const granted: Granted = unwrap(context);
    // This also finds our limits inside someone else's stage, such as one that picks from a `keyed`.
    const links = linksBetween(granted.signal, signal);
    const passes = takePasses(links);
    // A deadline that is not last times the stages after it, so a queue must leave it where it is.
    if (!isLast) for (const link of links) link.takeDeadline &&= undefined;
    return goOn(call, {
      index: index + 1,
      outer,
      granted,
      passes: join(outer.passes, passes),
      neighbours: isGuard(stage) ? join(outer.neighbours, passes) : NONE,
      giveUpAt: calls++ === 0 || isGuard(stage) ? giveUpAt : momentIn(call.options.maxWait),
    });
  }

  const { weight, cost } = call.options;
  const known = { signal, weight, cost, maxWait: timeUntil(giveUpAt) };
  const options = stage.kind === 'foreign' ? { ...call.options, ...known } : known;
  const outcome = stage.enter(next, options);
  if (calls === 0 && isGuard(stage)) reportWait(outer.neighbours);
  return outcome;
}

function goOn<R>(call: Call<R>, step: Step): R | PromiseLike<R> {
  const { signal } = step.granted;
  const room = reclaim(step);
  if (room) return room.then(() => goOn(call, step));
  reviewPasses(step.passes);
  if (signal?.aborted) throw reasonOf(signal);
  const stage = call.stages[step.index];
  if (stage && isGuard(stage)) return enter(call, step);
  const { neighbours } = step;
  const leave = neighbours.some(({ hooks }) => !!hooks.aim) ? leaveByOwnLink : leaveGuards;
  if (!neighbours.some(({ hooks }) => !!hooks.record)) return leave(call, step);
  // Or an inner guard would let the next call in before a breaker has heard of this one's failure.
  return recordFor(neighbours, attempt(leave<R>, call, step));
}

/** Has the neighbours take back what they have lent. If one must wait for that, it gives the promise, and must be asked again after. */
function reclaim({ neighbours, granted, giveUpAt }: Step): Promise<void> | undefined {
  for (const pass of neighbours) {
    const room = pass.hooks.reclaim?.(granted.signal, giveUpAt);
    if (!room) continue;
    const index = neighbours.indexOf(pass);
    // A call that kept an inner limit while it waits for an outer one could deadlock.
    reportWait(neighbours.slice(index + 1));
    return room.catch((error: unknown) => {
      // It may be going back into that limit's line.
      reportWait(neighbours.slice(0, index));
      throw error;
    });
  }
}

function leaveGuards<R>(call: Call<R>, step: Step): R | PromiseLike<R> {
  return step.index < call.stages.length ? enter(call, step) : runTask(call, step);
}

/** A guard rejects its call when its link aborts, which one that has lost a lease must not cause. */
function leaveByOwnLink<R>(call: Call<R>, step: Step): Promise<R> {
  const link = new Link(step.granted.signal);
  for (const { hooks } of step.neighbours) hooks.aim?.(link);
  const work = attempt(leaveGuards<R>, call, {
    ...step,
    granted: { ...step.granted, signal: link },
  });
  const finish = () => link.finish();
  work.then(finish, finish);
  return work;
}

function runTask<R>({ task, options }: Call<R>, step: Step): R | PromiseLike<R> {
  const link = linkOf(step.granted.signal)!;
  // A stage may fail an attempt whose task has succeeded, and a retry above it must still reach the task's signal.
  for (const inner of linksBetween(link, options.signal).slice(0, -1)) inner.blame();
  return startPasses(step.passes, link, () => task(createContext(contextAt(step))));
}
