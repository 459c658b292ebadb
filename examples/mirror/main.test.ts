import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const names = ['a.txt', 'empty', 'naïve name #1?.md', 'deep/100%.bin', 'deep/z'];
const contentOf = (name) => Buffer.from(name === 'empty' ? [] : [0, 255, ...Buffer.from(name)]);
let home;

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'erelong-test-'));
  mkdirSync(join(home, 'source/deep'), { recursive: true });
  mkdirSync(join(home, 'temp'));
  for (const name of names) writeFileSync(join(home, 'source', name), contentOf(name));
});
afterEach(() => rmSync(home, { recursive: true }));

async function demo(folder, onOutput = () => {}) {
  const env = { ...process.env, TMPDIR: join(home, 'temp'), TSX_DISABLE_CACHE: '1' };
  const args = ['--import', 'tsx', 'main.ts', join(home, folder)];
  const child = spawn(process.execPath, args, { env, cwd: __dirname });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => onOutput((output += text), child));
  }
  const [code] = await once(child, 'close');
  return { code, output, copies: readdirSync(join(home, 'temp')) };
}

test('mirrors every byte through refusals, damage and a stall', async () => {
  const { code, output, copies } = await demo('source');
  expect(output).toMatch(/5\/5 files, 4 retries\nVerified 5 files/);
  expect(code).toBe(0);
  for (const name of names) {
    expect(readFileSync(join(home, 'temp', copies[0], name))).toEqual(contentOf(name));
  }
});

test('stops on Ctrl-C and leaves no partial copy', async () => {
  const interrupt = (output, child) =>
    output.includes('1/5') && !child.killed && child.kill('SIGINT');
  expect(await demo('source', interrupt)).toEqual({
    code: 130,
    output: expect.stringMatching(/Stopped. Removed the partial copy.\n$/),
    copies: [],
  });
});

test('says so when the folder is missing', async () => {
  expect(await demo('missing')).toMatchObject({
    code: 1,
    output: expect.stringMatching(/^Cannot serve/),
  });
});
