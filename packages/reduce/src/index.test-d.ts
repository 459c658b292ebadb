import { expectTypeOf } from 'expect-type';
import { reduce } from './index.js';

declare const stream: AsyncIterable<number>;

expectTypeOf(reduce([1], (sum, n) => sum + n)).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(reduce([1], async (text, n, _index, length) => text + n / length, '')).toEqualTypeOf<
  Promise<string>
>();
expectTypeOf(reduce(stream, (sum, n) => sum + n, Promise.resolve(0), {})).toEqualTypeOf<
  Promise<number>
>();
expectTypeOf(Promise.resolve([1]).then(reduce((sum, n) => sum + n, 0))).toEqualTypeOf<
  Promise<number>
>();
// @ts-expect-error A stream may have no length.
reduce(stream, (sum, n, _index, length) => sum + n / length, 0);

// @ts-expect-error Without an initial value, the first accumulator is a string.
reduce(['a'], (n: number, text) => n + text.length);
