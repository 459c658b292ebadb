import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { backoff, deadline, map, withRetry } from 'erelong';
import type { Context, Progress } from 'erelong';

/** A file, as the server lists it. */
export interface Listed {
  path: string;
  url: string;
  size: number;
  sha256: string;
}

interface MirrorOptions {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
  onRetry: () => void;
}

/** How long one attempt may take: a second, and then 10 MB a second. */
const timeFor = (size: number) => 1000 + Math.floor(size / 10_000);

/** Copies every file that `origin` lists into `folder`, and resolves to their sizes. Each must fit in memory. */
export async function mirror(origin: string, folder: string, options: MirrorOptions) {
  const { signal, onProgress, onRetry } = options;
  const persistent = withRetry({ retries: 5, delay: backoff({ initial: 20 }), onRetry });

  const list = (attempt: Context) => deadline((timed) => get(origin, timed), 10_000, attempt);
  const listing = await persistent.run(list, { signal });
  const files = JSON.parse(listing.toString()) as Listed[];

  // After a failure or an abort, 'drain' waits until no download is still writing.
  return map(
    files,
    { concurrency: 8, errors: 'drain', signal, onProgress },
    async ({ path, url, size, sha256 }, _index, _files, context) => {
      const download = (attempt: Context) =>
        deadline((timed) => getVerified(origin + url, sha256, timed), timeFor(size), attempt);
      const bytes = await persistent.run(download, context);
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), bytes, context);
      return bytes.length;
    },
  );
}

async function get(url: string, context: Context): Promise<Buffer> {
  const response = await fetch(url, context);
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return bytes;
}

async function getVerified(url: string, sha256: string, context: Context): Promise<Buffer> {
  const bytes = await get(url, context);
  const actual = createHash('sha256').update(bytes).digest('hex');
  if (actual !== sha256) throw new Error(`${url} arrived damaged`);
  return bytes;
}
