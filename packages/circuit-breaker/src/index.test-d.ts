import { expectTypeOf } from 'expect-type';
import type { Limiter } from '@erelong/core';
import { circuitBreaker } from './index.js';

expectTypeOf(circuitBreaker()).toExtend<Limiter>();
expectTypeOf(circuitBreaker().run(async () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(circuitBreaker().state).toEqualTypeOf<'closed' | 'open' | 'half-open'>();
