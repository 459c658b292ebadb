import { expectTypeOf } from 'expect-type';
import { mutex, type Release } from './index.js';

expectTypeOf(mutex().run(() => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(mutex().tryAcquire()).toEqualTypeOf<Release | undefined>();
