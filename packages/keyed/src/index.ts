import {
  checkFunction,
  checkLimiter,
  checkOptions,
  follow,
  Link,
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
  /** The limiter of `key` if one is being kept, to pause or inspect it. */
  get(key: K): L | undefined;
  /** How many limiters are being kept. */
  readonly size: number;
}

interface Entry {
  limiter: Limiter;
  /** Calls that have not really ended. */
  users: number;
  cancelDrop?: Cancel;
}

/**
 * Gives each key a limiter of its own, made by `create` on first use. A limiter is dropped once it
 * is idle and remembers nothing: a rate limit when its window has passed, a breaker when it is healthy
 * or has been left alone for ten minutes.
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
  const counts = { running: 0, waiting: 0 };

  function open(key: K): Entry {
    const limiter = create(key);
    checkLimiter('keyed', 'the result of create', limiter);
    const entry = { limiter, users: 0 };
    entries.set(key, entry);
    return entry;
  }

  function dropWhenForgotten(key: K, entry: Entry): void {
    const ms = entry.limiter.forgetsIn?.() ?? 0;
    if (ms > 0)
      entry.cancelDrop = startTimer(Math.ceil(ms), () => dropWhenForgotten(key, entry), false);
    else entries.delete(key);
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
      const entry = entries.get(key) ?? open(key);
      entry.users++;
      entry.cancelDrop?.();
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
        if (--entry.users === 0) dropWhenForgotten(key, entry);
      };

      const call = new Link(signal);
      try {
        return follow(call, runThrough(entry.limiter, start, call, checked), leave);
      } catch (misuse) {
        call.finish(leave);
        throw misuse;
      }
    },
    get: (key) => entries.get(key)?.limiter as L | undefined,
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
