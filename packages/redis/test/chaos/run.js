// Plays one scenario on a server of its own, with a proxy in front of each client.
import assert from 'node:assert/strict';
import { deadline, delay, times } from 'erelong';
import { connectors } from '../clients.js';
import { startProxy } from '../proxy.js';
import { startServer } from '../server.js';
import { until } from '../support.js';
import { History } from './calls.js';
import { outcomesExplained } from './checks.js';
import { startClock } from './clock.js';
import { createRandom } from './random.js';
import { ruleFor } from './trouble.js';

/** For how many ms new calls are made. */
const DURATION = 1300;

/** A cold server starts without scripts, and loses them twice more. */
async function flushScripts(admin) {
  for (let flushes = 0; flushes < 2; flushes++) {
    await delay(DURATION / 3);
    await admin.script('FLUSH');
  }
}

/** Has the server see the scenario's scripts, under other keys. */
async function warmUp(scenario, admin) {
  const limiters = scenario.limiters(admin, 'warm-up', {});
  const random = createRandom('warm-up');
  await new History().call({ ...scenario.plan(limiters, random, 0), ms: 0 }, random, 0);
}

/** Resolves to the history of the scenario's callers, once every call and task is over. */
async function makeCalls(scenario, clients, seed) {
  const { trouble, callers = 3, impatientShare = 0.2, longestRest = 5 } = scenario;
  const history = new History();
  const stopAt = performance.now() + DURATION;
  const keepCalling = async (limiters, caller, random) => {
    while (performance.now() < stopAt) {
      await delay(random.between(0, longestRest));
      await history.call(scenario.plan(limiters, random, caller), random, impatientShare);
    }
  };
  const loops = clients.flatMap((client, index) => {
    const limiters = scenario.limiters(client, 'chaos', trouble.options);
    return Array.from({ length: callers }, (_, caller) =>
      keepCalling(limiters, caller, createRandom(seed, index, caller)),
    );
  });
  await deadline(Promise.all(loops), DURATION + 15_000, {
    error: () =>
      new Error(`${history.calls.filter((call) => !call.settled).length} calls never settled`),
  });
  // An aborted call settles before its task ends.
  await until(() => history.starts.every(({ ended }) => ended));
  return history;
}

/** The first few things that each check finds wrong. */
async function findProblems(checks, run) {
  const findings = checks.map(async (check) => {
    const found = [];
    for await (const problem of check(run)) found.push(problem);
    return found.slice(0, 3);
  });
  return (await Promise.all(findings)).flat();
}

/**
 * Fails test `t` unless `scenario` passes its checks. A scenario has:
 *
 * - `trouble`, and `checks`;
 * - `limiters(client, key, options)`, which makes one client's limiters, by name;
 * - `plan(limiters, random, caller)`, which says what a caller does next;
 * - optionally, how many `clients`, the `callers` of each, their `impatientShare`, and their
 *   `longestRest` before a call.
 */
export async function play(t, scenario, { seed, isCold }) {
  const { trouble } = scenario;
  const closers = [];
  t.after(async () => {
    for (const close of closers.reverse()) await close();
  });
  const open = async (connector, port) => {
    const { client, close } = await connectors[connector](port);
    closers.push(close);
    return client;
  };

  const server = await startServer();
  closers.push(server.stop);
  const admin = await open('ioredis', server.port);
  const proxies = await times(scenario.clients ?? 3, () => startProxy(server.port));
  closers.push(...proxies.map(({ close }) => close));
  const clients = await Promise.all(
    proxies.map(({ port }, index) => open((seed + index) % 2 ? 'ioredis' : 'node-redis', port)),
  );
  if (!isCold) await warmUp(scenario, admin);

  const clock = startClock(admin);
  closers.push(clock.stop);
  for (const [index, proxy] of proxies.entries()) {
    proxy.rule = ruleFor(trouble, createRandom(seed, isCold, 'proxy', index), clock);
  }
  const [{ calls, starts }] = await Promise.all([
    makeCalls(scenario, clients, [seed, isCold]),
    isCold && flushScripts(admin),
  ]);
  await Promise.all(proxies.map(({ calm }) => calm()));

  const observers = scenario.limiters(admin, 'chaos', trouble.options);
  const run = { calls, starts, trouble, clock, observers };
  const problems = await findProblems([...scenario.checks, outcomesExplained()], run);
  if (starts.length === 0) problems.push('no task started, so nothing was tested');
  const cuts = proxies.reduce((total, proxy) => total + proxy.cuts, 0);
  t.diagnostic(`${calls.length} calls, ${starts.length} starts, ${cuts} cuts`);
  assert.ok(problems.length === 0, problems.join('\n'));
}
