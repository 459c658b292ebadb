import { expectTypeOf } from 'expect-type';
import { each, type EachFn } from './index.js';

declare const stream: AsyncIterable<string>;
declare const typed: EachFn<number>;

expectTypeOf(each<number>([1, Promise.resolve(2)], typed)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(Promise.resolve([1]).then(each((n) => n.toFixed()))).toEqualTypeOf<
  Promise<number[]>
>();
each([1], (_n, _index, length) => expectTypeOf(length).toEqualTypeOf<number>());
each(stream, (_text, _index, length) => expectTypeOf(length).toEqualTypeOf<number | undefined>());
