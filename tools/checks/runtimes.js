// Runs the packed packages on every runtime that they claim. Needs a build, and Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { closureOf, createProject } from './consumer.js';

const PACKAGES = ['erelong', '@erelong/bluebird', '@erelong/compat'];

const RUNTIMES = [
  ['node', '20'],
  ['node', '22'],
  ['node', '24'],
  ['bun', '1.5.0'],
  ['deno', '2.9.6', 'run', '--allow-read', '--allow-env'],
];

const onPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** Gives the path of a runtime. Bun and Deno are on npm from their makers, but Node only from a third party. */
function install(name, version) {
  const home = createProject();
  if (name !== 'node' || !onPath('micromamba'))
    return join(home.installAll({ [name]: version }).path, 'node_modules/.bin', name);
  const prefix = join(home.path, 'env');
  home.run('micromamba', 'create', '-y', '-p', prefix, '-c', 'conda-forge', `nodejs=${version}`);
  return join(prefix, 'bin/node');
}

const project = createProject({ 'package.json': { private: true, type: 'module' } }).install(
  ...PACKAGES,
);
cpSync(new URL('runtimes', import.meta.url), project.path, { recursive: true });

for (const [name, version, ...args] of RUNTIMES) {
  test(`${name} ${version}`, () => {
    const output = project.run(install(name, version), ...args, 'server-side.js');
    const { count, failures, version: ranOn } = JSON.parse(output);
    assert.ok(`${ranOn}.`.startsWith(`${name} ${version}.`), `It ran on ${ranOn}`);
    assert.deepEqual(failures, []);
    assert.ok(count > 20);
  });
}

/** A page that loads the packages as they are, with no bundler. */
async function openPage(t) {
  const executablePath = process.env.CHROMIUM ?? onPath('chromium');
  assert.ok(executablePath, 'Install Chromium, or set CHROMIUM to the path of a browser like it.');

  const imports = Object.fromEntries(
    PACKAGES.flatMap(closureOf).map((name) => [name, `/node_modules/${name}/dist/index.js`]),
  );
  imports['@erelong/compat/await-the'] = '/node_modules/@erelong/compat/dist/entries/await-the.js';
  const server = createServer(async ({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    response.end(
      isScript
        ? await readFile(join(project.path, url))
        : `<script type="importmap">${JSON.stringify({ imports })}</script>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath });
  t.after(() => browser.close().then(() => server.close()));
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

test('Chromium', async (t) => {
  const page = await openPage(t);
  const { count, failures } = await page.evaluate(async () =>
    (await import('/behaviour.js')).runChecks(),
  );
  assert.deepEqual(failures, []);
  assert.ok(count > 10);
});

test('in Chromium, chunks keep a page drawing where a plain map freezes it', async (t) => {
  const page = await openPage(t);
  const measure = async (options) => {
    const drawn = await page.evaluate(
      async (given) => (await import('/responsiveness.js')).framesDuring(given),
      options,
    );
    t.diagnostic(`${JSON.stringify(options)}: ${JSON.stringify(drawn)}`);
    return drawn;
  };
  const frozen = await measure({});
  assert.equal(frozen.frames, 0);
  for (const chunk of [50, 'idle']) {
    const { frames, longestGap } = await measure({ chunk });
    assert.ok(frames >= 5 && longestGap < frozen.longestGap / 2);
  }
});
