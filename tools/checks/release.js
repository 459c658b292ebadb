// Rehearses a release of the last commit, in a clone, against a throwaway registry on loopback.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, test } from 'node:test';
import { listPackages, readJson, root } from '../workspace/packages.js';
import { createProject, tool } from './consumer.js';

/** Starts a registry that knows of no other, and gives its URL. */
async function startRegistry() {
  const home = createProject().installAll({ verdaccio: '6.5.2' });
  const config = {
    self_path: home.path,
    storage: join(home.path, 'storage'),
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stderr', level: 'fatal' },
    web: { enable: false },
  };
  const script = `require('verdaccio').runServer(${JSON.stringify(config)}).then((server) =>
    server.listen(0, '127.0.0.1', () => console.log('port', server.address().port)))`;
  const child = spawn(process.execPath, ['-e', script], {
    cwd: home.path,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  after(() => child.kill());
  for await (const line of createInterface(child.stdout)) {
    if (line.startsWith('port ')) return `http://127.0.0.1:${line.slice(5)}/`;
  }
  throw new Error('The registry did not start');
}

const registry = await startRegistry();

/** A way to run commands in `project` that talk to that registry alone. */
function pointedAtRegistry(project) {
  project.write({
    '.npmrc': `registry=${registry}\n@erelong:registry=${registry}\n${registry.slice('http:'.length)}:_authToken=rehearsal\n`,
  });
  const settings = [
    `npm_config_registry=${registry}`,
    `NPM_CONFIG_REGISTRY=${registry}`,
    `npm_config_cache=${project.path}/.cache`,
  ];
  const run = (...command) => project.run('env', ...settings, ...command);
  for (const manager of ['npm', tool('pnpm')])
    assert.equal(run(manager, 'config', 'get', 'registry'), registry);
  return run;
}

function cloneAt(commit) {
  const project = createProject();
  project.run('git', 'init', '--quiet', '--initial-branch=main');
  project.run('git', 'fetch', '--quiet', '--update-shallow', root, 'HEAD');
  project.run('git', 'reset', '--quiet', '--hard', commit);
  project.run('npm', 'run', 'setup');
  return project;
}

const clone = cloneAt('FETCH_HEAD');
const inClone = pointedAtRegistry(clone);

// A user who installed these helpers on core 1, before the release that is rehearsed.
const CORE_1_RELEASE = 'bc41700';
const INSTALLED = ['@erelong/map', '@erelong/retry', '@erelong/semaphore'];
const filters = ['@erelong/core', ...INSTALLED].map((name) => `--filter=${name}`);
pointedAtRegistry(cloneAt(CORE_1_RELEASE))(tool('pnpm'), ...filters, 'publish', '--no-git-checks');
const upgrading = createProject({
  'use.mjs': readFileSync(new URL('mixed-versions.js', import.meta.url), 'utf8'),
});
const inUpgrading = pointedAtRegistry(upgrading);
inUpgrading('npm', 'install', '--no-audit', '--save-exact', ...INSTALLED);

const versions = () =>
  Object.fromEntries(
    listPackages().map(({ name, folder }) => [
      name,
      readJson(join(clone.path, 'packages', folder, 'package.json')).version,
    ]),
  );

/** Applies a changeset for @erelong/retry, and gives the packages that get a new version. */
function bump(kind) {
  const before = versions();
  clone.write({
    '.changeset/rehearsal.md': `---\n'@erelong/retry': ${kind}\n---\n\nA rehearsal.\n`,
  });
  inClone('npm', 'run', 'release:version');
  return Object.entries(versions())
    .filter(([name, version]) => version !== before[name])
    .map(([name]) => name);
}

const publish = () =>
  [
    ...inClone('npm', 'run', 'release:publish', '--', '--no-git-tag')
      .split('published successfully')
      .at(-1)
      .matchAll(/(\S*erelong\S*)@\d/g),
  ].map(([, name]) => name);

test('a release publishes every package', () => {
  // Whatever changesets are waiting go out with it.
  inClone('npm', 'run', 'release:version');
  assert.deepEqual(publish().sort(), Object.keys(versions()).sort());
});

test('helpers on core 1 and new ones pass contexts and limiters between them', () => {
  const added = ['deadline', 'for-each', 'mutex', 'policy'].map((name) => `@erelong/${name}`);
  inUpgrading('npm', 'install', '--no-audit', '--prefer-online', ...added);
  const tree = inUpgrading('npm', 'ls', '--depth=9');
  assert.match(tree, /@erelong\/core@1\./);
  assert.ok(tree.includes(`@erelong/core@${versions()['@erelong/core']}`), tree);
  assert.equal(upgrading.run('node', 'use.mjs'), 'all held');
});

test('a minor change to one helper releases that helper alone', () => {
  assert.deepEqual(bump('minor'), ['@erelong/retry']);
  assert.deepEqual(publish(), ['@erelong/retry']);
});

for (const [manager, ...install] of [
  ['npm', 'install', '--no-audit'],
  [tool('pnpm'), 'add', '--store-dir=.store', '--cache-dir=.cache'],
]) {
  for (const name of ['@erelong/retry', 'erelong']) {
    test(`${install[0]} ${name}`, () => {
      const project = createProject({
        'use.mjs': `import { retry } from '${name}';
          console.log(await retry({ delay: 1 }, ({ attempt }) => (attempt < 3 ? Promise.reject() : attempt)));`,
      });
      const run = pointedAtRegistry(project);
      run(manager, ...install, name);
      assert.equal(project.run('node', 'use.mjs'), '3');
      const tree = run(manager, 'ls', '--depth=9');
      assert.match(tree, new RegExp(`@erelong/retry[@ ]${versions()['@erelong/retry']}`));
      assert.equal(tree.includes('@erelong/map'), name === 'erelong');
    });
  }
}

test('bluebird installs as an alias', () => {
  const project = createProject();
  pointedAtRegistry(project)('npm', 'install', '--no-audit', 'bluebird@npm:@erelong/bluebird');
  assert.ok(readdirSync(join(project.path, 'node_modules')).includes('@erelong'));
  assert.equal(
    project.run('node', '-e', "require('bluebird').map([1], String).then(console.log)"),
    "[ '1' ]",
  );
});

test('a major change also bumps what depends on the helper, and nothing else', () => {
  const dependents = listPackages().filter(
    ({ manifest }) => manifest.dependencies?.['@erelong/retry'],
  );
  assert.deepEqual(
    bump('major').sort(),
    ['@erelong/retry', ...dependents.map(({ name }) => name)].sort(),
  );
});
