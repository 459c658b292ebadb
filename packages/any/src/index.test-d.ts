import { expectTypeOf } from 'expect-type';
import { any } from './index.js';

expectTypeOf(any([async () => 1, Promise.resolve('a')])).toEqualTypeOf<Promise<number | string>>();
