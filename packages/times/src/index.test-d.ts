import { expectTypeOf } from 'expect-type';
import { times } from './index.js';

expectTypeOf(times(2, async (index) => index.toFixed())).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(times(2, { concurrency: 1 }, (_index, { signal }) => signal)).toEqualTypeOf<
  Promise<AbortSignal[]>
>();
