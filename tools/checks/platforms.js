// Runs the packed packages on the platforms that take a bundle. Needs a build.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { createProject } from './consumer.js';

const project = createProject().installAll({
  erelong: 'erelong',
  '@erelong/bluebird': '@erelong/bluebird',
  '@erelong/compat': '@erelong/compat',
  '@babel/core': '7.29.21',
  '@react-native/babel-preset': '0.89.1',
  // What React Native installs as its AbortController.
  'abort-controller': '3.0.0',
  workerd: '1.20261211.1',
});
cpSync(new URL('runtimes', import.meta.url), project.path, { recursive: true });
const load = createRequire(join(project.path, 'package.json'));

const bundle = (file, options) =>
  buildSync({ entryPoints: [join(project.path, file)], bundle: true, write: false, ...options })
    .outputFiles[0].text;

test("React Native's Babel preset and globals", async () => {
  const { code } = load('@babel/core').transformSync(bundle('react-native.js', { format: 'cjs' }), {
    cwd: project.path,
    filename: 'bundle.js',
    presets: [['@react-native/babel-preset', { enableBabelRuntime: false }]],
  });
  const module = {};
  const { AbortController, AbortSignal } = load('abort-controller');
  const timers = { setTimeout, clearTimeout, queueMicrotask, performance };
  // Two checks bring their own input of these kinds. The helpers do not use them.
  const inputs = { ReadableStream, EventTarget, Event };
  runInNewContext(code, { module, console, AbortController, AbortSignal, ...timers, ...inputs });
  const { count, failures } = await module.exports.run();
  assert.deepEqual([...failures], []);
  assert.ok(count > 10);
});

test('Cloudflare Workers', async (t) => {
  project.write({
    'worker.bundle.js': bundle('worker.js', { format: 'esm' }),
    'worker.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (
          modules = [(name = "main", esModule = embed "worker.bundle.js")],
          compatibilityDate = "2026-01-01"
        ))],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]
      );`,
  });
  const workerd = spawn(load('workerd').default, ['serve', 'worker.capnp', '--control-fd=3'], {
    cwd: project.path,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  t.after(() => workerd.kill('SIGKILL'));
  const { value } = await createInterface(workerd.stdio[3])[Symbol.asyncIterator]().next();
  const ask = async (path) => {
    const url = `http://127.0.0.1:${JSON.parse(value).port}${path}`;
    return (await fetch(url, { signal: AbortSignal.timeout(20_000) })).json();
  };

  const { count, failures } = await ask('/checks');
  assert.deepEqual(failures, []);
  assert.ok(count > 10);

  const starts = (await Promise.all(['/rate', '/rate', '/rate', '/rate'].map(ask))).sort();
  assert.ok(
    starts.slice(1).every((start, index) => start - starts[index] >= 200),
    String(starts),
  );
});
