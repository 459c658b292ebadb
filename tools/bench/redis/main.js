// pnpm bench:redis [--rounds 5]
import { fork } from 'node:child_process';
import { parseArgs } from 'node:util';
import { nextEvent, times } from 'erelong';
import { Redis } from 'ioredis';
import { host, startServer } from '../../../packages/redis/test/server.js';
import { interleave, saveResults, verdict } from '../rounds.js';
import { contenders } from './contenders.js';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, save: { type: 'boolean' } },
});
const server = await startServer();
const admin = new Redis(server.port, host);

async function sample(kind, name, processes, ms) {
  await admin.flushall();
  const settings = JSON.stringify({ kind, name, port: server.port, key: kind, ms });
  const workers = await times(processes, () =>
    fork(new URL('worker.js', import.meta.url), [settings]),
  );
  const reports = () =>
    Promise.all(
      workers.map(
        async (worker) => (await nextEvent(worker, 'message', { rejectOn: ['exit'] }))[0],
      ),
    );
  const warmUps = await reports();
  for (const worker of workers) worker.send('go');
  const results = await reports();

  const runsOf = (list) => list.reduce((sum, { runs }) => sum + runs, 0);
  if (
    kind === 'mutex' &&
    Number(await admin.get('mutex:count')) !== runsOf([...warmUps, ...results])
  ) {
    throw new Error(`${name} let two in at once`);
  }
  const most = (field) => Math.max(...results.map((result) => result[field]));
  return {
    perSecond: (runsOf(results) / most('ms')) * 1000,
    longestWait: most('longestWait'),
    mostOvertaken: most('mostOvertaken'),
  };
}

const saved = {};
for (const [title, kind, processes, ms] of [
  ['semaphore, uncontended', 'semaphore', 1, 1500],
  ['rate limit, uncontended', 'rate', 1, 1500],
  ['mutex, eight processes', 'mutex', 8, 3000],
]) {
  console.log(`\n${title}`);
  const results = await interleave(Object.keys(contenders[kind]), values.rounds, (name) =>
    sample(kind, name, processes, ms),
  );
  for (const [name, { perSecond, longestWait, mostOvertaken }] of Object.entries(results)) {
    console.log(
      `  ${name.padEnd(22)}${perSecond.toFixed(0).padStart(7)} runs/s${longestWait.toFixed(0).padStart(7)} ms longest wait${mostOvertaken ? `, behind ${mostOvertaken} runs` : ''}`,
    );
  }
  const { erelong, ...peers } = results;
  const ratio =
    Math.max(...Object.values(peers).map(({ perSecond }) => perSecond)) / erelong.perSecond;
  console.log(
    `  => ${ratio.toFixed(2)}× the time of the fastest peer${verdict(ratio, processes === 1 ? 1.1 : 1.67)}`,
  );
  saved[title] = results;
}
if (values.save) saveResults('redis', saved);
admin.disconnect();
await server.stop();
