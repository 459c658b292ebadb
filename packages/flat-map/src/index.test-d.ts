import { expectTypeOf } from 'expect-type';
import { flatMap } from './index.js';

expectTypeOf(flatMap([1], (n) => [n, Promise.resolve(n)])).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(flatMap([1], async (n) => (n ? [n.toFixed()] : 'none'))).toEqualTypeOf<
  Promise<string[]>
>();
expectTypeOf(flatMap([1], (n) => [[n]])).toEqualTypeOf<Promise<number[][]>>();
expectTypeOf(Promise.resolve(['a']).then(flatMap((text) => text.split('')))).toEqualTypeOf<
  Promise<string[]>
>();
expectTypeOf(flatMap<number, string>([1], () => ['a'])).toEqualTypeOf<Promise<string[]>>();

declare const list: ConcatArray<string>;
expectTypeOf(flatMap([1], () => list)).toEqualTypeOf<Promise<string[]>>();
