import { Readable, Writable } from 'node:stream';
import { range } from '../support.js';
import { Ledger } from './ledger.js';
import { recipe } from './recipe.js';
import { begin, between, callService, finish, MINUTE, SECOND, SEEDS } from './world.js';

const { convert } = recipe('Stream a large file');

const LINES = 5000;

/** Converts a file within `ms`, and checks that what was written is its start, and that both ends are closed. */
async function run({ service, ms, writeMs, readFailsAt, readError, writeFailsAt, signal, header }) {
  const ledger = new Ledger();
  let [read, mostAhead] = [0, 0];
  const input = new Readable({
    highWaterMark: 256,
    read() {
      mostAhead = Math.max(mostAhead, read - ledger.done.length);
      if (read === readFailsAt) return this.destroy(readError);
      const lines = range(Math.min(10, LINES - read)).map(() => `${read++}\r\n`);
      process.nextTick(() => this.push(lines.join('') || null));
    },
  });
  const output = new Writable({
    highWaterMark: 256,
    write(line, _encoding, done) {
      if (String(line) === header) return void setTimeout(done, SECOND);
      if (ledger.done.length === writeFailsAt) return done(new Error('The disk is full'));
      ledger.done.push(JSON.parse(line));
      if (writeMs) setTimeout(done, writeMs);
      else done();
    },
  });
  if (header) output.write(header);
  const lookUp = (id, context) =>
    ledger.run(() => callService(service, context.signal)).then(() => Number(id));

  const program = convert(input, output, lookUp, signal).catch((error) => error.message);
  const failure = await finish(program, ms, { lingers: !!service.hangs });
  expect(ledger.done).toEqual(range(failure ? ledger.done.length : LINES));
  expect([input.destroyed, output.destroyed]).toEqual([true, true]);
  return Object.assign(ledger, { failure, mostAhead });
}

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));
  const service = { ms: 200 };

  test('a slow disk holds back the reading', async () => {
    const { failure, mostAhead } = await run({ service, writeMs: 50, ms: LINES * 50 + SECOND });
    expect(failure).toBeUndefined();
    expect(mostAhead).toBeLessThan(300);
  });

  test('an output that is busy at the start gets the first lines too', async () => {
    const { failure } = await run({ service, header: '#'.repeat(1000), ms: 80 * SECOND });
    expect(failure).toBeUndefined();
  });

  test('scattered errors cost little time, and no line', async () => {
    const { failure, mostRunning } = await run({ service: { ms: 200, fails: 0.02 }, ms: 100_000 });
    expect([failure, mostRunning]).toEqual([undefined, 16]);
  });

  test('more look-ups hang than there are slots', async () => {
    const { failure, running } = await run({ service: { ms: 200, hangs: 0.01 }, ms: 9 * MINUTE });
    expect([failure, running > 16]).toEqual([undefined, true]);
  });

  test.each([
    [
      'The service is down',
      () => ({ service: { ms: 200, outage: [between(1, 50_000), Infinity] } }),
    ],
    [
      'Cannot read',
      () => ({ readFailsAt: 10 * between(200, 400), readError: new Error('Cannot read') }),
    ],
    ['Premature close', () => ({ readFailsAt: 10 * between(200, 400) })],
    ['The disk is full', () => ({ writeFailsAt: between(1, 4000) })],
    [
      'The operation was aborted',
      () => {
        const controller = new AbortController();
        setTimeout(() => controller.abort(), between(1, 50_000));
        return { signal: controller.signal };
      },
    ],
  ])('"%s" ends it, with nothing left running', async (message, createTrouble) => {
    const { failure, running } = await run({ service, ms: 70 * SECOND, ...createTrouble() });
    expect([failure, running]).toEqual([message, 0]);
  });
});

test.each([
  ['the input is quiet', '1\n'],
  ['a look-up is stalled', '1\n2\n', null],
])('an output that closes ends the job, though %s', async (_trouble, ...parts) => {
  begin();
  const input = new Readable({ read() {} });
  const output = new Writable({ write: (_line, _encoding, done) => done() });
  for (const part of parts) input.push(part);
  // A socket whose peer hangs up is ended first.
  setTimeout(() => (parts.length > 1 ? output.end() : output.destroy()), 100);
  const lookUp = (id, { signal }) =>
    callService({ ms: id === '1' ? 10 : MINUTE }, signal).then(() => id);
  const program = convert(input, output, lookUp).catch(({ name }) => name);
  expect([await finish(program, 100), input.destroyed]).toEqual(['AbortError', true]);
});
