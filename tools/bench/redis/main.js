// pnpm bench:redis [--rounds 5] [--seconds 6] [--only <text in a title>] [--save]
import { parseArgs } from 'node:util';
import { Redis } from 'ioredis';
import { host, startServer } from '../../../packages/redis/test/server.js';
import { interleave, saveResults, verdict } from '../rounds.js';
import { contenders } from './contenders.js';
import { PROCESSES, sampleContended, sampleUncontended } from './samples.js';

const { values } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    // Of each contended sample. No wait can be much longer, so a short one flatters an unfair lock.
    seconds: { type: 'string', default: '6' },
    only: { type: 'string', default: '' },
    save: { type: 'boolean' },
  },
});

const uncontended = (title, kind, permits) => ({
  title: `${title}, uncontended`,
  names: Object.keys(contenders[kind]),
  sample: (settings) => sampleUncontended({ ...settings, kind, permits }),
  compare({ erelong, ...peers }) {
    const fastest = Math.max(...Object.values(peers).map(({ perSecond }) => perSecond));
    const time = fastest / erelong.perSecond;
    return [`${time.toFixed(2)}× the time of the fastest peer${verdict(time, 1.2)}`];
  },
});

const target = (text, isMet) => `(target ${text}: ${isMet ? 'met' : 'MISSED'})`;

const contended = (title, kind, permits, callers) => ({
  title: `${title}, ${PROCESSES} processes of ${callers} callers`,
  names: ['erelong', 'redis-semaphore'],
  sample: (settings) =>
    sampleContended({ ...settings, kind, permits, callers, ms: values.seconds * 1000 }),
  compare({ erelong, 'redis-semaphore': peer }) {
    const runs = erelong.perSecond / peer.perSecond;
    const wait = erelong.longestWait / peer.longestWait;
    return [
      `${runs.toFixed(2)}× the peer's runs ${target('at least 0.9', runs >= 0.9)}`,
      `${wait.toFixed(2)}× its longest wait ${target('under a third', wait < 1 / 3)}`,
    ];
  },
});

const rows = [
  uncontended('semaphore', 'semaphore', 4),
  uncontended('rate limit', 'rate'),
  ...[8, 16].map((callers) => contended('mutex', 'mutex', 1, callers)),
  ...[8, 16].map((callers) => contended('10 permits', 'semaphore', 10, callers)),
].filter(({ title }) => title.includes(values.only));

if (rows.length === 0) throw new Error(`No title has "${values.only}" in it`);
if (values.save && values.only) throw new Error('--save needs every row, so leave out --only');
if (!(values.seconds > 0)) throw new Error('--seconds must be a number above 0');

const server = await startServer();
const admin = new Redis(server.port, host);

const saved = {};
for (const { title, names, sample, compare } of rows) {
  console.log(`\n${title}`);
  const results = await interleave(names, values.rounds, async (name) => {
    await admin.flushall();
    return sample({ name, port: server.port });
  });
  for (const [name, { perSecond, longestWait, roundTrip }] of Object.entries(results)) {
    const network = roundTrip ? `, round trip ${roundTrip.toFixed(2)} ms` : '';
    console.log(
      `  ${name.padEnd(22)}${perSecond.toFixed(0).padStart(7)} runs/s${longestWait.toFixed(0).padStart(7)} ms longest wait${network}`,
    );
  }
  for (const line of compare(results)) console.log(`  => ${line}`);
  saved[title] = results;
}
if (values.save) saveResults('redis', saved);
admin.disconnect();
await server.stop();
