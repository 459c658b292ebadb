import { expectTypeOf } from 'expect-type';
import { find } from './index.js';

expectTypeOf(find([1, 'a'], (item) => typeof item === 'string')).toEqualTypeOf<
  Promise<string | undefined>
>();
expectTypeOf(Promise.resolve([1]).then(find(async (n) => n > 0))).toEqualTypeOf<
  Promise<number | undefined>
>();
