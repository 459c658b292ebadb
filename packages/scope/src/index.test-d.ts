import { expectTypeOf } from 'expect-type';
import { scope } from './index.js';

expectTypeOf(scope(({ spawn }) => spawn(async ({ signal }) => signal))).toEqualTypeOf<
  Promise<AbortSignal>
>();
