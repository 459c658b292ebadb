import { expectTypeOf } from 'expect-type';
import type { Reflection } from '@erelong/reflect';
import { settle } from './index.js';

expectTypeOf(await settle([async () => 1, Promise.resolve('a')])).toEqualTypeOf<
  [Reflection<number>, Reflection<string>]
>();
expectTypeOf(await settle(new Set([async () => 1]))).toEqualTypeOf<Reflection<number>[]>();
