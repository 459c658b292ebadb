// Real servers, on free loopback ports, for the tests and the benchmark.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { poll, times } from 'erelong';
import { Redis } from 'ioredis';

export const host = '127.0.0.1';

if (spawnSync('redis-server', ['--version']).error) {
  console.error(
    'This needs redis-server: `sudo apt-get install redis-server` on Debian or Ubuntu, `brew install redis` on macOS.',
  );
  process.exit(1);
}

const cleanUps = [];
process.on('exit', () => cleanUps.forEach((cleanUp) => cleanUp()));

async function freePort() {
  const probe = createServer().listen(0, host);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** A running server without persistence. It can be stopped and started again on the same port. */
export async function startServer(...flags) {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), 'erelong-redis-'));
  // A Sentinel cannot do without one.
  writeFileSync(join(dir, 'redis.conf'), '');
  let child;
  const server = {
    port,
    signal: (name) => child.kill(name),
    async start() {
      child = spawn('redis-server', [
        join(dir, 'redis.conf'),
        '--bind',
        host,
        '--port',
        port,
        '--dir',
        dir,
        '--save',
        '',
        ...flags,
      ]);
      let log = '';
      for await (const line of createInterface(child.stdout)) {
        if (/Ready to accept|Sentinel ID is/.test((log += `${line}\n`)))
          return void child.stdout.resume();
      }
      throw new Error(`redis-server did not start:\n${log}`);
    },
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
  cleanUps.push(() => {
    child.kill('SIGKILL');
    rmSync(dir, { recursive: true, force: true });
  });
  await server.start();
  return server;
}

/** Three masters that share the slots. */
export async function startCluster() {
  const nodes = await times(3, { concurrency: 1 }, async () => {
    const bus = await freePort();
    const server = await startServer(
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      bus,
      '--cluster-announce-ip',
      host,
    );
    return { ...server, bus, admin: new Redis(server.port, host) };
  });
  const bounds = [0, 5461, 10_922, 16_384];
  for (const [index, { admin }] of nodes.entries()) {
    await admin.cluster('ADDSLOTSRANGE', bounds[index], bounds[index + 1] - 1);
    await admin.cluster('MEET', host, nodes[0].port, nodes[0].bus);
  }
  for (const { admin } of nodes) {
    await poll(async () => (await admin.cluster('INFO')).includes('cluster_state:ok'), {
      interval: 100,
      timeout: 30_000,
    });
  }
  for (const { admin } of nodes) admin.disconnect();
  return { port: nodes[0].port, nodes, stop: () => Promise.all(nodes.map((node) => node.stop())) };
}

/** A Sentinel that watches `master` under the name `main`. */
export async function startSentinel(master) {
  const sentinel = await startServer('--sentinel');
  const admin = new Redis(sentinel.port, host).on('error', () => {});
  await admin.sentinel('MONITOR', 'main', host, master.port, 1);
  admin.disconnect();
  return sentinel;
}
