// pnpm bench [words in a case's title] [--rounds 5]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { cases } from './cases/index.js';
import { median } from './statistics.js';

const HEAP_CASES = ['forEach', 'mapIterable'];
const MOST_HEAP_MB = 5;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const isWanted = (title) => title.includes(positionals.join(' '));

function inOwnProcess(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', path, ...args], { encoding: 'utf8' }),
  );
}

function measure(title, names) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < Number(values.rounds); round++) {
    // Each round starts with another contender, so that a busy spell does not always hit the same one.
    for (const position of names.keys()) {
      const name = names[(position + round) % names.length];
      samples[name].push(inOwnProcess('contender.js', title, name));
    }
  }
  const summarise = (name, field) => median(samples[name].map((sample) => sample[field]));
  return Object.fromEntries(
    names.map((name) => [name, { ms: summarise(name, 'ms'), peakMB: summarise(name, 'peakMB') }]),
  );
}

const verdict = (value, most) =>
  most === undefined ? '' : ` (target ${most}: ${value <= most ? 'met' : 'MISSED'})`;

for (const [title, { contenders, targets }] of Object.entries(cases)) {
  if (!isWanted(title)) continue;
  console.log(`\n${title}`);
  const results = measure(title, Object.keys(contenders));
  for (const [name, { ms, peakMB }] of Object.entries(results)) {
    console.log(
      `  ${name.padEnd(16)}${ms.toFixed(1).padStart(9)} ms${peakMB.toFixed(0).padStart(7)} MB`,
    );
  }
  for (const { of, most } of targets) {
    const [rival] = of.toSorted((a, b) => results[a].ms - results[b].ms);
    const ratio = results.erelong.ms / results[rival].ms;
    console.log(`  => ${ratio.toFixed(2)}× ${rival}${verdict(ratio, most)}`);
  }
}

for (const helper of HEAP_CASES) {
  const title = `${helper}, extra heap over 10 million items`;
  if (!isWanted(title)) continue;
  const megabytes = inOwnProcess('heap.js', helper);
  console.log(`\n${title}\n  => ${megabytes.toFixed(2)} MB${verdict(megabytes, MOST_HEAP_MB)}`);
}
