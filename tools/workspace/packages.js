// What is in the workspace, as the build and the checks need to know it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const NOT_HELPERS = ['core', 'erelong', 'compat', 'bluebird', 'redis'];

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

export const isWorkspaceName = (name) => name === 'erelong' || name.startsWith('@erelong/');

function readPackage(folder) {
  const path = join(root, 'packages', folder);
  const files = readdirSync(join(path, 'src'), { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => file.endsWith('.ts'))
    .sort();
  const isTest = (file) => /\.test(-d)?\.ts$/.test(file);
  const sources = files.filter((file) => !isTest(file));
  const manifestPath = join(path, 'package.json');
  return {
    folder,
    path,
    name: folder === 'erelong' ? folder : `@erelong/${folder}`,
    isHelper: !NOT_HELPERS.includes(folder),
    manifest: existsSync(manifestPath) ? readJson(manifestPath) : {},
    sources,
    tests: files.filter(isTest),
    // Each public path with its module: src/index.ts, and one for every file in src/entries.
    entries: sources.flatMap((file) => {
      const module = file.slice(0, -'.ts'.length);
      if (module === 'index') return [{ subpath: '.', module }];
      const [, subpath] = /^entries\/(.+)/.exec(module) ?? [];
      return subpath ? [{ subpath: `./${subpath}`, module }] : [];
    }),
  };
}

export function listPackages() {
  return readdirSync(join(root, 'packages'))
    .filter((folder) => existsSync(join(root, 'packages', folder, 'src')))
    .sort()
    .map(readPackage);
}
