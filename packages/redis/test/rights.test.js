import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { redisMutex, redisRateLimit } from '@erelong/redis';
import { delay, policy, times } from 'erelong';
import { Cluster, Redis } from 'ioredis';
import { createClient, createCluster } from 'redis';
import { host, startCluster, startServer } from './server.js';
import { connect } from './support.js';

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
const LINES = {
  "the README's": /^ACL SETUSER .*/m.exec(readme)[0],
  "an earlier release's":
    'ACL SETUSER limits on >secret ~erelong:* &erelong:* +@scripting +@hash +@sortedset +@pubsub +@connection +exists +pexpireat +time +info',
};
const user = { username: 'limits', password: 'secret' };

/** Makes the user of `line` on each of `ports`, has the clients of `open` use all that there is, and expects no refusal. */
async function tryRights(t, line, ports, open) {
  const admins = await Promise.all(ports.map((port) => connect(t, 'ioredis', port)));
  for (const admin of admins) await admin.call(...line.split(' '));
  const [ioredis, nodeRedis] = open(ports[0]);
  t.after(() => (ioredis.disconnect(), nodeRedis.destroy()));
  await nodeRedis.connect();

  const rates = [
    { limit: 3, interval: 20 },
    { limit: 99, interval: 20, unit: 'tokens', burst: 99 },
  ];
  await times(12, async (index) => {
    const client = index % 2 ? ioredis : nodeRedis;
    const rate = redisRateLimit(client, 'k', rates);
    const task = ({ charge, sync }) => {
      charge({ tokens: 2 });
      sync({ remaining: 9, resetIn: 5 });
      return delay(120);
    };
    const lock = redisMutex(client, 'k', { lease: 300 });
    await policy(lock, rate).run(task, { cost: { tokens: 1 }, maxWait: 60_000 });
    await Promise.all([rate.pause(1), rate.resume(), rate.quota(), lock.inspect()]);
  });
  for (const admin of admins) {
    // From Redis 7.2 on, clients try to tell their name, and go on if they may not.
    const refusals = (await admin.acl('LOG')).filter((entry) => !/client\|/.test(entry));
    assert.deepEqual(refusals, []);
  }
  return ioredis;
}

const openSingle = (port) => [
  new Redis({ host, port, ...user }),
  createClient({ socket: { host, port }, ...user }),
];

for (const [title, line] of Object.entries(LINES)) {
  test(`${title} ACL line is enough`, async (t) => {
    const server = await startServer();
    await tryRights(t, line, [server.port], openSingle).finally(() => t.after(server.stop));
  });
}

test("the README's ACL line is enough for a cluster, and gives no say over the server", async (t) => {
  const cluster = await startCluster();
  const openCluster = (port) => [
    new Cluster([{ host, port }], { redisOptions: user }),
    createCluster({ rootNodes: [{ socket: { host, port } }], defaults: user }),
  ];
  const ports = cluster.nodes.map(({ port }) => port);
  const client = await tryRights(t, LINES["the README's"], ports, openCluster);
  t.after(cluster.stop);
  for (const command of [
    'CLIENT KILL ID 0',
    'CLIENT PAUSE 1',
    'SCRIPT FLUSH',
    'CLUSTER FAILOVER',
  ]) {
    await assert.rejects(client.nodes()[0].call(...command.split(' ')), /NOPERM/);
  }
});
