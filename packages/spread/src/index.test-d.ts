import { expectTypeOf } from 'expect-type';
import { spread } from './index.js';

declare const pair: Promise<[Promise<string>, number]>;

expectTypeOf(pair.then(spread((text, count) => text.repeat(count)))).toEqualTypeOf<
  Promise<string>
>();
expectTypeOf(spread((a: number, b: number) => a + b)([1, Promise.resolve(2)])).toEqualTypeOf<
  Promise<number>
>();
