import { expectTypeOf } from 'expect-type';
import { filter } from './index.js';

declare const mixed: (string | number)[];
const isText = (item: unknown): item is string => typeof item === 'string';

expectTypeOf(filter(mixed, async (item) => item === 1)).toEqualTypeOf<
  Promise<(string | number)[]>
>();
expectTypeOf(filter(mixed, isText)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(filter(new Set(mixed), { concurrency: 2 }, isText)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(filter(mixed, (item) => typeof item === 'number')).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(Promise.resolve(mixed).then(filter(isText))).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(Promise.resolve([1]).then(filter((n) => n > 0))).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(filter<number>([1], (n) => n > 0)).toEqualTypeOf<Promise<number[]>>();
