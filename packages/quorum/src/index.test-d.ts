import { expectTypeOf } from 'expect-type';
import { quorum } from './index.js';

expectTypeOf(quorum([async () => 1, Promise.resolve(2)], 2)).toEqualTypeOf<Promise<number[]>>();
