// Starts a new helper: pnpm new <kebab-name> "<description>"
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { camelCase, readJson, root } from './packages.js';

const [folder = '', description] = process.argv.slice(2);
const path = join(root, 'packages', folder);

function refuse(message) {
  console.error(message);
  process.exit(2);
}

if (!/^[a-z]+(-[a-z]+)*$/.test(folder) || !description) {
  refuse('Usage: pnpm new <kebab-name> "<description>"');
}
if (existsSync(path)) refuse(`packages/${folder} exists already`);

const name = camelCase(folder);
const files = {
  'package.json': JSON.stringify({ description }),
  'README.md': `# @erelong/${folder}

${description}

\`\`\`ts
import { ${name} } from '@erelong/${folder}';

await ${name}(() => 'done');
\`\`\`

| option   | default | meaning                        |
| -------- | ------- | ------------------------------ |
| \`signal\` |         | Rejects the call when aborted. |
`,
  'src/index.ts': `import {
  checkFunction,
  checkOptions,
  runTask,
  type SignalOptions,
  type Task,
} from '@erelong/core';

/** ${description} */
export function ${name}<R>(task: Task<R>, options?: SignalOptions): Promise<R> {
  checkFunction('${name}', 'task', task);
  const { signal } = checkOptions('${name}', options);
  return runTask(task, signal);
}
`,
  'src/index.test.ts': `import { contract } from '#testing';
import { ${name} } from './index.js';

contract('${name}', {
  task: (task, signal) => ${name}(task, { signal }),
  misuse: [[() => ${name}(1), 'task', '1']],
});
`,
  'src/index.test-d.ts': `import { expectTypeOf } from 'expect-type';
import { ${name} } from './index.js';

expectTypeOf(${name}(() => 1)).toEqualTypeOf<Promise<number>>();
`,
};

for (const [file, text] of Object.entries(files)) {
  mkdirSync(dirname(join(path, file)), { recursive: true });
  writeFileSync(join(path, file), text);
}

const budgetsPath = join(root, 'tools/checks/size-budgets.json');
const budgets = Object.entries({ ...readJson(budgetsPath), [name]: 1000 }).sort();
writeFileSync(budgetsPath, `${JSON.stringify(Object.fromEntries(budgets), null, 2)}\n`);

execFileSync(process.execPath, [join(root, 'tools/workspace/check.js'), '--fix'], {
  stdio: 'inherit',
});
console.log(`Made packages/${folder}. Run \`pnpm install\` to link it.`);
