import { createReadStream, createWriteStream, type BigIntStats } from 'node:fs';
import { mkdir, readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

const statOf = (path: string) => stat(path, { bigint: true });

const isSame = (a: BigIntStats, b?: BigIntStats) => a.dev === b?.dev && a.ino === b.ino;

/** Where a path leads, though the end of it may not exist yet. */
function locate(path: string): Promise<string> {
  return realpath(path).catch(async (error: unknown) => {
    if (dirname(path) === path) throw error;
    return join(await locate(dirname(path)), basename(path));
  });
}

/** Copies a file or a folder so that `to` is the copy. It merges, overwrites and follows links. */
export async function cpr(from: string, to: string): Promise<void> {
  const source = await statOf(from);
  const refuse = () => Promise.reject(new Error(`cpr: cannot copy ${from} into itself, at ${to}`));

  if (!source.isDirectory()) {
    // Opening the copy for writing would empty the original.
    if (isSame(source, await statOf(to).catch(() => undefined))) return refuse();
    return pipeline(createReadStream(from), createWriteStream(to));
  }
  const inside = join(await realpath(from), sep);
  if (join(await locate(resolve(to)), sep).startsWith(inside)) return refuse();
  await mkdir(to, { recursive: true });
  for (const name of await readdir(from)) await cpr(join(from, name), join(to, name));
}
