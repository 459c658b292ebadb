// Tests compat from its tarball, as programs on the originals load it. Needs a build.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { listPackages } from '../workspace/packages.js';
import { createProject, environments, outputsOf, tool } from './consumer.js';

const { entries } = listPackages().find(({ folder }) => folder === 'compat');

describe('@erelong/compat', () => {
  const project = createProject().install('@erelong/compat');
  const paths = [
    ...entries.map(({ subpath }) => subpath.slice(2)),
    ...['already/es5', 'awaity/esm', 'awaity/esm/map', 'awaity/esm/fp', 'awaity/esm/fp/map'],
  ];

  test('every path loads, with types, by import and by require', () => {
    const imports = paths.map(
      (path, index) => `export * as m${index} from '@erelong/compat/${path}';`,
    );
    const requires = paths.map(
      (path, index) => `export import m${index} = require('@erelong/compat/${path}');`,
    );
    project.write({
      'all.mts': imports.join('\n'),
      'all.cts': requires.join('\n'),
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          target: 'es2022',
          ...environments['node16, without the DOM'],
        },
      },
    });
    assert.equal(project.run(tool('tsc')), '');
    assert.equal(project.run('node', 'all.mjs'), '');
    assert.deepEqual(outputsOf(project, 'all.cjs'), ['']);
  });

  test('require gives what the original gives', () => {
    project.write({
      'shapes.cjs': `const load = (path) => require('@erelong/compat/' + path);
        const the = load('await-the');
        the.wait = 'stubbed';
        console.log(
          Object.keys(the).length, the.wait,
          load('promtie/each') === load('promtie').each,
          load('await-the/lib/while') === the.while,
          load('async-magic/lib/promisify-all') === load('async-magic').promisifyAll,
          load('awaity/esm/fp/map').default === load('awaity/fp').map,
          ['awaity', 'awaity/fp', 'awaity/map'].every((path) => load(path).__esModule),
          load('awaitless').default.chain === load('awaitless').chain,
        );`,
    });
    assert.deepEqual(outputsOf(project, 'shapes.cjs'), [
      '21 stubbed true true true true true true',
    ]);
  });

  const libraries = paths.filter((path) => !path.includes('/'));
  for (const library of libraries) {
    test(`${library} loads none of the others`, () => {
      const { metafile } = buildSync({
        stdin: { contents: `export * from '@erelong/compat/${library}'`, resolveDir: project.path },
        absWorkingDir: project.path,
        bundle: true,
        platform: library === 'then-utils' ? 'node' : 'browser',
        write: false,
        metafile: true,
      });
      const folders = Object.keys(metafile.inputs).map(
        (file) => /compat\/dist\/(?:entries\/)?([^/.]+)/.exec(file)?.[1],
      );
      assert.deepEqual(
        libraries.filter((other) => folders.includes(other)),
        [library],
      );
    });
  }
});
