import { expectTypeOf } from 'expect-type';
import { every } from './index.js';

expectTypeOf(Promise.resolve([1]).then(every(async (n) => n.toFixed()))).toEqualTypeOf<
  Promise<boolean>
>();
