import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { backoff, deadline, map, retry } from 'erelong';

/** Copies every file that `origin` lists into `folder`, and resolves to their sizes. */
export async function mirror(origin, folder, { signal, onProgress, onRetry }) {
  const persist = (task, signal) =>
    retry({ retries: 5, delay: backoff({ initial: 20 }), onRetry, signal }, ({ signal }) =>
      deadline(task, 1000, { signal }),
    );

  const files = JSON.parse(await persist((context) => get(origin, context), signal));

  // After a failure or an abort, 'drain' waits until no download is still writing.
  const options = { concurrency: 8, errors: 'drain', signal, onProgress };
  return map(files, options, async ({ path, url, sha256 }, _index, _files, { signal }) => {
    const bytes = await persist((context) => getVerified(origin + url, sha256, context), signal);
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), bytes);
    return bytes.length;
  });
}

async function get(url, { signal }) {
  const response = await fetch(url, { signal });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return bytes;
}

async function getVerified(url, sha256, context) {
  const bytes = await get(url, context);
  const actual = createHash('sha256').update(bytes).digest('hex');
  if (actual !== sha256) throw new Error(`${url} arrived damaged`);
  return bytes;
}
