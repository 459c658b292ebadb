import { once } from 'node:events';
import { Cluster, Redis } from 'ioredis';
import { createClient, createCluster } from 'redis';

const host = '127.0.0.1';
const ignore = () => {};

async function openIoRedis(client) {
  await once(client, 'ready');
  return { client: client.on('error', ignore), close: () => client.disconnect() };
}

async function openNodeRedis(client) {
  await client.on('error', ignore).connect();
  return { client, close: () => client.destroy() };
}

/** Each connects to a port on loopback, and gives the `client` and a way to `close` it. */
export const connectors = {
  ioredis: (port) => openIoRedis(new Redis(port, host, { retryStrategy: () => 50 })),
  'node-redis': (port) =>
    openNodeRedis(createClient({ socket: { host, port, reconnectStrategy: () => 50 } })),
  'ioredis cluster': (port) => openIoRedis(new Cluster([{ host, port }])),
  'node-redis cluster': (port) =>
    openNodeRedis(createCluster({ rootNodes: [{ socket: { host, port } }] })),
};
