// Cost is counted in reads of the recorded starts, which no clock can blur.
import { Ledger, NOTHING } from './ledger.js';

const WINDOW = { limit: 2000, interval: 10_000, unit: 'tokens' };
const BUCKET = { limit: 2000, interval: 20_000, burst: 2000, unit: 'tokens' };
const of = (tokens) => ({ weight: 1, cost: { tokens } });

test.each([
  [
    'setRates',
    (ledger, step) => ledger.setRates([{ ...WINDOW, limit: 2000 + step }, BUCKET], 2000),
  ],
  [
    'a new short interval beside them',
    (ledger, step) => {
      const pace = { ...WINDOW, interval: 2 + step / 1000 };
      ledger.setRates([WINDOW, BUCKET, pace], 2000);
    },
  ],
  ['a forecast for a growing backlog', (ledger, step) => ledger.forecast([of(step)], 2000)],
  [
    'that, with a look at the quota in between',
    (ledger, step) => (ledger.forecast([of(step)], 2000), ledger.quota('tokens', NOTHING, 2000)),
  ],
])('%s does not read the starts again and again', (_, act) => {
  const ledger = new Ledger();
  let reads = 0;
  const cost = {
    get tokens() {
      reads++;
      return 1;
    },
  };
  ledger.setRates([WINDOW, BUCKET], 0);
  for (let time = 0; time < 2000; time++) ledger.record({ weight: 1, cost }, time);
  reads = 0;
  for (let step = 1; step <= 2000; step++) act(ledger, step);
  expect(reads).toBeLessThan(10 * 2000);
});
