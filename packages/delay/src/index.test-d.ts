import { expectTypeOf } from 'expect-type';
import { delay, delayChain, delayUntil } from './index.js';

expectTypeOf(delay(1)).toEqualTypeOf<Promise<void>>();
expectTypeOf(delay(1, { id: 1 }, { ref: false })).toEqualTypeOf<Promise<{ id: number }>>();
expectTypeOf(Promise.resolve(1).then(delayChain(1))).toEqualTypeOf<Promise<number>>();
expectTypeOf(Promise.resolve(1).finally(delayChain(1))).toEqualTypeOf<Promise<number>>();
expectTypeOf(delayUntil(new Date())).toEqualTypeOf<Promise<void>>();
