// What the benchmarks share: interleaved rounds, verdicts, and the saving of results.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { median } from './statistics.js';

/** For each name, the median of each field of `await sample(name)`. */
export async function interleave(names, rounds, sample) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < Number(rounds); round++) {
    // Each round starts with another contender, so that a busy spell does not always hit the same one.
    for (const position of names.keys()) {
      const name = names[(position + round) % names.length];
      samples[name].push(await sample(name));
    }
  }
  const summarise = (list) =>
    Object.fromEntries(
      Object.keys(list[0]).map((field) => [
        field,
        Number(median(list.map((one) => one[field])).toPrecision(4)),
      ]),
    );
  return Object.fromEntries(names.map((name) => [name, summarise(samples[name])]));
}

export const verdict = (value, most) =>
  most === undefined ? '' : ` (target ${most}: ${value <= most ? 'met' : 'MISSED'})`;

const resultsFolder = new URL('results/', import.meta.url);

/** Keeps results for report.js, which turns them into the docs. */
export function saveResults(name, results) {
  const hardware = `${availableParallelism()} cores of ${cpus()[0].model}`;
  mkdirSync(resultsFolder, { recursive: true });
  writeFileSync(
    new URL(`${name}.json`, resultsFolder),
    JSON.stringify({ node: process.version, hardware, results }),
  );
}

export const loadResults = (name) =>
  JSON.parse(readFileSync(new URL(`${name}.json`, resultsFolder)));
