import {
  checkFunction,
  checkLimiter,
  checkOptions,
  follow,
  INSIDE,
  limitOf,
  Link,
  makeForKey,
  reasonOf,
  runThrough,
  startTimer,
  type Cancel,
  type Context,
  type ContextOf,
  type Limiter,
  type LimiterCounts,
  type RunOptions,
} from '@erelong/core';

/** A limiter for each key. Made by {@link keyed}. */
export interface Keyed<
  K,
  C extends Context = Context,
  L extends Limiter = Limiter,
> extends LimiterCounts {
  /** Runs `task` under the limiter of `key`. */
  run<R>(key: K, task: (context: C) => R | PromiseLike<R>, options?: RunOptions): Promise<R>;
  /** The limiter of `key` if one is being kept, to inspect it. */
  get(key: K): L | undefined;
  /**
   * The limiter of `key`, made if need be, to pause it or change its settings. What is done to it in
   * this tick is kept. Ask again next time: an idle limiter may have been replaced.
   */
  limiter(key: K): L;
  /** How many limiters are being kept. */
  readonly size: number;
}

interface Entry {
  limiter: Limiter;
  /** Calls that have not really ended. */
  users: number;
  cancelDrop?: Cancel;
  /** Whether `limiter` has given it out, so that it may have calls that we know nothing of. */
  isOut?: boolean;
}

// How often to look whether such calls have ended.
const LOOK_EVERY_MS = 1000;

/** Whether `limiter` is known to have calls: at itself, at a stage of its own, or in a policy that lists it. */
function isBusy(limiter: Limiter & Partial<LimiterCounts>): boolean {
  if (limiter.running || limiter.waiting) return true;
  const limit = limitOf(limiter);
  return !!(limit?.maker?.calls || limit?.ownStages?.().some(isBusy));
}

/**
 * Gives each key a limiter of its own, made by `create` on first use. A limiter is dropped once it
 * is idle and remembers nothing: a rate limit when its window has passed, a breaker when it is healthy.
 * A breaker that is not, and a limiter whose settings were changed, are kept for ten idle minutes.
 *
 * @example
 * const perHost = keyed(() => semaphore(4));
 * const text = await perHost.run(url.host, async (context) => (await fetch(url, context)).text());
 */
export function keyed<K = unknown, L extends Limiter = Limiter>(
  create: (key: K) => L,
): Keyed<K, ContextOf<L>, L> {
  checkFunction('keyed', 'create', create);
  const entries = new Map<K, Entry>();
  /** By key, how many queues have tasks that are still to come here. */
  const expected = new Map<K, number>();
  const counts = { running: 0, waiting: 0 };

  function open(key: K): Entry {
    const limiter = makeForKey(() => create(key));
    checkLimiter('keyed', 'the result of create', limiter);
    const entry = { limiter, users: 0 };
    entries.set(key, entry);
    return entry;
  }

  function use(key: K): Entry {
    const entry = entries.get(key) ?? open(key);
    entry.users++;
    entry.cancelDrop?.();
    return entry;
  }

  function release(key: K, entry: Entry): void {
    if (--entry.users === 0) dropWhenForgotten(key, entry);
  }

  function dropWhenForgotten(key: K, entry: Entry): void {
    const { limiter, isOut } = entry;
    const ms = isOut && isBusy(limiter) ? LOOK_EVERY_MS : (limiter.forgetsIn?.() ?? 0);
    if (ms > 0)
      entry.cancelDrop = startTimer(Math.ceil(ms), () => dropWhenForgotten(key, entry), false);
    else if (!expected.has(key)) entries.delete(key);
  }

  function expect(key: K): Cancel {
    expected.set(key, (expected.get(key) ?? 0) + 1);
    return () => {
      const left = expected.get(key)! - 1;
      if (left > 0) return void expected.set(key, left);
      expected.delete(key);
      if (entries.has(key)) release(key, use(key));
    };
  }

  return {
    run<R>(
      key: K,
      task: (context: ContextOf<L>) => R | PromiseLike<R>,
      options?: RunOptions,
    ): Promise<R> {
      checkFunction('keyed', 'task', task);
      const checked = checkOptions('keyed', options);
      const { signal } = checked;
      if (signal?.aborted) return Promise.reject(reasonOf(signal));
      const entry = use(key);
      let stage: keyof typeof counts = 'waiting';
      counts.waiting++;
      const start = (context: Context) => {
        counts[stage]--;
        stage = 'running';
        counts.running++;
        return task(context as ContextOf<L>);
      };
      const leave = () => {
        counts[stage]--;
        release(key, entry);
      };

      const call = new Link(signal);
      try {
        return follow(call, runThrough(entry.limiter, start, call, checked), leave);
      } catch (misuse) {
        call.finish(leave);
        throw misuse;
      }
    },
    get: Object.assign((key: K) => entries.get(key)?.limiter as L | undefined, {
      [INSIDE]: expect,
    }),
    limiter(key) {
      const entry = use(key);
      entry.isOut = true;
      startTimer(0, () => release(key, entry), false);
      return entry.limiter as L;
    },
    get running() {
      return counts.running;
    },
    get waiting() {
      return counts.waiting;
    },
    get size() {
      return entries.size;
    },
  };
}
