// The few things that are asked of a client, in the two dialects.
import { attempt, noop, refuse, type Cancel } from '@erelong/core';

/** A connected client or cluster of ioredis or node-redis, or a Sentinel client or pool of node-redis. */
export type RedisClient =
  { evalsha: (...args: never[]) => unknown } | { evalSha: (...args: never[]) => unknown };

/** What a subscription reports. */
export interface Subscriber {
  onMessage: (message: string) => void;
  /** Messages can arrive, for the first time or again. */
  onReady: () => void;
  onError: (error: unknown) => void;
}

type Evaluate = (script: string, keys: string[], args: string[]) => Promise<unknown>;

/** One interface for both clients. */
export interface Driver {
  eval: Evaluate;
  evalSha: Evaluate;
  /** Listens on a connection of its own. */
  subscribe(channel: string, subscriber: Subscriber): Cancel;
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
  /** A cluster's. */
  sendCommand(firstKey: string, isReadOnly: boolean, args: string[]): Promise<unknown>;
  nodeClient?: unknown;
  /** A pool's, which has no `duplicate`. */
  execute?(use: (client: NodeRedis) => NodeRedis): Promise<NodeRedis>;
  /** A Sentinel client's, which subscribes on a connection of its own. */
  getSentinelNode?: unknown;
  options?: { legacyMode?: boolean };
  duplicate(): NodeRedis;
  on(event: string, listener: (error: unknown) => void): unknown;
  connect(): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  unsubscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  destroy?(): unknown;
  disconnect(): unknown;
}

function driveIoRedis(client: IoRedis): Driver {
  return {
    eval: (script, keys, args) => client.eval(script, keys.length, keys.concat(args)),
    evalSha: (sha, keys, args) => client.evalsha(sha, keys.length, keys.concat(args)),
    subscribe(channel, { onMessage, onReady, onError }) {
      // When it subscribes again by itself, nobody handles a refusal, and the process ends.
      const overrides = { enableOfflineQueue: true, autoResubscribe: false, lazyConnect: false };
      const subscriber = client.isCluster
        ? client.duplicate([], overrides)
        : client.duplicate(overrides);
      subscriber.on('error', onError);
      subscriber.on('message', (_channel, message) => onMessage(message));
      subscriber.on('ready', () => void subscriber.subscribe(channel).then(onReady, onError));
      return () => subscriber.disconnect();
    },
  };
}

function subscribeThroughSentinel(
  client: NodeRedis,
  channel: string,
  subscriber: Subscriber,
): Cancel {
  const { onMessage, onReady, onError } = subscriber;
  const subscribed = attempt(() => client.subscribe(channel, onMessage));
  subscribed.then(onReady, onError);
  return () => void subscribed.then(() => client.unsubscribe(channel, onMessage)).catch(noop);
}

function subscribeOnDuplicate(client: NodeRedis, channel: string, subscriber: Subscriber): Cancel {
  const { onMessage, onReady, onError } = subscriber;
  let own: NodeRedis | undefined;
  let isClosed = false;
  const close = () => attempt(() => (own?.destroy ? own.destroy() : own?.disconnect())).catch(noop);
  const open = async () => {
    // Duplicating blocks for tens of milliseconds, which must not delay tasks that were just admitted.
    // eslint-disable-next-line no-restricted-globals -- The client needs Node.
    await new Promise(setImmediate);
    if (isClosed) return;
    own = await (client.execute?.((member) => member.duplicate()) ?? client.duplicate());
    own.on('error', onError);
    await own.connect();
    // A connection that was being made can outlive the closing of its client.
    if (isClosed) return close();
    await own.subscribe(channel, onMessage);
    // It subscribes again by itself.
    own.on('ready', onReady);
    onReady();
  };
  open().catch(onError);
  return () => {
    isClosed = true;
    void close();
  };
}

function driveNodeRedis(client: NodeRedis): Driver {
  const subscribe: Driver['subscribe'] = (channel, subscriber) =>
    (client.getSentinelNode ? subscribeThroughSentinel : subscribeOnDuplicate)(
      client,
      channel,
      subscriber,
    );

  // The cluster of version 4, which has no `destroy`, routes a script without looking at its keys.
  if (client.nodeClient && !client.destroy) {
    const by =
      (command: string): Evaluate =>
      (script, keys, args) =>
        client.sendCommand(keys[0]!, false, [
          command,
          script,
          String(keys.length),
          ...keys,
          ...args,
        ]);
    return { eval: by('EVAL'), evalSha: by('EVALSHA'), subscribe };
  }
  return {
    eval: (script, keys, args) => client.eval(script, { keys, arguments: args }),
    evalSha: (sha, keys, args) => client.evalSha(sha, { keys, arguments: args }),
    subscribe,
  };
}

/** The {@link Driver} for `client`. */
export function driverFor(helper: string, client: RedisClient): Driver {
  const has = (method: string) =>
    typeof (client as Record<string, unknown> | undefined)?.[method] === 'function';
  if ((client as unknown as NodeRedis | undefined)?.options?.legacyMode) {
    refuse(helper, 'client', 'made without legacyMode', client);
  }
  if (has('duplicate') && has('evalsha')) return driveIoRedis(client as unknown as IoRedis);
  if (has('evalSha') && ['duplicate', 'execute', 'getSentinelNode'].some(has)) {
    return driveNodeRedis(client as unknown as NodeRedis);
  }
  refuse(helper, 'client', 'an ioredis or node-redis client', client);
}

/** Whether the same request may do better in a moment. Anything that is no answer from a server may. */
export function isPassing(error: unknown): boolean {
  const message = (error as Partial<Error> | undefined)?.message ?? '';
  // Before version 7, the error of a command in a script stands inside another.
  const code = (/^ERR Error running script .* -([A-Z]{3,}) /.exec(message) ??
    /^([A-Z]{3,})\b/.exec(message))?.[1];
  return !code || /^(BUSY|TRYAGAIN|ASK|MOVED|LOADING|CLUSTERDOWN|MASTERDOWN|READONLY)$/.test(code);
}
