// Tests the packed tarballs. Needs a build.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { listPackages, root } from '../workspace/packages.js';
import { createProject, environments, tarballOf, tool } from './consumer.js';

const USE_RETRY = `retry({ delay: 1 }, ({ attempt }) => (attempt < 3 ? Promise.reject() : attempt))
  .then(console.log);`;

function assertRuns(project, name) {
  project.write({
    'use.mjs': `import { retry } from '${name}'; ${USE_RETRY}`,
    'use.cjs': `const { retry } = require('${name}'); ${USE_RETRY}`,
    'same.cjs': `import('${name}').then(({ retry }) => console.log(retry === require('${name}').retry));`,
  });
  assert.equal(project.run('node', 'use.mjs'), '3');
  assert.equal(project.run('node', 'use.cjs'), '3');
  // Where Node cannot require ESM, it gets the CommonJS build; where it can, there is one copy.
  if (!process.features.require_module) return;
  assert.equal(project.run('node', '--no-experimental-require-module', 'use.cjs'), '3');
  assert.equal(project.run('node', 'same.cjs'), 'true');
}

function assertTypes(project, name, options) {
  const source = `import { retry } from '${name}';
    export const attempt: Promise<number> = retry({ retries: 1 }, (context) => context.attempt);
    // @ts-expect-error The result is not \`any\`.
    export const wrong: Promise<string> = retry(() => 1);`;
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', ...options };
  project.write({ 'types.mts': source, 'types.cts': source, 'tsconfig.json': { compilerOptions } });
  assert.equal(project.run(tool('tsc')), '');
}

for (const name of ['@erelong/retry', 'erelong']) {
  describe(name, () => {
    const project = createProject().install(name);
    test('runs by import and by require', () => assertRuns(project, name));
    for (const [title, options] of Object.entries(environments)) {
      test(`has types under ${title}`, () => assertTypes(project, name, options));
    }
  });
}

test('@erelong/retry brings only core, and source maps that lead to its TypeScript', () => {
  const project = createProject()
    .install('@erelong/retry')
    .write({
      'fail.mjs': `import { backoff } from '@erelong/retry';
      try { backoff({ max: -1 }) } catch (error) { console.log(error.stack) }`,
    });
  assert.deepEqual(readdirSync(join(project.path, 'node_modules/@erelong')), ['core', 'retry']);
  assert.match(
    project.run('node', '--enable-source-maps', 'fail.mjs'),
    /retry\/src\/backoff\.ts:\d+/,
  );
});

for (const { name } of listPackages()) {
  test(`${name} is clean by publint and attw`, async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name)));
    const { messages } = await publint({ pack: { tarball: tarball.buffer }, strict: true });
    assert.deepEqual(messages, []);
    const { problems } = await checkPackage(createPackageFromTarballData(tarball));
    assert.deepEqual(problems, []);
  });
}

test('the umbrella installs and runs from a git URL', () => {
  const project = createProject();
  project.run('npm', 'install', `erelong@git+${pathToFileURL(root)}`);
  assertRuns(project, 'erelong');
  for (const options of Object.values(environments)) assertTypes(project, 'erelong', options);
});
