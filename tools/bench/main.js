// pnpm bench [words in a case's title] [--rounds 5] [--save]
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { cases, ratioOf } from './cases/index.js';
import { interleave, saveResults, verdict } from './rounds.js';

const HEAP_CASES = ['forEach', 'mapIterable', 'channel, merge and chunks'];
const MOST_HEAP_MB = 5;
const MOST_WAITING_BYTES = { concurrent: 431, semaphore: 554, queue: 492 };
const WAITING_CASES = [...Object.keys(MOST_WAITING_BYTES), 'p-limit', 'p-queue'];

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, save: { type: 'boolean' } },
});
const isWanted = (title) => title.includes(positionals.join(' '));

async function inOwnProcess(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', path, ...args]);
  return JSON.parse(stdout);
}

const saved = { times: {}, heap: {}, waiting: {} };

for (const [title, { contenders, targets }] of Object.entries(cases)) {
  if (!isWanted(title)) continue;
  console.log(`\n${title}`);
  const results = await interleave(Object.keys(contenders), values.rounds, (name) =>
    inOwnProcess('contender.js', title, name),
  );
  for (const [name, { ms, peakMB }] of Object.entries(results)) {
    console.log(
      `  ${name.padEnd(20)}${ms.toFixed(1).padStart(9)} ms${peakMB.toFixed(0).padStart(7)} MB`,
    );
  }
  for (const target of targets) {
    const { rival, ratio } = ratioOf(results, target);
    console.log(`  => ${ratio.toFixed(2)}× ${rival}${verdict(ratio, target.most)}`);
  }
  saved.times[title] = results;
}

for (const helper of HEAP_CASES) {
  const title = `${helper}, extra heap over 10 million items`;
  if (!isWanted(title)) continue;
  const megabytes = (saved.heap[helper] = await inOwnProcess('heap.js', helper));
  console.log(`\n${title}\n  => ${megabytes.toFixed(2)} MB${verdict(megabytes, MOST_HEAP_MB)}`);
}

for (const name of WAITING_CASES) {
  const title = `${name}, heap of one waiting call`;
  if (!isWanted(title)) continue;
  const bytes = (saved.waiting[name] = Math.round(await inOwnProcess('waiting.js', name)));
  console.log(`\n${title}\n  => ${bytes} B${verdict(bytes, MOST_WAITING_BYTES[name])}`);
}

if (values.save) saveResults(`node-${parseInt(process.versions.node)}`, saved);
