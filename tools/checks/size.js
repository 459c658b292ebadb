// Measures each helper as a user's bundle would hold it: built, minified and gzipped, core included.
import { join } from 'node:path';
import { saveResults } from '../bench/rounds.js';
import { camelCase, listPackages, readJson, root } from '../workspace/packages.js';
import { sizeOf } from './bundle-size.js';

const UMBRELLA_ALLOWANCE = 32;
const budgets = readJson(join(root, 'tools/checks/size-budgets.json'));

const sizeIn = (contents, folder) => sizeOf(contents, join(root, 'packages', folder));

const rows = {};
for (const { folder, name } of listPackages().filter((pkg) => pkg.isHelper)) {
  const helper = camelCase(folder);
  const bytes = await sizeIn(`export { ${helper} } from '${name}'`, folder);
  const viaUmbrella = await sizeIn(`export { ${helper} } from 'erelong'`, 'erelong');
  const budget = budgets[helper];
  const fits = bytes <= budget && viaUmbrella <= bytes + UMBRELLA_ALLOWANCE;
  rows[helper] = { bytes, viaUmbrella, budget, verdict: fits ? 'met' : 'OVER' };
}

const bytes = await sizeIn(`export { default } from '@erelong/bluebird'`, 'bluebird');
const budget = budgets.bluebird;
rows.bluebird = { bytes, budget, verdict: bytes <= budget ? 'met' : 'OVER' };

console.table(rows);
if (process.argv.includes('--save')) saveResults('size', rows);
if (Object.values(rows).some(({ verdict }) => verdict === 'OVER')) process.exitCode = 1;
