import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { minify } from 'terser';

/** The bytes that a module in `folder` adds to a user's bundle: built, minified and gzipped. */
export async function sizeOf(contents, folder) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    // Keeps esbuild from following the workspace's path aliases back to the source.
    tsconfigRaw: {},
  });
  const { code } = await minify(outputFiles[0].text, { module: true });
  return gzipSync(code, { level: 9 }).length;
}
