// Holds the READMEs and docs to their word: examples compile and run, and links lead somewhere. Needs a build.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { listPackages, readJson, root } from '../workspace/packages.js';
import { createProject, environments, run, tool } from './consumer.js';

const read = (page) => readFileSync(join(root, page), 'utf8');
const pages = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '*.md')
  .split('\n')
  .filter((page) => !/^api\/|CHANGELOG/.test(page));

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/(<!-- needs a server -->\s+)?^```ts\n(.*?)^```/gms)].map(
    ([, needsServer, code], index) => ({
      file: `${page.replace(/\W/g, '-')}-${index + 1}`,
      needsServer,
      code,
    }),
  ),
);

// The libraries that the examples name, in the versions that the benchmark runs.
const peers = readJson(join(root, 'tools/bench/package.json')).dependencies;
const named = Object.entries(peers).filter(([name]) =>
  examples.some(({ code }) => code.includes(`from '${name.replace('@types/', '')}'`)),
);
const project = createProject().installAll({
  ...Object.fromEntries(named),
  ...Object.fromEntries(listPackages().map(({ name }) => [name, name])),
});

test('every example compiles', () => {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    skipLibCheck: true,
    ...environments['node16, without the DOM'],
    lib: ['esnext'],
  };
  project.write({
    'tsconfig.json': { compilerOptions },
    ...Object.fromEntries(examples.map(({ file, code }) => [`${file}.mts`, code])),
  });
  assert.ok(examples.length > listPackages().length);
  assert.equal(project.run(tool('tsc')), '');
});

const squeeze = (text) => text.replace(/\s/g, '');

for (const { file, code } of examples.filter(({ needsServer }) => !needsServer)) {
  test(`${file} runs, and prints what its comments say`, () => {
    const output = project.run('node', `${file}.mjs`);
    for (const [, printed] of code.matchAll(/console\.log\(.*; \/\/ (.*)/g)) {
      assert.ok(squeeze(output).includes(squeeze(printed)), `${printed} is not in:\n${output}`);
    }
  });
}

test('every link within the repository leads somewhere', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const leadsSomewhere = (page, link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!anchor) return existsSync(join(root, target));
    const text = read(target.endsWith('.md') ? target : join(target, 'README.md'));
    return [...text.matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  };
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```/gms, '')
        .matchAll(/\]\((?!https?:)(.*?)\)/g),
    ]
      .filter(([, link]) => !leadsSomewhere(page, link))
      .map(([, link]) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});

test('the README lists every package', () => {
  const readme = read('README.md');
  assert.deepEqual(
    listPackages().filter(
      ({ folder, isHelper }) => isHelper && !readme.includes(`(packages/${folder})`),
    ),
    [],
  );
});
