import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import theirs from 'then-utils';
import { after, compare, differs, failAfter, fails, namesOf, throwing, timed } from '#testing';
import ours, * as named from './then-utils.js';

const anyError = fails(expect.any(String));
const codeOf = (promise) => promise.catch(({ code }) => code);

const scratch = fs.mkdtempSync(join(tmpdir(), 'erelong é '));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** Makes a new folder of `files`, and gives the function that names a path in it. */
function folderOf(files = {}) {
  const root = fs.mkdtempSync(join(scratch, 'case '));
  const at = (path = '') => join(root, path);
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    if (typeof content === 'object') fs.symlinkSync(at(content.link), at(path));
    else fs.writeFileSync(at(path), content);
  }
  return at;
}

async function visits(utils, subject, finish) {
  const seen = [];
  await utils.asyncFor(
    subject,
    (key, item, ...tools) => (seen.push([key, item]), finish(...tools)),
  );
  await after(50);
  return seen;
}

test('has the same exports', () => {
  expect(namesOf(ours)).toEqual(namesOf(theirs));
  expect(namesOf(named)).toEqual(namesOf(theirs));
});

compare({ ours, theirs }, [
  [
    'callWithPromiseOrCallback by callback',
    (u) => u.callWithPromiseOrCallback((n, done) => void setTimeout(done, 1, null, n), 1),
    1,
  ],
  [
    'callWithPromiseOrCallback by promise',
    (u) => u.callWithPromiseOrCallback((n) => after(1, n), 1),
    1,
  ],
  [
    'callWithPromiseOrCallback fails',
    (u) => u.callWithPromiseOrCallback((done) => done('x')),
    fails('x'),
  ],
  [
    'callWithPromiseOrCallback falls back on what was returned',
    (u) => u.callWithPromiseOrCallback((done) => (setTimeout(done, 1), 5)),
    5,
  ],
  [
    'callWithPromiseOrCallback at once',
    (u) => u.callWithPromiseOrCallback((done) => done()),
    differs(undefined, anyError),
  ],
  [
    'returnPromiseOrCallback by promise',
    (u) => u.returnPromiseOrCallback(undefined, (resolve) => resolve(1)),
    1,
  ],
  [
    'returnPromiseOrCallback calls back once',
    (u) => {
      const calls = [];
      u.returnPromiseOrCallback(
        (...args) => calls.push(args),
        (resolve, reject) => [reject('x'), resolve(1)],
      );
      return calls;
    },
    differs(
      [['x', null]],
      [
        ['x', null],
        [null, 1],
      ],
    ),
  ],
  [
    'asyncFor over an array',
    (u) => visits(u, [9, 3], () => after(1, true)),
    [
      [0, 9],
      [1, 3],
    ],
  ],
  [
    'asyncFor over a count',
    (u) => visits(u, 2, () => after(1)),
    [
      [0, null],
      [1, null],
    ],
  ],
  ['asyncFor over an object', (u) => visits(u, { a: 1 }, () => after(1)), [['a', 1]]],
  [
    'asyncFor by callback',
    (u) => visits(u, [9], (_stop, done) => done()),
    differs([[0, 9]], anyError),
  ],
  ['asyncFor breaks', (u) => visits(u, [9, 3], (stop) => new Promise(() => stop())), [[0, 9]]],
  [
    'asyncFor breaks for good',
    (u) => visits(u, [9, 3], async (stop) => stop()),
    differs(
      [[0, 9]],
      [
        [0, 9],
        [1, 3],
      ],
    ),
  ],
  ['asyncFor fails', (u) => visits(u, [9], () => failAfter(1, 'x')), fails('x')],
  [
    'asyncWhile',
    async (u) => {
      let runs = 0;
      await u.asyncWhile(
        () => runs < 9,
        async () => ++runs === 3,
      );
      return runs;
    },
    3,
  ],
  [
    'parseArgs',
    (u) => u.parseArgs(['dropped', '--hi', '--foo-bar', '8', '9', '-uv']),
    { hi: true, fooBar: '8', uv: true },
  ],
  [
    'parseArgs with dashes in values',
    (u) => u.parseArgs(['--n', '-5', '--in', 'my-file']),
    differs({ n: '-5', in: 'my-file' }, expect.objectContaining({ n: true, in: true })),
  ],
  [
    'parseArgs with an equals sign',
    (u) => u.parseArgs(['--a=b=c', 'd']),
    differs({ a: 'b=c' }, { a: 'd' }),
  ],
  ['sleep', (u) => timed(() => u.sleep(800)), [undefined, 800]],
]);

describe('files and processes', () => {
  compare({ ours, theirs, realTime: true }, [
    [
      'writeFile, mv and readFile',
      async (u) => {
        const at = folderOf();
        await u.writeFile(at('a ü'), 'text');
        await u.mv(at('a ü'), at('b ñ'));
        return u.readFile(at('b ñ'), 'utf8');
      },
      'text',
    ],
    [
      'readdir',
      (u) => u.readdir(folderOf({ 'a/b/c': '', z: '' })(), { recursive: true }),
      ['a', 'z', 'a/b', 'a/b/c'],
    ],
    [
      'filterByExtension',
      async (u) => {
        const at = folderOf({ 'a.js': '', 'b.JS': '', 'c/d.js': '' });
        const found = [
          await u.filterByExtension(at(), '.js'),
          await u.filterByExtension(at(), '.js', { recursive: true }),
        ];
        return found.map((paths) => paths.map((path) => path.replace(at(), '')));
      },
      [['/a.js'], ['/a.js', '/c/d.js']],
    ],
    [
      'rmrf',
      async (u) => {
        const at = folderOf({ 'a b/c/é': '', kept: '' });
        await u.rmrf(at('a b'));
        await u.rmrf(at('missing'));
        return fs.readdirSync(at());
      },
      ['kept'],
    ],
    [
      'rmrf leaves what a link leads to',
      async (u) => {
        const at = folderOf({ 'target/data': '', 'doomed/link': { link: 'target' } });
        return [await codeOf(u.rmrf(at('doomed'))), fs.readdirSync(at('target'))];
      },
      differs([undefined, ['data']], ['ENOTDIR', []]),
    ],
    [
      'rmrf of a dangling link',
      (u) => codeOf(u.rmrf(folderOf({ 'doomed/link': { link: 'missing' } })('doomed'))),
      differs(undefined, 'ENOTEMPTY'),
    ],
    [
      'mkdirp',
      async (u) => {
        const at = folderOf();
        return [await u.mkdirp(at('a b/é')), fs.readdirSync(at('a b'))];
      },
      [undefined, ['é']],
    ],
    [
      'mkdirp over a file',
      (u) => codeOf(u.mkdirp(folderOf({ a: '' })('a'))),
      differs('EEXIST', undefined),
    ],
    [
      'cpr merges, overwrites and follows links',
      async (u) => {
        const at = folderOf({
          'from/é/a': 'new',
          'from/link': { link: 'from/é/a' },
          'to/é/a': 'old',
          'to/kept': 'kept',
        });
        await u.cpr(at('from'), at('to'));
        return [
          fs.lstatSync(at('to/link')).isFile(),
          ...['é/a', 'link', 'kept'].map((path) => fs.readFileSync(at(`to/${path}`), 'utf8')),
        ];
      },
      [true, 'new', 'new', 'kept'],
    ],
    [
      'exec',
      (u) => u.exec('echo $WORD; echo b >&2', { env: { WORD: 'a' } }),
      { stdout: 'a\n', stderr: 'b\n' },
    ],
    [
      'exec fails',
      (u) => u.exec('echo a; exit 3').catch(({ code, stdout }) => [code, stdout]),
      [3, undefined],
    ],
    [
      'spawn uses no shell',
      async (u) => {
        const child = u.spawn(process.execPath, [
          '-p',
          'process.exitCode = 3, process.argv[1]',
          '$HOME; é',
        ]);
        let output = '';
        child.cmd.stdout.on('data', (data) => (output += data));
        return [await child, output];
      },
      [3, '$HOME; é\n'],
    ],
    ['spawn of a missing program', (u) => codeOf(u.spawn(folderOf()('missing'))), 'ENOENT'],
  ]);

  // The original is left out: it would write to the root of the file system, or copy without end.
  test('a relative path starts at the working folder', async () => {
    const at = folderOf({ 'from/a': 'text' });
    const before = process.cwd();
    process.chdir(at());
    await ours
      .mkdirp('x/y')
      .then(() => ours.cpr('from', 'x/y/to'))
      .finally(() => process.chdir(before));
    expect(fs.readFileSync(at('x/y/to/a'), 'utf8')).toBe('text');
  });

  test('cpr refuses to copy something into itself', async () => {
    const at = folderOf({ 'from/a': 'text', alias: { link: 'from' } });
    for (const [from, to] of [
      ['from', 'alias/inner/copy'],
      ['from', 'from'],
      ['from/a', 'alias/a'],
    ]) {
      await expect(ours.cpr(at(from), at(to))).rejects.toThrow('into itself');
    }
    expect([fs.readdirSync(at('from')), fs.readFileSync(at('from/a'), 'utf8')]).toEqual([
      ['a'],
      'text',
    ]);
  });

  test.each(['link', 'link/', 'link//'])('rmrf of %s removes the link alone', async (path) => {
    const at = folderOf({ 'target/data': '', link: { link: 'target' } });
    await ours.rmrf(`${at()}/${path}`);
    expect(fs.readdirSync(at(), { recursive: true })).toEqual(['target', 'target/data']);
  });
});

test('a throwing condition rejects asyncWhile', () =>
  expect(ours.asyncWhile(throwing('x'), after)).rejects.toBe('x'));
