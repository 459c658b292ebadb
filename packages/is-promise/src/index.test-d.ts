import { expectTypeOf } from 'expect-type';
import { isPromise } from './index.js';

declare const maybe: number | Promise<number>;

if (isPromise(maybe)) expectTypeOf(maybe).toEqualTypeOf<Promise<number>>();
else expectTypeOf(maybe).toEqualTypeOf<number>();
