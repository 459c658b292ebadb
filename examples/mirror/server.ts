// A badly behaved file server. `/` lists the files, and `/<number>` is one of them.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Listed } from './mirror.js';

const SKIPPED = ['node_modules', 'dist', '.build', '.git'];

async function* walk(root: string, folder = ''): AsyncGenerator<string> {
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isFile()) yield path;
    else if (entry.isDirectory() && !SKIPPED.includes(entry.name)) yield* walk(root, path);
  }
}

/** What goes wrong with a file's first requests. It is fixed, so that every run ends well. */
function faultOf(number: number, attempt: number) {
  if (number % 30 === 3 && attempt === 1) return 'stall';
  if (number % 7 === 1 && attempt <= 2) return 'refuse';
  if (number % 11 === 2 && attempt === 1) return 'damage';
}

/** Serves the regular files under `root` on a loopback port. Links are not followed. */
export async function serve(root: string) {
  const files: Listed[] = [];
  for await (const path of walk(root)) {
    const bytes = await readFile(join(root, path));
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    files.push({ path, size: bytes.length, sha256, url: `/${files.length}` });
  }
  const attempts = new Map<Listed, number>();

  const server = createServer((request, response) => {
    if (request.url === '/') return response.end(JSON.stringify(files));
    const number = Number(request.url?.slice(1));
    const file = files[number];
    if (!file) return response.writeHead(404).end();

    const attempt = (attempts.get(file) ?? 0) + 1;
    attempts.set(file, attempt);
    const fault = faultOf(number, attempt);
    if (fault === 'stall') return;
    if (fault === 'refuse') return response.writeHead(503).end();
    readFile(join(root, file.path)).then(
      (bytes) => response.end(fault === 'damage' ? Buffer.concat([bytes, Buffer.of(0)]) : bytes),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
