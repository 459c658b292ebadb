import { expectTypeOf } from 'expect-type';
import * as already from './already.js';
import magic from './async-magic.js';
import the from './await-the.js';
import a from './awaiting.js';
import awaitless from './awaitless.js';
import * as awaity from './awaity.js';
import * as fp from './awaity/fp.js';
import particle from './particle-async-utils.js';
import promtie from './promtie.js';
import utils from './then-utils.js';

declare const numbers: Promise<number>[];
declare const read: (path: string, done: (error: Error | null, text?: string) => void) => void;
type Strings = Promise<string[]>;

expectTypeOf(Promise.resolve(1).then(...already.Finally(() => {}))).toEqualTypeOf<
  Promise<number>
>();
expectTypeOf(already.map(numbers, (n) => n.toFixed())).toEqualTypeOf<Strings>();
expectTypeOf<already.PromiseElement<Promise<1>>>().toEqualTypeOf<1>();
expectTypeOf(awaity.map(numbers, (n) => n.toFixed())).toEqualTypeOf<Strings>();
expectTypeOf(fp.map((n: number) => n.toFixed())(numbers)).toEqualTypeOf<Strings>();
expectTypeOf(a.object({ x: numbers[0]! })).toEqualTypeOf<Promise<{ x: number }>>();
expectTypeOf(a.callback(read, 'path')).toEqualTypeOf<Promise<string>>();
expectTypeOf(
  Promise.resolve(numbers).then(promtie.map((n) => n.toFixed())),
).toEqualTypeOf<Strings>();
expectTypeOf(promtie.promisify(read)).toEqualTypeOf<(path: string) => Promise<string>>();
expectTypeOf(the.map([1], (n, index) => n.toFixed(index))).toEqualTypeOf<Strings>();
expectTypeOf(the.map({ x: 1 }, (n, key) => key.repeat(n))).toEqualTypeOf<Strings>();
expectTypeOf(the.all([() => 'a', Promise.resolve('b')])).toEqualTypeOf<Strings>();
expectTypeOf(awaitless.map([1], (n) => n.toFixed())).toEqualTypeOf<Strings>();
expectTypeOf(awaitless<string>([(_shared, { $break }) => $break('v')])).toEqualTypeOf<
  Promise<string>
>();
expectTypeOf(utils.readFile('path', 'utf8')).toEqualTypeOf<Promise<string>>();
expectTypeOf(
  magic.series([magic.PromiseResolver(async (n: number) => n.toFixed(), 1)]),
).toEqualTypeOf<Strings>();
expectTypeOf(particle.asyncMap([1], (n) => n.toFixed())).toEqualTypeOf<Strings>();

type Shared = { count: number };
expectTypeOf(await awaitless.chain<Shared, string>([({ count }) => count.toFixed()])).toBeString();
expectTypeOf(await awaitless.chain<string, Shared>([({ count }) => count.toFixed()])).toBeString();
expectTypeOf(await awaitless.toPromise<string>(read)('path')).toBeString();
expectTypeOf(await awaitless.toPromise<[string], string>(read)('path')).toBeString();
