import { expectTypeOf } from 'expect-type';
import { map, type Context, type MapFn } from './index.js';

declare const numbers: Promise<(number | Promise<number>)[]>;
declare const stream: AsyncIterable<string>;
declare const typed: MapFn<number, string>;

expectTypeOf(map([1, Promise.resolve(2)], async (n) => n.toFixed())).toEqualTypeOf<
  Promise<string[]>
>();
expectTypeOf(map(stream, (text) => text.length, { concurrency: 2 })).toEqualTypeOf<
  Promise<number[]>
>();
expectTypeOf(map(new Set([1]), { errors: 'drain' }, (n) => [n])).toEqualTypeOf<
  Promise<number[][]>
>();
expectTypeOf(map(numbers, (n) => n > 1)).toEqualTypeOf<Promise<boolean[]>>();
expectTypeOf(map([1, 'a'] as const, (item) => item)).toEqualTypeOf<Promise<(1 | 'a')[]>>();
expectTypeOf(numbers.then(map((n) => n.toFixed()))).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(numbers.then(map({ chunk: 'idle' }, async (n) => n))).toEqualTypeOf<
  Promise<number[]>
>();
expectTypeOf(Promise.resolve(stream).then(map((text) => text))).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(map<number, string>([1], typed)).toEqualTypeOf<Promise<string[]>>();

map([1], (_n, _index, all, context) => {
  expectTypeOf(all.length).toBeNumber();
  expectTypeOf(context).toEqualTypeOf<Context>();
});

// @ts-expect-error A stream has no length.
map(stream, (_text, _index, all) => all.length);
// @ts-expect-error The concurrency is a number.
map([1], { concurrency: '2' }, (n) => n);

// Promises of different types.
declare const loadUser: (id: number) => Promise<{ name: string }>;
expectTypeOf(map([1], (id) => (id ? loadUser(id) : Promise.resolve(3)))).toEqualTypeOf<
  Promise<({ name: string } | number)[]>
>();
expectTypeOf(
  map([loadUser(1), Promise.resolve(3)], { concurrency: 1 }, (item) => item),
).toEqualTypeOf<Promise<({ name: string } | number)[]>>();
