import { expectTypeOf } from 'expect-type';
import { concurrent } from './index.js';

const repeat = async (text: string, times: number) => text.repeat(times);

expectTypeOf(concurrent(2, repeat)('a', 2)).toEqualTypeOf<Promise<string>>();
expectTypeOf(concurrent(2)(repeat, 'a', 2)).toEqualTypeOf<Promise<string>>();
expectTypeOf(concurrent(2).waiting).toBeNumber();
// @ts-expect-error The arguments must suit the function.
concurrent(2)(repeat, 2);
