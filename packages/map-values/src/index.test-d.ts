import { expectTypeOf } from 'expect-type';
import { mapValues } from './index.js';

const object = { a: 1, b: Promise.resolve(2) };

expectTypeOf(mapValues(object, async (n, key) => key.repeat(n))).toEqualTypeOf<
  Promise<{ a: string; b: string }>
>();
expectTypeOf(
  mapValues(new Map([[1, 'a']]), { concurrency: 1 }, (text, key) => text.length + key),
).toEqualTypeOf<Promise<Map<number, number>>>();
expectTypeOf(Promise.resolve(object).then(mapValues((n) => n > 1))).toEqualTypeOf<
  Promise<{ a: boolean; b: boolean }>
>();

// An array gives an object.
expectTypeOf(await mapValues([1], (n, key) => key.repeat(n))).toEqualTypeOf<{
  [index: number]: string;
}>();
