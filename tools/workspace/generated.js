// The files that follow from the source: every manifest, and the umbrella's list of helpers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { isWorkspaceName } from './packages.js';

/** Every module, other than a relative one, that the package's source imports. */
export function importsOf({ path, sources }) {
  const specifiers = sources.flatMap((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(path, 'src', file), 'utf8'));
    return importedFiles.map(({ fileName }) => fileName);
  });
  return [...new Set(specifiers)].filter((name) => !name.startsWith('.')).sort();
}

function conditionsFor(module) {
  const file = `./dist/${module}`;
  return {
    import: { types: `${file}.d.ts`, default: `${file}.js` },
    // With `module-sync`, Node loads the same copy for `require` as for `import`.
    require: { types: `${file}.d.cts`, 'module-sync': `${file}.js`, default: `${file}.cjs` },
  };
}

/** The manifest that a package should have. What is written by hand is carried over. */
export function manifestFor(pkg) {
  const { name, manifest, entries } = pkg;
  const hasMain = entries.some(({ subpath }) => subpath === '.');
  const dependencies = importsOf(pkg).filter(isWorkspaceName);
  return {
    name,
    version: manifest.version ?? '1.0.0',
    description: manifest.description,
    keywords: [...new Set(['async', 'promise', 'erelong', pkg.folder])],
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    engines: { node: '>=20' },
    files: ['dist'],
    ...(hasMain && { main: './dist/index.cjs', types: './dist/index.d.cts' }),
    exports: {
      ...Object.fromEntries(entries.map(({ subpath, module }) => [subpath, conditionsFor(module)])),
      './package.json': './package.json',
    },
    ...(dependencies.length > 0 && {
      dependencies: Object.fromEntries(dependencies.map((other) => [other, 'workspace:^'])),
    }),
    peerDependencies: manifest.peerDependencies,
    peerDependenciesMeta: manifest.peerDependenciesMeta,
    devDependencies: manifest.devDependencies,
  };
}

/** The text of the umbrella's index.ts. */
export function umbrellaFor(packages) {
  return [
    '// Written by `pnpm sync`.',
    "export { default } from './already.js';",
    "export type * from './already-types.js';",
    "export type * from './shared-types.js';",
    ...packages.filter((pkg) => pkg.isHelper).map(({ name }) => `export * from '${name}';`),
    '',
  ].join('\n');
}
