// Builds every package into its own dist folder.
import { join } from 'node:path';
import { listPackages } from '../workspace/packages.js';
import { bundle, compile, exposeToRequire } from './steps.js';

compile();
const packages = listPackages();
for (const { folder, path, entries } of packages) {
  await bundle({ folder, modules: entries.map(({ module }) => module), dir: join(path, 'dist') });
  for (const { module, required } of entries) {
    if (required) exposeToRequire(join(path, 'dist', module), required);
  }
}
console.log(`Built ${packages.length} packages`);
