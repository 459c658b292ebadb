// Breaks core on purpose, one way at a time, and fails unless the contract suite notices each.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '../workspace/packages.js';

const RUN = 'collection/run.ts';
const LINK = 'abort/link.ts';

// [what goes wrong, file, text, replacement]
const sabotages = [
  ['one task too many', RUN, 'inUse < this', 'inUse <= this'],
  [
    'work begins after a stop',
    'streams/source.ts',
    "this.state = 'ended';\n    this.#input",
    'this.#input',
  ],
  ['the source is left open', 'streams/iteration.ts', 'this.#iterator.return?.()', 'undefined'],
  ['running tasks are not told to stop', RUN, 'slot.link!.abort(this.#failure?.error);', ''],
  ['drain does not wait', RUN, "errors === 'drain'", 'errors === 0'],
  ['the abort listener stays', LINK, 'this.#unsubscribe?.();', 'void 0;'],
  ['the real end does not flow up', LINK, 'this.#releaseParent ??= this.parent.hold()', 'void 0'],
  [
    'every item waits at the limiter',
    'collection/limiter.ts',
    'index === passed && !suspense',
    '!suspense',
  ],
  ['items that hang keep every slot', RUN, 'LINGER_MS = 5000', 'LINGER_MS = Infinity'],
  ['synchronous items recurse', RUN, 'if (this.#isPumping) return;', ''],
  [
    'promised items go unobserved',
    'streams/source.ts',
    'this.#observe((this.#copy = [...input]))',
    'this.#copy = [...input]',
  ],
  ['long waits fire at once', 'time/timer.ts', '2 ** 31 - 1', 'Infinity'],
  ['newcomers jump the line', 'scheduler/throttle.ts', '!this.waiting && ', ''],
];

const copy = join(root, '.build/sabotaged');
const jest = createRequire(import.meta.url).resolve('jest/bin/jest');

function runSuite(file, text, replacement) {
  cpSync(join(root, 'packages/core/src'), copy, { recursive: true });
  if (file) {
    const source = readFileSync(join(copy, file), 'utf8');
    if (!source.includes(text)) throw new Error(`${file} no longer contains: ${text}`);
    writeFileSync(join(copy, file), source.replaceAll(text, replacement));
  }
  const args = ['packages/(map|delay|concurrent)/', '-t', 'keeps the contract', '--json', '-i'];
  const { stdout } = spawnSync(process.execPath, [jest, ...args], {
    cwd: root,
    env: { ...process.env, ERELONG_CORE: copy },
    maxBuffer: Infinity,
  });
  rmSync(copy, { recursive: true });
  return JSON.parse(stdout);
}

// Otherwise a copy that cannot run at all would pass for a sabotage that was noticed.
const intact = runSuite();
if (!intact.success || intact.numPassedTests === 0) throw new Error('The suite fails as it is');

for (const [title, ...change] of sabotages) {
  const { numFailedTests } = runSuite(...change);
  console.log(`${numFailedTests > 0 ? 'noticed' : 'MISSED '} ${title} (${numFailedTests} failing)`);
  if (numFailedTests === 0) process.exitCode = 1;
}
