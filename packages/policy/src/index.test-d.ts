import { expectTypeOf } from 'expect-type';
import { policy } from './index.js';

expectTypeOf(policy(() => 1)).toEqualTypeOf<Promise<number>>();
