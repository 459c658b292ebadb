// Builds every package into its own dist folder.
import { join } from 'node:path';
import { listPackages } from '../workspace/packages.js';
import { bundle, compile, exposeDefault } from './steps.js';

compile();
const packages = listPackages();
for (const { folder, path, entries } of packages) {
  await bundle({ folder, modules: entries.map(({ module }) => module), dir: join(path, 'dist') });
  for (const { module, isWhole } of entries) if (isWhole) exposeDefault(join(path, 'dist', module));
}
console.log(`Built ${packages.length} packages`);
