import { exec } from 'node:child_process';
import fs from 'node:fs';
import { contract, throwing } from '#testing';
import { promisify, promisifyAll } from './index.js';

contract('promisify', {
  follows: (promise) => promisify((callback) => callback(null, promise))(),
  misuse: [[() => promisify(fs), 'fn', 'object']],
});
contract('promisifyAll', {
  misuse: [
    [() => promisifyAll(null), 'object', 'null'],
    [() => promisifyAll(fs, { only: 'stat' }), 'only', '"stat"'],
    [() => promisifyAll(fs, { only: ['nope'] }), 'only', '"nope"'],
    [() => promisifyAll(fs, { suffix: 'Sync' }), 'suffix', '"Sync"'],
  ],
});

describe('promisify', () => {
  test('keeps this and the name, and gives the first result or all', async () => {
    function pair(n, callback) {
      callback(null, this, n);
    }
    const object = { first: promisify(pair), all: promisify(pair, { multiArgs: true }) };
    expect(object.first.name).toBe('pair');
    expect(await object.first(1)).toBe(object);
    expect(await object.all(1)).toEqual([object, 1]);
    expect(await promisify(object.first).call(object, 1)).toBe(object);
  });

  test('rejects on an error or a throw, and only the first outcome counts', async () => {
    await expect(promisify(throwing(0))()).rejects.toBe(0);
    await expect(promisify((callback) => (callback('first'), callback(null, 2)))()).rejects.toBe(
      'first',
    );
  });

  test('works on node:fs', async () => {
    expect(await promisify(fs.readFile)(__filename, 'utf8')).toContain('works on node:fs');
    await expect(promisify(fs.stat)(`${__filename}.missing`)).rejects.toMatchObject({
      code: 'ENOENT',
    });
    expect(await promisify(fs.exists)(__filename)).toBe(true);
  });

  test("uses exec's own promise form, unless all arguments are wanted", async () => {
    const call = promisify(exec)('echo out');
    expect(call.child.pid).toBeGreaterThan(0);
    expect(await call).toEqual({ stdout: 'out\n', stderr: '' });
    expect(await promisify(exec, { multiArgs: true })('echo out')).toEqual(['out\n', '']);
  });
});

describe('promisifyAll', () => {
  class Store {
    #value = 'stored';
    reads = 0;
    static open(callback) {
      callback(null, new this());
    }
    get value() {
      this.reads++;
      return this.#value;
    }
    load(callback) {
      callback(null, this.#value);
    }
  }
  class Cache extends Store {}

  test('covers inherited methods, and neither runs a getter nor changes the source', async () => {
    const cache = new Cache();
    const result = promisifyAll(cache);
    expect({ ...cache }).toEqual({ reads: 0 });
    expect(await result.load()).toBe('stored');
    expect([result.value, result.reads]).toEqual(['stored', 1]);
    expect(Object.keys(result).sort()).toEqual(['load', 'reads', 'value']);
    expect(await promisifyAll(Cache).open()).toBeInstanceOf(Cache);
  });

  test('a suffix keeps the originals, and only picks methods', async () => {
    const files = promisifyAll(fs, { suffix: 'Async', only: ['stat'] });
    expect((await files.statAsync(__filename)).size).toBe(files.statSync(__filename).size);
    expect(files.readFileAsync).toBeUndefined();
  });

  test('keeps a key named __proto__ as a key', async () => {
    const result = promisifyAll({ ['__proto__']: (callback) => callback(null, 1) });
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(await result['__proto__']()).toBe(1);
  });
});
