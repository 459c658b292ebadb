import { expectTypeOf } from 'expect-type';
import { deadline } from './index.js';

expectTypeOf(deadline(Promise.resolve(1), 10)).toEqualTypeOf<Promise<number>>();
expectTypeOf(deadline(async ({ signal }) => signal, 10, { error: 'slow' })).toEqualTypeOf<
  Promise<AbortSignal>
>();
expectTypeOf(deadline(() => [1], 10)).toEqualTypeOf<Promise<number[]>>();
