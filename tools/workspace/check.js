// Keeps manifests, declared dependencies and the umbrella in step. `--fix` rewrites what it can.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { umbrellaFor, importsOf, manifestFor } from './generated.js';
import { camelCase, listPackages, readJson, root } from './packages.js';

const fix = process.argv.includes('--fix');
const problems = [];

function expectFile(path, text) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (fix) writeFileSync(path, text);
  else problems.push(`${relative(root, path)} is out of step: run \`pnpm sync\``);
}

// First, since the umbrella's dependencies follow from it.
expectFile(join(root, 'packages/erelong/src/index.ts'), umbrellaFor(listPackages()));

const packages = listPackages();
const helpers = packages.filter((pkg) => pkg.isHelper).map((pkg) => pkg.name);
const budgets = readJson(join(root, 'tools/checks/size-budgets.json'));

function mayImport({ folder }, specifier) {
  if (folder === 'core') return false;
  if (['compat', 'redis'].includes(folder) && specifier.startsWith('node:')) return true;
  return specifier === '@erelong/core' || helpers.includes(specifier);
}

for (const pkg of packages) {
  const report = (problem) => problems.push(`${pkg.name} ${problem}`);
  expectFile(join(pkg.path, 'package.json'), `${JSON.stringify(manifestFor(pkg), null, 2)}\n`);

  if (!pkg.manifest.description) report('has no description');
  if (!existsSync(join(pkg.path, 'README.md'))) report('has no README');
  for (const specifier of importsOf(pkg)) {
    if (!mayImport(pkg, specifier)) report(`may not import ${specifier}`);
  }
  if (!pkg.isHelper) continue;

  const tests = pkg.tests.map((file) => readFileSync(join(pkg.path, 'src', file), 'utf8'));
  if (!tests.some((text) => /^contract\(/m.test(text))) report('is not in the contract suite');
  if (!pkg.tests.some((file) => file.endsWith('.test-d.ts'))) report('has no type test');
  if (!(camelCase(pkg.folder) in budgets)) report('has no size budget');
}

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
else console.log(`${packages.length} packages are in step`);
