import { expectTypeOf } from 'expect-type';
import { race } from './index.js';

expectTypeOf(race([async () => 1, Promise.resolve('a'), ({ signal }) => signal])).toEqualTypeOf<
  Promise<number | string | AbortSignal>
>();
expectTypeOf(race(new Set([Promise.resolve(1)]))).toEqualTypeOf<Promise<number>>();
