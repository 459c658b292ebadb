import { expectTypeOf } from 'expect-type';
import { wrapFunction } from './index.js';

expectTypeOf(wrapFunction(() => () => {})(() => 1)).toEqualTypeOf<number>();
expectTypeOf(wrapFunction(() => () => {})(async () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(wrapFunction(async () => () => {})(() => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(wrapFunction((id: string) => async () => id)('a', () => 1)).toEqualTypeOf<
  Promise<number>
>();
// @ts-expect-error The argument for `before` is missing.
wrapFunction((id: string) => () => id)(() => 1);
