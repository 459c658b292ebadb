// The files that follow from the source: every manifest, and the umbrella's list of helpers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { isWorkspaceName } from './packages.js';

/** Every package or built-in module that the package's source imports. */
export function importsOf({ path, sources }) {
  const specifiers = sources.flatMap((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(path, 'src', file), 'utf8'));
    return importedFiles.map(({ fileName }) => fileName.replace(/^(@[^/]+\/[^/]+)\/.*/, '$1'));
  });
  return [...new Set(specifiers)].filter((name) => !name.startsWith('.')).sort();
}

/** The files, less their extension, that `import` and `require` get for an entry. */
function filesOf({ module, required }) {
  const imported = `./dist/${module}`;
  return { imported, required: required ? `${imported}.require` : imported };
}

function conditionsFor(entry) {
  const { imported, required } = filesOf(entry);
  return {
    import: { types: `${imported}.d.ts`, default: `${imported}.js` },
    // With `module-sync`, Node loads the same copy for `require` as for `import`.
    require: {
      types: `${required}.d.cts`,
      'module-sync': `${required}.js`,
      default: `${required}.cjs`,
    },
  };
}

/** Each public path with its entry. One pattern stands for all the entries in a folder. */
function pathsOf({ entries, aliases }) {
  const toPattern = (path) => path.replace(/^([^/]+\/[^/]+\/).+/, '$1*');
  const paths = new Map(
    entries.map((entry) => [
      toPattern(entry.subpath),
      { ...entry, module: toPattern(entry.module) },
    ]),
  );
  for (const [alias, target] of Object.entries(aliases)) {
    for (const end of ['', '/*']) {
      if (paths.has(target + end)) paths.set(alias + end, paths.get(target + end));
    }
  }
  return [...paths];
}

/** The manifest that a package should have. What is written by hand is carried over. */
export function manifestFor(pkg) {
  const { name, manifest } = pkg;
  const paths = pathsOf(pkg);
  const main = paths.find(([subpath]) => subpath === '.')?.[1];
  // For TypeScript's `node10` resolution, which does not read `exports`.
  const oldTypePaths = paths
    .filter(([subpath]) => subpath !== '.')
    .map(([subpath, entry]) => [subpath.slice(2), [`${filesOf(entry).required}.d.cts`]]);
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
    ...(main && {
      main: `${filesOf(main).required}.cjs`,
      types: `${filesOf(main).required}.d.cts`,
    }),
    ...(oldTypePaths.length > 0 && { typesVersions: { '*': Object.fromEntries(oldTypePaths) } }),
    exports: {
      ...Object.fromEntries(paths.map(([subpath, entry]) => [subpath, conditionsFor(entry)])),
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
    "export type * from '@erelong/core/already';",
    "export type * from './shared-types.js';",
    ...packages.filter((pkg) => pkg.isHelper).map(({ name }) => `export * from '${name}';`),
    '',
  ].join('\n');
}
