// Runs one contender in series for a time, on its parent's word, and reports how it went.
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { increment } from '../work.js';
import { contenders } from './contenders.js';

const { kind, name, port, key, ms } = JSON.parse(process.argv[2]);
const client = new Redis(port, '127.0.0.1');
const run = await contenders[kind][name](client, key);

let [lastCount, mostOvertaken] = [0, 0];

/** The work under a mutex. The counter shows if two were ever inside, and how many went first. */
async function count(x) {
  const before = Number(await client.get(`${key}:count`));
  mostOvertaken = Math.max(mostOvertaken, x > 0 ? before - lastCount : 0);
  await client.set(`${key}:count`, (lastCount = before + 1));
  return x + 1;
}

const work = kind === 'mutex' ? count : increment;

async function repeat(duration) {
  const start = performance.now();
  let [runs, longestWait] = [0, 0];
  mostOvertaken = 0;
  while (performance.now() < start + duration) {
    const asked = performance.now();
    const result = await run(() => {
      longestWait = Math.max(longestWait, performance.now() - asked);
      return work(runs);
    });
    if (result !== ++runs) throw new Error('Wrong results');
  }
  return { runs, longestWait, mostOvertaken, ms: performance.now() - start };
}

const warmUp = await repeat(ms / 3);
process.send(warmUp);
await once(process, 'message');
process.send(await repeat(ms), () => process.exit());
