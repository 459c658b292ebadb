import * as fs from 'node:fs/promises';
import { extname, join, parse, sep } from 'node:path';
import { flatMap } from '@erelong/flat-map';

export { readFile, rename as mv, writeFile } from 'node:fs/promises';

/** The options of `readdir`. */
export interface ReaddirOptions {
  /** Whether to list what is in folders too. Default: false. */
  recursive?: boolean | undefined;
  /** The encoding of the names. Default: `'utf8'`. */
  encoding?: BufferEncoding | undefined;
}

/** Removes a file, or a folder with all that is in it. A symbolic link is removed, never followed. */
export async function rmrf(path: string): Promise<void> {
  // With a slash at its end, the path of a link would name the folder that it leads to.
  const { root } = parse(path);
  while (path.length > root.length && ['/', sep].includes(path.at(-1)!)) path = path.slice(0, -1);
  await fs.rm(path, { recursive: true, force: true });
}

/** Makes a folder, and the folders above it that are missing. */
export async function mkdirp(path: string): Promise<void> {
  await fs.mkdir(path, { recursive: true });
}

/** The paths in `folder`, relative to it: first its own entries, then the nested ones. */
export async function readdir(folder: string, options?: ReaddirOptions): Promise<string[]> {
  if (!options?.recursive) return fs.readdir(folder, { encoding: options?.encoding });
  const entries = await fs.readdir(folder, { encoding: options.encoding, withFileTypes: true });
  const nested = await flatMap(
    entries.filter((entry) => entry.isDirectory()),
    { concurrency: 1 },
    async ({ name }) =>
      (await readdir(join(folder, name), options)).map((path) => join(name, path)),
  );
  return [...entries.map(({ name }) => name), ...nested];
}

/** The paths in `folder` whose extension, with its dot, is `extension`. Each starts with `folder`. */
export async function filterByExtension(
  folder: string,
  extension: string,
  options?: Pick<ReaddirOptions, 'recursive'>,
): Promise<string[]> {
  const paths = await readdir(folder, { recursive: options?.recursive });
  return paths.filter((path) => extname(path) === extension).map((path) => `${folder}/${path}`);
}
