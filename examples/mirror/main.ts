// npm run demo [-- folder]
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mirror } from './mirror.js';
import { serve } from './server.js';

const sources = fileURLToPath(new URL('../../packages', import.meta.url));
// npm runs scripts from the repository's root, and keeps the caller's folder in INIT_CWD.
const source = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? sources);

const server = await serve(source).catch((error: Error) => {
  console.error(`Cannot serve ${source}: ${error.message}`);
  process.exit(1);
});

const interrupt = new AbortController();
process.on('SIGINT', () => interrupt.abort());

const target = await mkdtemp(join(tmpdir(), 'erelong-mirror-'));
console.log(`Mirroring ${source} through a flaky server at ${server.origin}`);

let retries = 0;
try {
  const sizes = await mirror(server.origin, target, {
    signal: interrupt.signal,
    onRetry: () => retries++,
    onProgress: ({ done, total }) =>
      process.stdout.write(`\r${done}/${total} files, ${retries} retries`),
  });
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  console.log(`\nVerified ${sizes.length} files (${bytes} bytes) by SHA-256 in ${target}`);
} catch (error) {
  await rm(target, { recursive: true });
  const { aborted } = interrupt.signal;
  console.error(
    `\n${aborted ? 'Stopped' : `Failed: ${(error as Error).message}`}. Removed the partial copy.`,
  );
  process.exitCode = aborted ? 130 : 1;
} finally {
  server.close();
}
