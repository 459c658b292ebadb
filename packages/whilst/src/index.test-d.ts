import { expectTypeOf } from 'expect-type';
import { doWhilst, whilst } from './index.js';

expectTypeOf(
  whilst(
    (n) => n < 3,
    async (n) => n + 1,
    { initial: 0 },
  ),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(
  whilst(
    () => true,
    async () => 1,
  ),
).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(
  doWhilst(
    async () => 1,
    (n) => n < 3,
  ),
).toEqualTypeOf<Promise<number>>();
