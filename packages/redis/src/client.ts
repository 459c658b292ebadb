// The few things that are asked of a client, in the two dialects.
import { noop, refuse, type Cancel } from '@erelong/core';

/** A connected client or cluster of ioredis or node-redis. */
export type RedisClient = { duplicate: (...args: never[]) => unknown } & (
  { evalsha: (...args: never[]) => unknown } | { evalSha: (...args: never[]) => unknown }
);

type Evaluate = (script: string, keys: string[], args: string[]) => Promise<unknown>;

/** One interface for both clients. */
export interface Driver {
  eval: Evaluate;
  evalSha: Evaluate;
  /** Listens on a connection of its own. `onReady` is called once messages can arrive. */
  subscribe(channel: string, onMessage: (message: string) => void, onReady: () => void): Cancel;
}

interface IoRedis {
  isCluster?: boolean;
  eval(script: string, keyCount: number, rest: string[]): Promise<unknown>;
  evalsha(sha: string, keyCount: number, rest: string[]): Promise<unknown>;
  duplicate(...overrides: object[]): IoRedis;
  on(event: string, listener: (channel: string, message: string) => void): unknown;
  subscribe(channel: string): Promise<unknown>;
  disconnect(): void;
}

interface NodeRedis {
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  evalSha(sha: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  duplicate(): NodeRedis;
  on(event: string, listener: () => void): unknown;
  connect(): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  destroy?(): unknown;
  disconnect(): unknown;
}

// A subscriber's failures are ignored: waiters also poll, and a poll reports what is wrong.

function driveIoRedis(client: IoRedis): Driver {
  return {
    eval: (script, keys, args) => client.eval(script, keys.length, keys.concat(args)),
    evalSha: (sha, keys, args) => client.evalsha(sha, keys.length, keys.concat(args)),
    subscribe(channel, onMessage, onReady) {
      const overrides = { enableOfflineQueue: true };
      const subscriber = client.isCluster
        ? client.duplicate([], overrides)
        : client.duplicate(overrides);
      subscriber.on('error', noop);
      subscriber.on('message', (_channel, message) => onMessage(message));
      subscriber.subscribe(channel).then(onReady, noop);
      return () => subscriber.disconnect();
    },
  };
}

function driveNodeRedis(client: NodeRedis): Driver {
  return {
    eval: (script, keys, args) => client.eval(script, { keys, arguments: args }),
    evalSha: (sha, keys, args) => client.evalSha(sha, { keys, arguments: args }),
    subscribe(channel, onMessage, onReady) {
      const subscriber = client.duplicate();
      const close = () =>
        void Promise.resolve()
          .then(() => (subscriber.destroy ? subscriber.destroy() : subscriber.disconnect()))
          .catch(noop);
      let isClosed = false;
      subscriber.on('error', noop);
      subscriber
        .connect()
        // A connection that was being made can outlive the closing of its client.
        .then(() => (isClosed ? close() : subscriber.subscribe(channel, onMessage).then(onReady)))
        .catch(noop);
      return () => {
        isClosed = true;
        close();
      };
    },
  };
}

/** The {@link Driver} for `client`. */
export function driverFor(helper: string, client: RedisClient): Driver {
  const has = (method: string) =>
    typeof (client as Record<string, unknown> | undefined)?.[method] === 'function';
  if (has('duplicate') && has('evalsha')) return driveIoRedis(client as unknown as IoRedis);
  if (has('duplicate') && has('evalSha')) return driveNodeRedis(client as unknown as NodeRedis);
  refuse(helper, 'client', 'an ioredis or node-redis client', client);
}
