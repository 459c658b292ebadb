// Measures each helper as a user's bundle would hold it: built, minified and gzipped, core included.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { minify } from 'terser';
import { saveResults } from '../bench/rounds.js';
import { camelCase, listPackages, readJson, root } from '../workspace/packages.js';

const UMBRELLA_ALLOWANCE = 32;
const budgets = readJson(join(root, 'tools/checks/size-budgets.json'));

async function sizeOf(contents, folder) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'packages', folder) },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    // Keeps esbuild from following the workspace's path aliases back to the source.
    tsconfigRaw: {},
  });
  const { code } = await minify(outputFiles[0].text, { module: true });
  return gzipSync(code, { level: 9 }).length;
}

const rows = {};
for (const { folder, name } of listPackages().filter((pkg) => pkg.isHelper)) {
  const helper = camelCase(folder);
  const bytes = await sizeOf(`export { ${helper} } from '${name}'`, folder);
  const viaUmbrella = await sizeOf(`export { ${helper} } from 'erelong'`, 'erelong');
  const budget = budgets[helper];
  const fits = bytes <= budget && viaUmbrella <= bytes + UMBRELLA_ALLOWANCE;
  rows[helper] = { bytes, viaUmbrella, budget, verdict: fits ? 'met' : 'OVER' };
}

const bytes = await sizeOf(`export { default } from '@erelong/bluebird'`, 'bluebird');
const budget = budgets.bluebird;
rows.bluebird = { bytes, budget, verdict: bytes <= budget ? 'met' : 'OVER' };

console.table(rows);
if (process.argv.includes('--save')) saveResults('size', rows);
if (Object.values(rows).some(({ verdict }) => verdict === 'OVER')) process.exitCode = 1;
