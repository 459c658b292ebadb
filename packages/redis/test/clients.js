import { once } from 'node:events';
import { Cluster, Redis } from 'ioredis';
import { Redis as Redis5, Cluster as Cluster5 } from 'ioredis-5';
import { createClient, createClientPool, createCluster, createSentinel } from 'redis';
import * as redis4 from 'redis-4';

const host = '127.0.0.1';
const ignore = () => {};

async function openIoRedis(client) {
  await once(client, 'ready');
  return { client: client.on('error', ignore), close: () => client.disconnect() };
}

async function openNodeRedis(client) {
  await client.on('error', ignore).connect();
  return { client, close: () => (client.destroy ? client.destroy() : client.disconnect()) };
}

/** Each connects to a port on loopback, and gives the `client` and a way to `close` it. */
export const connectors = {
  ioredis: (port) => openIoRedis(new Redis(port, host, { retryStrategy: () => 50 })),
  'node-redis': (port) =>
    openNodeRedis(createClient({ socket: { host, port, reconnectStrategy: () => 50 } })),
  'ioredis 5': (port) => openIoRedis(new Redis5(port, host, { retryStrategy: () => 50 })),
  'ioredis, pipelined': (port) =>
    openIoRedis(new Redis(port, host, { enableAutoPipelining: true })),
  'node-redis 4': (port) =>
    openNodeRedis(redis4.createClient({ socket: { host, port, reconnectStrategy: () => 50 } })),
  'node-redis pool': (port) => openNodeRedis(createClientPool({ socket: { host, port } })),
  'node-redis sentinel': (port) =>
    openNodeRedis(createSentinel({ name: 'main', sentinelRootNodes: [{ host, port }] })),
  'ioredis 5 cluster': (port) => openIoRedis(new Cluster5([{ host, port }])),
  'node-redis 4 cluster': (port) =>
    openNodeRedis(redis4.createCluster({ rootNodes: [{ socket: { host, port } }] })),
  'ioredis cluster': (port) => openIoRedis(new Cluster([{ host, port }])),
  'node-redis cluster': (port) =>
    openNodeRedis(createCluster({ rootNodes: [{ socket: { host, port } }] })),
};
