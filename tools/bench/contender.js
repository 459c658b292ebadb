// Times one contender in one case, in a process that loads no other, and prints the result as JSON.
import { cases } from './cases/index.js';
import { median } from './statistics.js';
import { checkIncrements, range, SIZE } from './work.js';

const WARM_UP_MS = 300;
const MEASURE_MS = 700;
const FEWEST_RUNS = 3;

const [title, name] = process.argv.slice(2);
const { contenders, sizes, size = sizes?.[name] ?? SIZE } = cases[title];
const run = await contenders[name]();
const input = range(size);

async function repeat(ms, fewest) {
  const times = [];
  const end = performance.now() + ms;
  while (times.length < fewest || performance.now() < end) {
    const start = performance.now();
    const results = await run(input);
    times.push(performance.now() - start);
    checkIncrements(results, size);
    // Lets timers run, as they would between the calls of a real program.
    await new Promise(setImmediate);
  }
  return times;
}

await repeat(WARM_UP_MS, 1);
const ms = median(await repeat(MEASURE_MS, FEWEST_RUNS));
console.log(JSON.stringify({ ms, peakMB: process.resourceUsage().maxRSS / 1024 }));
