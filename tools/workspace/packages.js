// What is in the workspace, as the build and the checks need to know it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const NOT_HELPERS = ['core', 'erelong', 'compat', 'bluebird', 'redis'];

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

export const isWorkspaceName = (name) => name === 'erelong' || name.startsWith('@erelong/');

/**
 * The public paths of a package: src/index.ts, and every file under src/entries. An entries.json
 * beside the manifest can give paths a second name (`aliases`), and name those for which `require`
 * gives the default export itself (`requireDefault`). Under `requireMarked`, it gives an object with
 * `__esModule`, as Babel's output has. All three also cover the paths below the one named.
 */
function entriesOf(path, sources) {
  const file = join(path, 'entries.json');
  const {
    aliases = {},
    requireDefault = [],
    requireMarked = [],
  } = existsSync(file) ? readJson(file) : {};
  const entries = sources.flatMap((source) => {
    const module = source.slice(0, -'.ts'.length);
    const subpath = module === 'index' ? '.' : module.replace(/^entries\//, './');
    if (subpath === module) return [];
    const isIn = (bases) => bases.some((base) => `${subpath}/`.startsWith(`${base}/`));
    const required = isIn(requireDefault) ? 'default' : isIn(requireMarked) ? 'marked' : undefined;
    return [{ subpath, module, required }];
  });
  return { entries, aliases };
}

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
    ...entriesOf(path, sources),
  };
}

export function listPackages() {
  return readdirSync(join(root, 'packages'))
    .filter((folder) => existsSync(join(root, 'packages', folder, 'src')))
    .sort()
    .map(readPackage);
}
