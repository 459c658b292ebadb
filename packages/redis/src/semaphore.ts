import {
  checkCount,
  checkFunction,
  checkOptions,
  checkRunOptions,
  createContext,
  Link,
  runTask,
  unwrap,
  type AbortSource,
  type Context,
  type Limiter,
  type RunOptions,
} from '@erelong/core';
import type { RedisClient } from './client.js';
import { Gate, type Grant } from './gate.js';
import { keepLease } from './lease.js';
import { checkSpan, Store, type RedisOptions } from './store.js';

/** The options of a Redis semaphore or mutex. */
export interface RedisSemaphoreOptions extends RedisOptions {
  /** How long a permit outlives a holder that stops renewing it, in milliseconds. Default: 10,000. */
  lease?: number | undefined;
}

/** What a task is given. Its signal also aborts, with a `LeaseLostError`, if the permit cannot be kept. */
export interface LeaseContext extends Context {
  /** Higher than that of every earlier holder. Have what you write to refuse a lower one than it has seen. */
  readonly token: number;
}

/** A limit on how many tasks run at once, in all processes together. */
export interface RedisSemaphore extends Limiter {
  /** Starts `task` once it has permits, and settles as it does. Without Redis, it rejects and does not start it. */
  run<R>(task: (context: LeaseContext) => R | PromiseLike<R>, options?: RunOptions): Promise<R>;
}

function createSemaphore(
  helper: string,
  client: RedisClient,
  key: string,
  permits: number,
  options?: RedisSemaphoreOptions,
): RedisSemaphore {
  const { lease = 10_000, timeout } = checkOptions(helper, options);
  const store = new Store(helper, client, 'semaphore', key, { timeout });
  const gate = new Gate(store, permits, checkSpan(helper, 'lease', lease, 1), lease);

  async function hold<R>(
    grant: Grant,
    task: (context: LeaseContext) => R | PromiseLike<R>,
    signal: AbortSource,
  ): Promise<R> {
    // A link of its own, since a lost lease tells the task but does not reject the call.
    const link = new Link(signal);
    const stopRenewing = keepLease(store, grant, lease, (error) => link.abort(error));
    try {
      if (link.aborted) throw link.reason;
      return await task(createContext({ signal: link, token: grant.token }));
    } finally {
      let left: Promise<unknown> | undefined;
      link.finish(() => {
        stopRenewing();
        left = gate.leave(grant.id);
      });
      await left;
    }
  }

  return {
    run(task, runOptions) {
      checkFunction(helper, 'task', task);
      const checked = checkOptions(helper, runOptions);
      const weight = checkRunOptions(helper, checked, permits);
      const { signal } = checked;
      return gate.enter(weight, signal).then((grant) => {
        // The abort came between the admission and now, so `hold` will not run.
        if (signal?.aborted) void gate.leave(grant.id);
        return runTask((context) => hold(grant, task, unwrap(context).signal), signal);
      });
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
