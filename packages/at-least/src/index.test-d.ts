import { expectTypeOf } from 'expect-type';
import { atLeast } from './index.js';

expectTypeOf(atLeast(Promise.resolve(1), 10)).toEqualTypeOf<Promise<number>>();
expectTypeOf(atLeast(async ({ signal }) => signal, 10)).toEqualTypeOf<Promise<AbortSignal>>();
