import {
  attempt,
  checkCount,
  checkOptions,
  checkRunOptions,
  createContext,
  createRelease,
  follow,
  Link,
  noop,
  reasonOf,
  runOf,
  startPasses,
  type AbortSource,
  type Context,
  type Limit,
  type Limiter,
  type Release,
  type RunOptions,
  type Task,
} from '@erelong/core';
import type { RedisClient } from './client.js';
import { gateFor } from './gates.js';
import { withLease, type Lease } from './lease.js';
import { finite, semaphoreRules } from './rules.js';
import { checkSpan, Store, type RedisOptions } from './store.js';
import { usageOf, type RedisUsage } from './usage.js';

/** The options of a Redis semaphore or mutex. */
export interface RedisSemaphoreOptions extends RedisOptions {
  /** How long a permit outlives a holder that stops renewing it, in milliseconds. Default: 10,000. */
  lease?: number | undefined;
}

/** What a task is given. Its signal also aborts, with a `LeaseLostError`, if the permit cannot be kept. */
export interface LeaseContext extends Context {
  /** Higher than that of every earlier holder. Under a mutex, have what you write to refuse a lower one than it has seen. */
  readonly token: number;
}

// `AsyncDisposable`, in a project whose libraries know of it.
type AwaitablyUsable = typeof Symbol extends { asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : unknown;

/** Gives permits back, and resolves when Redis knows. Only the first call counts. It can be declared with `using` or `await using`. */
export type RedisRelease = (() => Promise<void>) & Release & AwaitablyUsable & LeaseContext;

/** A limit on how many tasks run at once, in all processes together. */
export interface RedisSemaphore extends Limiter {
  /** Starts `task` once it has permits, and settles as it does. Without Redis, it rejects and does not start it. */
  run<R>(task: (context: LeaseContext) => R | PromiseLike<R>, options?: RunOptions): Promise<R>;
  /** Waits for permits, and resolves to the function that gives them back, which has their `token` and `signal`. */
  acquire(options?: RunOptions): Promise<RedisRelease>;
  /** Asks Redis what is held, free and waiting. */
  inspect(): Promise<RedisUsage>;
}

/** A link that aborts when `lease` is lost. Its signals look at the clock whenever they are read. */
function linkTo(lease: Lease, parent?: AbortSource): Link {
  const link = new Link(parent);
  const outer = link.onSignal;
  lease.onLost = (error) => link.abort(error);
  link.onSignal = (signal) => {
    outer?.(signal);
    const prototype = Object.getPrototypeOf(signal) as object;
    const readers = ['aborted', 'reason', 'throwIfAborted'].map((name) => {
      const get = (): unknown => {
        lease.check();
        return Reflect.get(prototype, name, signal);
      };
      return [name, { get }] as const;
    });
    Object.setPrototypeOf(signal, Object.create(prototype, Object.fromEntries(readers)) as object);
  };
  return link;
}

function runUnder<R>(lease: Lease, task: Task<R>, signal: AbortSource | undefined): Promise<R> {
  const call = new Link(signal);
  // A link of its own, since a lost lease tells the task, but does not reject the call.
  const link = linkTo(lease, call);
  link.blame();
  const context = createContext({ token: lease.token, signal: link });
  const hooks = {
    aim: (inner: Link) => (lease.onLost = (error) => inner.abort(error)),
    // A task that has yet to start must not, so its call is rejected.
    review: () => lease.check() && link.abort(lease.error),
    leave: noop,
  };
  const start = () => attempt(task, context);
  const work = call.aborted
    ? Promise.reject(call.reason)
    : startPasses([{ link, hooks, state: 'admitted' }], link, start);
  const released = work.finally(() => {
    link.finish();
    // The call waits for this, so that a program can close its client afterwards.
    return link.ended ? lease.release() : undefined;
  });
  return follow(call, released, () => void lease.release());
}

function releaseFor(lease: Lease): RedisRelease {
  const link = linkTo(lease);
  const release = createRelease(async () => void (await lease.release()));
  const { asyncDispose = Symbol.for('Symbol.asyncDispose') } = Symbol as { asyncDispose?: symbol };
  return Object.defineProperties(release, {
    [asyncDispose]: { value: release },
    token: { value: lease.token },
    signal: { get: () => link.signal },
  }) as RedisRelease;
}

function createSemaphore(
  helper: string,
  client: RedisClient,
  key: string,
  permits: number,
  options?: RedisSemaphoreOptions,
): RedisSemaphore {
  const { lease: ms = 10_000, timeout } = checkOptions(helper, options);
  const store = new Store(helper, client, 'semaphore', key, { timeout });
  const gate = gateFor(store, semaphoreRules(permits, checkSpan(helper, 'lease', ms)));

  const limit: Limit = {
    kind: 'semaphore',
    sharedName: store.name,
    sharedThrough: client,
    permits: () => permits,
    check: (runOptions) => checkRunOptions(helper, runOptions, finite(permits)),
    enter: (task, runOptions) =>
      withLease(gate, ms, runOptions, (lease) => runUnder(lease, task, runOptions.signal)),
  };

  return {
    run: runOf<LeaseContext>(helper, limit),
    acquire(runOptions) {
      const checked = checkOptions(helper, runOptions);
      const { signal } = checked;
      limit.check!(checked);
      return withLease(gate, ms, checked, (lease) => {
        if (!signal?.aborted) return releaseFor(lease);
        void lease.release();
        throw reasonOf(signal);
      });
    },
    inspect() {
      return usageOf(gate, permits);
    },
  };
}

/**
 * Lets at most `permits` tasks run at once, in all the processes that use `key`. Calls are served in
 * order. Waiting on it from inside its own task can deadlock.
 *
 * @example
 * const browsers = redisSemaphore(client, 'browsers', 4);
 * await browsers.run(({ signal }) => render(page, { signal }));
 */
export function redisSemaphore(
  client: RedisClient,
  key: string,
  permits: number,
  options?: RedisSemaphoreOptions,
): RedisSemaphore {
  return createSemaphore(
    'redisSemaphore',
    client,
    key,
    checkCount('redisSemaphore', 'permits', permits),
    options,
  );
}

/**
 * A {@link redisSemaphore} with one permit.
 *
 * @example
 * await redisMutex(client, 'migrations').run(({ token }) => migrate(token));
 */
export function redisMutex(
  client: RedisClient,
  key: string,
  options?: RedisSemaphoreOptions,
): RedisSemaphore {
  return createSemaphore('redisMutex', client, key, 1, options);
}
