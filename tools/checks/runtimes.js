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

// Each is a package on npm that holds the program of its name.
const RUNTIMES = [
  ['node', '20.20.2'],
  ['node', '22.23.3'],
  ['node', '24.21.0'],
  ['bun', '1.5.0'],
  ['deno', '2.9.6', 'run', '--allow-read', '--allow-env'],
];

const project = createProject({ 'package.json': { private: true, type: 'module' } }).install(
  ...PACKAGES,
);
cpSync(new URL('runtimes', import.meta.url), project.path, { recursive: true });

for (const [name, version, ...args] of RUNTIMES) {
  test(`${name} ${version}`, () => {
    const { path } = createProject().installAll({ [name]: version });
    const { count, ...outcome } = JSON.parse(
      project.run(join(path, 'node_modules/.bin', name), ...args, 'server-side.js'),
    );
    assert.deepEqual(outcome, { version: `${name} ${version}`, failures: [] });
    assert.ok(count > 20);
  });
}

/** A page that loads the packages as they are, with no bundler. */
async function openPage(t) {
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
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
