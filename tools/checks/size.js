// Measures each helper as a user's bundle would hold it: built, minified and gzipped, core included.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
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
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const rows = {};
for (const { folder, name } of listPackages().filter((pkg) => pkg.isHelper)) {
  const helper = camelCase(folder);
  const bytes = await sizeOf(`export { ${helper} } from '${name}'`, folder);
  const viaUmbrella = await sizeOf(`export { ${helper} } from 'erelong'`, 'erelong');
  const budget = budgets[helper];
  const ok = bytes <= budget && viaUmbrella <= bytes + UMBRELLA_ALLOWANCE;
  rows[helper] = { bytes, viaUmbrella, budget, ok };
}

console.table(rows);
if (Object.values(rows).some(({ ok }) => !ok)) process.exitCode = 1;
