import { expectTypeOf } from 'expect-type';
import { rethrow } from './index.js';

const call = Promise.resolve(1).catch(rethrow((error) => expectTypeOf(error).not.toBeAny()));
expectTypeOf(call).toEqualTypeOf<Promise<number>>();
expectTypeOf(rethrow((error: TypeError) => error.message))
  .parameter(0)
  .toEqualTypeOf<TypeError>();
