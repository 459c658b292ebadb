// Tests compat and bluebird from their tarballs, as programs on the originals load them. Needs a build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { listPackages } from '../workspace/packages.js';
import { createProject, environments, tool } from './consumer.js';

const { entries } = listPackages().find(({ folder }) => folder === 'compat');

/** Runs `file` in each way that this Node can load a package for `require`. */
function outputsOf(project, file) {
  const modes = process.features.require_module ? [[], ['--no-experimental-require-module']] : [[]];
  return [...new Set(modes.map((flags) => project.run('node', ...flags, file)))];
}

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
          load('awaitless').default.chain === load('awaitless').chain,
        );`,
    });
    assert.deepEqual(outputsOf(project, 'shapes.cjs'), ['21 stubbed true true true true true']);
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

describe('@erelong/bluebird, under the name bluebird', () => {
  // cacache 12, the cache of npm 6, uses Bluebird 3's promisify, map, join, using and chain methods.
  const project = createProject().installAll(
    { bluebird: '@erelong/bluebird', cacache: '12.0.4' },
    { bluebird: '$bluebird' },
  );

  test('require gives the class, and the global Promise stays as it is', () => {
    project.write({
      'class.cjs': `const before = [Promise, Object.getOwnPropertyNames(Promise.prototype).join()];
        const Bluebird = require('bluebird');
        const isUntouched = before[0] === Promise && before[1] === Object.getOwnPropertyNames(Promise.prototype).join();
        require('bluebird/v1').delay(2, 1).then((n) => new Bluebird((resolve) => resolve([n])).map(String))
          .then((list) => console.log(list, isUntouched));`,
    });
    assert.deepEqual(outputsOf(project, 'class.cjs'), ["[ '2' ] true"]);
  });

  test('an unhandled rejection does not end the process', () => {
    project.write({
      'unhandled.cjs': `console.error = (...args) => console.log(...args);
        require('bluebird').reject('x');
        process.on('beforeExit', () => console.log('alive'));`,
    });
    assert.equal(project.run('node', 'unhandled.cjs'), 'Unhandled rejection x\nalive');
  });

  for (const [title, options] of Object.entries(environments)) {
    test(`has types under ${title}`, () => {
      const source = `import Bluebird from 'bluebird';
        export const list: Bluebird<string[]> = Bluebird.map([1], (n) => n.toFixed());
        export const outcome: Promise<Bluebird.Inspection<string[]>> = list.reflect();`;
      const compilerOptions = { strict: true, noEmit: true, target: 'es2022', ...options };
      project.write({
        'types.mts': source,
        'types.cts': source,
        'tsconfig.json': { compilerOptions },
      });
      assert.equal(project.run(tool('tsc')), '');
    });
  }

  test('cacache runs on it', () => {
    project.write({
      'cache.cjs': `const cacache = require('cacache');
        const Bluebird = require('bluebird');
        const keys = Array.from({ length: 50 }, (_, index) => 'key ' + index);
        const writes = keys.map((key) => cacache.put('cache', key, key.repeat(99)));
        Bluebird.all(writes).then(async () => {
          await cacache.rm.entry('cache', 'key 0');
          const { verifiedContent, reclaimedCount } = await cacache.verify('cache', { concurrency: 4 });
          const { data } = await cacache.get('cache', 'key 7');
          const missing = await cacache.get('cache', 'key 0').catch({ code: 'ENOENT' }, () => 'gone');
          const folder = await cacache.tmp.withTmp('cache', (path) => path);
          console.log(writes[0] instanceof Bluebird, verifiedContent, reclaimedCount, data.length, missing, require('fs').existsSync(folder));
        });`,
    });
    const { name } = JSON.parse(
      readFileSync(join(project.path, 'node_modules/bluebird/package.json'), 'utf8'),
    );
    assert.equal(name, '@erelong/bluebird');
    assert.deepEqual(outputsOf(project, 'cache.cjs'), ['true 49 1 495 gone false']);
  });
});
