import { expectTypeOf } from 'expect-type';
import { exec } from 'node:child_process';
import fs from 'node:fs';
import { promisify, promisifyAll } from './index.js';

declare function divide(
  a: number,
  b: number,
  callback: (error: Error | null, whole: number, rest: string) => void,
): void;
declare function close(callback: (error?: Error) => void): void;

expectTypeOf(promisify(divide)(1, 2)).toEqualTypeOf<Promise<number>>();
expectTypeOf(await promisify(divide, { multiArgs: true })(1, 2)).toEqualTypeOf<
  [whole: number, rest: string]
>();
expectTypeOf(promisify(close)()).toEqualTypeOf<Promise<void>>();
expectTypeOf(promisify(fs.readFile)('a', 'utf8')).toEqualTypeOf<Promise<string>>();
expectTypeOf((await promisify(exec)('ls')).stdout).toBeString();

const all = promisifyAll({ divide, close, size: 1 }, { suffix: 'Async', only: ['divide'] });
expectTypeOf(all.divideAsync(1, 2)).toEqualTypeOf<Promise<number>>();
expectTypeOf(all.size).toBeNumber();
expectTypeOf(all).not.toHaveProperty('closeAsync');
expectTypeOf(promisifyAll({ close }).close()).toEqualTypeOf<Promise<void>>();
