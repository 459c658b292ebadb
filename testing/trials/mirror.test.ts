import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { mirror } from '../../examples/mirror/mirror.js';
import { listenerCount, range } from '../support.js';
import { Ledger } from './ledger.js';
import { begin, between, callService, chance, finish, MINUTE, SEEDS, sleep } from './world.js';

jest.mock('node:fs/promises', () => ({ mkdir: jest.fn(), writeFile: jest.fn() }));

const contentOf = (url) => `The content of ${url}`;
const files = range(2000).map((number) => ({
  path: `${number % 10}/${number}.txt`,
  url: `/${number}`,
  size: number === 1000 ? 400e6 : 100,
  sha256: createHash('sha256')
    .update(contentOf(`/${number}`))
    .digest('hex'),
}));

/** Mirrors the files, one of which is large, from a server that refuses and damages some, and is deaf to an abort of those that it `stalls`. */
async function run({ ms, service, refuses = 0, damages = 0, stalls = 0, abortsAt }) {
  const [ledger, controller] = [new Ledger(), new AbortController()];
  const { signal } = controller;
  const byPath = new Map(files.map((file) => [`copy/${file.path}`, file]));
  let [writing, lastWrite] = [0, 0];

  async function answer(url, context) {
    if (chance(stalls)) await sleep(10 * MINUTE);
    await callService(service, context.signal);
    if (url === '/1000') await sleep(5000, context.signal);
    if (chance(refuses)) return new Response('', { status: 429 });
    if (url === '') return new Response(JSON.stringify(files));
    return new Response(contentOf(url) + (chance(damages) ? '!' : ''));
  }
  jest
    .spyOn(globalThis, 'fetch')
    .mockImplementation((...args) => ledger.run(() => answer(...args)));
  writeFile.mockImplementation(async (path, bytes) => {
    writing++;
    await sleep(20);
    writing--;
    lastWrite = performance.now();
    expect(String(bytes)).toBe(contentOf(byPath.get(path).url));
    ledger.done.push(path);
  });

  if (abortsAt) setTimeout(() => controller.abort(new Error('Stopped')), abortsAt);
  const program = mirror('', 'copy', { signal, onProgress() {}, onRetry() {} });
  const failure = await finish(
    program.then(() => undefined, String),
    ms,
  );

  for (const path of byPath.keys()) ledger.offer(path);
  ledger.expectBalanced({ dropped: failure ? files.length - ledger.done.length : 0 });
  expect([writing, ledger.running, listenerCount(signal)]).toEqual([0, 0, 0]);
  return Object.assign(ledger, { failure, lastWrite });
}

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));
  const service = { ms: 200 };

  test('errors, refusals and damage cost little time, and no file', async () => {
    const trouble = { service: { ms: 200, fails: 0.03 }, refuses: 0.03, damages: 0.03 };
    const { failure, mostRunning } = await run({ ...trouble, ms: 67_000 });
    expect([failure, mostRunning]).toEqual([undefined, 8]);
  });

  test('downloads that ignore their signal hold up no other, and are waited for', async () => {
    const { failure, lastWrite } = await run({ service, stalls: 0.01, ms: 14 * MINUTE });
    expect(failure).toBeUndefined();
    expect(lastWrite).toBeLessThan(4 * MINUTE);
  });

  test('an outage ends it', async () => {
    const from = between(1000, 50_000);
    const { failure } = await run({
      service: { ms: 200, outage: [from, Infinity] },
      ms: from + 2500,
    });
    expect(failure).toBe('Error: The service is down');
  });

  test('an abort ends it as soon as no file is being written', async () => {
    const abortsAt = between(1000, 50_000);
    expect((await run({ service, abortsAt, ms: abortsAt + 20 })).failure).toBe('Error: Stopped');
  });
});
