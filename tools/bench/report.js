// Writes the saved results into docs/benchmarks.md, between its markers, and draws their chart.
import { readFileSync, writeFileSync } from 'node:fs';
import { cases, ratioOf } from './cases/index.js';
import { chart } from './chart.js';
import { loadResults } from './rounds.js';

const page = new URL('../../docs/benchmarks.md', import.meta.url);
const runs = ['node-20', 'node-24'].map(loadResults);
const nodes = runs.map(({ node }) => `Node ${parseInt(node.slice(1))}`);

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const whole = (number) => (number === undefined ? '' : Math.round(number).toLocaleString('en'));

/** The rows that `rowsOf(case)` gives for each case, under its title. */
const byCase = (all, rowsOf) =>
  Object.entries(all).flatMap(([title, one]) =>
    rowsOf(one, title).map((row, index) => [index ? '' : title, ...row]),
  );

function ratioCell(results, target) {
  const { rival, ratio } = ratioOf(results, target);
  return `${ratio.toFixed(2)}× ${rival}`;
}

const sections = {
  machine: `Measured on ${runs[0].hardware}, with Node ${runs.map(({ node }) => node.slice(1)).join(' and ')}.`,
  ratios: table(
    ['work', ...nodes],
    byCase(cases, ({ targets }, title) =>
      targets.map((target) => runs.map(({ results }) => ratioCell(results.times[title], target))),
    ),
  ),
  times: table(
    ['work', 'contender', ...nodes.flatMap((node) => [`${node}, ms`, 'peak MB'])],
    byCase(cases, ({ contenders }, title) =>
      Object.keys(contenders).map((name) => [
        name,
        ...runs.flatMap(({ results }) => {
          const { ms, peakMB } = results.times[title][name];
          return [ms.toFixed(1), whole(peakMB)];
        }),
      ]),
    ),
  ),
  heap: table(
    ['helper', ...nodes],
    Object.keys(runs[0].results.heap).map((helper) => [
      `\`${helper}\``,
      ...runs.map(({ results }) => `${results.heap[helper].toFixed(2)} MB`),
    ]),
  ),
  waiting: table(
    ['limiter', ...nodes],
    Object.keys(runs[0].results.waiting).map((name) => [
      name.startsWith('p-') ? name : `\`${name}\``,
      ...runs.map(({ results }) => `${results.waiting[name]} B`),
    ]),
  ),
  jobs: table(
    ['job', 'erelong', 'peers', 'their bytes'],
    Object.entries(loadResults('jobs').results).map(([job, { bytes, peers, peerBytes }]) => [
      job,
      whole(bytes),
      peers,
      whole(peerBytes),
    ]),
  ),
  redis: table(
    ['work', 'contender', 'runs a second', 'longest wait, ms', 'round trip, ms'],
    byCase(loadResults('redis').results, (results) =>
      Object.entries(results).map(([name, { perSecond, longestWait, roundTrip }]) => [
        name,
        ...[perSecond, longestWait].map(whole),
        roundTrip?.toFixed(2) ?? '',
      ]),
    ),
  ),
  metered: table(
    ['client', 'seconds', 'answered 429'],
    Object.entries(loadResults('metered').results).map(([name, { seconds, throttled }]) => [
      name,
      seconds.toFixed(1),
      whole(throttled),
    ]),
  ),
  adaptive: table(
    ['server', 'client', 'throughput', 'calls refused', 'unrelated errors'],
    loadResults('adaptive').results.map(({ server, client, throughput, refused, failed }) => [
      server,
      client,
      `${whole(100 * throughput)}%`,
      ...[refused, failed].map((share) => `${(100 * share).toFixed(1)}%`),
    ]),
  ),
  sizes: table(
    ['helper', 'bytes'],
    Object.entries(loadResults('size').results).map(([helper, { bytes }]) => [
      `\`${helper}\``,
      whole(bytes),
    ]),
  ),
};

writeFileSync(
  page,
  readFileSync(page, 'utf8').replace(
    /<!-- report: (\w+) -->.*?<!-- end -->/gs,
    (_, name) => `<!-- report: ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
  ),
);

// `already` runs alone in its case, so a bar for it would not be against the fastest peer.
const isPeer = (name) => !/^(erelong|bare |a tenth|already)/.test(name);
const rows = Object.entries(cases)
  .map(([label, { contenders }]) => ({ label, of: Object.keys(contenders).filter(isPeer) }))
  .filter(({ of }) => of.length > 0)
  .map(({ label, of }) => ({
    label,
    ratios: runs.map(({ results }) => ratioOf(results.times[label], { of }).ratio),
  }));
writeFileSync(
  new URL('benchmarks.svg', page),
  chart("erelong's time as a multiple of the fastest peer's: shorter is better", nodes, rows),
);
