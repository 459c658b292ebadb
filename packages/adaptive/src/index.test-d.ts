import { expectTypeOf } from 'expect-type';
import { adaptive } from './index.js';

expectTypeOf(adaptive({ slow: 100 }).run(async () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(adaptive().limit).toBeNumber();
