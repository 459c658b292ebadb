// The two steps of every build: one `tsc` pass over the workspace, then rollup over its output.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { root } from '../workspace/packages.js';

const compiled = join(root, '.build');

/** Where `tsc` put a module, less the extension. */
export const compiledPath = (folder, module) => join(compiled, folder, 'src', module);

export function compile() {
  rmSync(compiled, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, '--project', root], { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}

/** Lets the final source maps lead back to the TypeScript. */
const chainSourceMaps = {
  name: 'chain-source-maps',
  load: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
};

const inlineWorkspace = (extension) => ({
  name: 'inline-workspace',
  resolveId(specifier) {
    const [, folder, subpath] = /^@erelong\/([^/]+)(\/.+)?/.exec(specifier) ?? [];
    return folder && compiledPath(folder, subpath ? `entries${subpath}` : 'index') + extension;
  },
});

function failOnWarning(warning) {
  // An entry may hold only types.
  if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
}

/**
 * Writes `modules` of a package to `dir` as ESM, CommonJS and types for both. A standalone bundle
 * takes in the workspace packages; otherwise they stay imports, and each file stays a file, so that
 * users' bundlers can drop it whole.
 */
export async function bundle({ folder, modules, dir, standalone = false }) {
  rmSync(dir, { recursive: true, force: true });
  const read = (extension, plugin) =>
    rollup({
      input: Object.fromEntries(
        modules.map((module) => [module, compiledPath(folder, module) + extension]),
      ),
      external: (id) => isBuiltin(id) || (!standalone && id.startsWith('@erelong/')),
      plugins: [standalone && inlineWorkspace(extension), plugin],
      treeshake: { moduleSideEffects: false },
      onwarn: failOnWarning,
    });

  const code = await read('.js', chainSourceMaps);
  const types = await read('.d.ts', dts({ respectExternal: true }));
  const output = {
    dir,
    sourcemap: true,
    preserveModules: !standalone,
    preserveModulesRoot: compiledPath(folder, '.'),
    generatedCode: 'es2015',
  };
  await code.write({ ...output, format: 'es', entryFileNames: '[name].js' });
  await code.write({ ...output, format: 'cjs', entryFileNames: '[name].cjs', exports: 'named' });
  for (const extension of ['.d.ts', '.d.cts']) {
    const chunkFileNames = ({ name }) => `types/${basename(name, '.d')}${extension}`;
    await types.write({ dir, entryFileNames: `[name]${extension}`, chunkFileNames });
  }
}

const REQUIRE_FILES = {
  default: (name) => ({
    '.js': `export { default as 'module.exports' } from '${name}.js';`,
    '.cjs': `module.exports = require('${name}.cjs').default;`,
    '.d.cts': `import whole from '${name}.cjs';\nexport = whole;`,
  }),
  marked: (name) => ({
    '.js': `import * as all from '${name}.js';\nconst marked = ${mark('all')};\nexport { marked as 'module.exports' };`,
    '.cjs': `module.exports = ${mark(`require('${name}.cjs')`)};`,
    '.d.cts': `import whole = require('${name}.cjs');\nexport = whole;`,
  }),
};

const mark = (exports) => `Object.defineProperty({ ...${exports} }, '__esModule', { value: true })`;

/** Writes the files by which `require` gives a built module's `default` export, or a `marked` namespace. */
export function exposeToRequire(path, kind) {
  const files = REQUIRE_FILES[kind](`./${basename(path)}`);
  for (const [extension, text] of Object.entries(files)) {
    writeFileSync(`${path}.require${extension}`, `${text}\n`);
  }
}
