// Tests the packed packages under users' test runners and bundlers. Needs a build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { createProject, tool } from './consumer.js';

const project = createProject().installAll({
  erelong: 'erelong',
  bluebird: '@erelong/bluebird',
  '@rollup/plugin-node-resolve': '16.0.3',
  rollup: '4.71.1',
  vitest: '3.2.4',
  webpack: '5.114.1',
});

// Hours pass in these, so they end only if the fake clock is what the helpers follow.
const timerTest = (advance) => `
  const { deadline, delay, memoize, rateLimit, retry } = require('erelong');
  const HOUR = 3_600_000;
  const log = [];
  const limiter = rateLimit({ limit: 1, interval: 3 * HOUR });
  const cached = memoize(() => log.push('load'), { ttl: 3.5 * HOUR });
  cached();
  delay(HOUR).then(() => log.push('delay'));
  retry({ delay: 2 * HOUR }, ({ attempt }) => (attempt > 1 ? log.push('retry') : Promise.reject()));
  for (const name of ['first', 'second']) limiter.run(() => log.push(name));
  deadline(new Promise(() => {}), 4 * HOUR).catch(({ name }) => log.push(name));
  for (let hour = 0; hour <= 4; hour++) {
    await ${advance}(hour && HOUR);
    log.push(hour);
  }
  await cached();
  require('node:assert').equal(log.join(' '), 'load first 0 delay 1 retry 2 second 3 TimeoutError 4 load');`;

test("a CommonJS Jest project, with no transform, and Jest's fake timers", () => {
  project.write({
    'jest.config.json': { transform: {}, testMatch: ['**/*.jest.js'] },
    'timers.jest.js': `
      test('timers', async () => { jest.useFakeTimers(); ${timerTest('jest.advanceTimersByTimeAsync')} });
      test('bluebird', async () => { jest.useRealTimers(); expect(await require('bluebird').map([1], String)).toEqual(['1']); });`,
  });
  assert.equal(JSON.parse(project.run(tool('jest'), '--json')).numPassedTests, 2);
});

test("Vitest's fake timers", () => {
  project.write({
    'timers.vitest.test.js': `import { test, vi } from 'vitest';
      test('timers', async () => { vi.useFakeTimers(); ${timerTest('vi.advanceTimersByTimeAsync')} });`,
  });
  const report = project.run('node_modules/.bin/vitest', 'run', '--reporter=json', 'timers.vitest');
  assert.equal(JSON.parse(report).numPassedTests, 1);
});

test('a production bundle has no warnings in it, and any other has', () => {
  const bundle = (mode) =>
    buildSync({
      stdin: { contents: "export { map } from 'erelong'", resolveDir: project.path },
      define: { 'process.env.NODE_ENV': `"${mode}"` },
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles[0].text;
  const hasWarnings = (mode) => /stopOnError|console\.warn/.test(bundle(mode));
  assert.deepEqual(['production', 'development'].map(hasWarnings), [false, true]);
});

test("node:test's mock timers", () => {
  project.write({
    'timers.node.js': `require('node:test')('timers', async ({ mock }) => {
      mock.timers.enable({ apis: ['setTimeout', 'Date'] });
      const advance = (ms) => (mock.timers.tick(ms), new Promise(setImmediate));
      ${timerTest('advance')}
    });`,
  });
  assert.match(project.run('node', '--test-reporter=tap', 'timers.node.js'), /^# pass 1$/m);
});

const bundlers = {
  esbuild: (entry) => project.run(tool('esbuild'), entry, '--bundle', '--outfile=out.cjs'),
  rollup: (entry) =>
    project.run(
      'node_modules/.bin/rollup',
      entry,
      '--plugin=node-resolve',
      '--format=iife',
      '--file=out.cjs',
    ),
  webpack(entry) {
    const config = {
      mode: 'production',
      entry: `./${entry}`,
      output: { path: project.path, filename: 'out.cjs' },
    };
    project.run(
      'node',
      '-e',
      `require('webpack')(${JSON.stringify(config)}, (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString(); })`,
    );
  },
};

for (const [name, bundle] of Object.entries(bundlers)) {
  test(`${name} keeps of the umbrella only what is imported`, () => {
    const [direct, viaUmbrella] = ['@erelong/retry', 'erelong'].map((from) => {
      project.write({
        'entry.mjs': `import { retry } from '${from}'; retry(({ attempt }) => attempt).then(console.log);`,
      });
      bundle('entry.mjs');
      assert.equal(project.run('node', 'out.cjs'), '1');
      return readFileSync(join(project.path, 'out.cjs'), 'utf8');
    });
    assert.ok(
      viaUmbrella.length <= direct.length + 32,
      `${viaUmbrella.length} against ${direct.length}`,
    );
    // Words from the engine, the scheduler and other helpers.
    assert.doesNotMatch(viaUmbrella, /fail-fast|tryAcquire|TimeoutError/);
  });
}

for (const name of ['esbuild', 'webpack']) {
  test(`${name} gives the Bluebird class for require`, () => {
    project.write({
      'entry.cjs': `new (require('bluebird'))((resolve) => resolve([1])).map(String).then(console.log);`,
    });
    bundlers[name]('entry.cjs');
    assert.equal(project.run('node', 'out.cjs'), "[ '1' ]");
  });
}
