// Runs the checks on Node, Bun or Deno. The process must then end by itself.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { contextChecks, runChecks } from './behaviour.js';

const require = createRequire(import.meta.url);
const requireChecks = [
  ['require gives the helpers', [1], () => require('erelong').map([0], (n) => n + 1)],
  [
    'require gives the Bluebird class',
    1,
    () => new (require('@erelong/bluebird'))((resolve) => resolve(1)),
  ],
];

const { bun, deno, node } = process.versions;
const version = (bun && `bun ${bun}`) || (deno && `deno ${deno}`) || `node ${node}`;
const outcome = await runChecks([...contextChecks(new AsyncLocalStorage()), ...requireChecks]);
console.log(JSON.stringify({ version, ...outcome }));
