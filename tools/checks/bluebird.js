// Tests bluebird from its tarball, aliased in under real packages. Needs a build.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { createProject, environments, outputsOf, tool } from './consumer.js';

describe('@erelong/bluebird, under the name bluebird', () => {
  // cacache 12, the cache of npm 6, uses Bluebird 3's promisify, map, join, using and chain methods.
  const project = createProject().installAll(
    {
      bluebird: '@erelong/bluebird',
      erelong: 'erelong',
      cacache: '12.0.4',
      mammoth: '1.6.0',
      request: '2.88.2',
      'request-promise': '4.2.6',
      sequelize: '5.22.5',
      'pg-mem': '3.0.5',
    },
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

  cpSync(new URL('on-bluebird', import.meta.url), project.path, { recursive: true });
  const programs = {
    'global-promise': '[ 2, 4 ] 3 TimeoutError true',
    'request-promise': 'true hello cancelled closed',
    mammoth: 'true <p>Hello</p>',
    sequelize: "true [ 'Ada', 'Grace' ] undone",
  };
  for (const [name, output] of Object.entries(programs)) {
    test(`${name} works on it`, () =>
      assert.deepEqual(outputsOf(project, `${name}.cjs`), [output]));
  }

  test('a bare import compiles with lib ES2020, declarations checked', () => {
    const compilerOptions = { strict: true, noEmit: true, module: 'node16', types: [] };
    project.write({
      'bare.mts': "import 'bluebird';\nexport { default } from 'bluebird';",
      'bare.cts':
        "import Bluebird = require('bluebird');\nexport const one: Bluebird<number> = Bluebird.resolve(1);",
      'bare.json': {
        compilerOptions: { ...compilerOptions, target: 'es2020', lib: ['es2020'] },
        files: ['bare.mts', 'bare.cts'],
      },
    });
    assert.equal(project.run(tool('tsc'), '--project', 'bare.json'), '');
  });
});
