import { expectTypeOf } from 'expect-type';
import { chunks } from './index.js';

declare const texts: AsyncIterable<string>;
expectTypeOf(chunks(texts, { size: 2 })).toEqualTypeOf<AsyncIterableIterator<string[]>>();
expectTypeOf(chunks([Promise.resolve(1)], { wait: 2 })).toEqualTypeOf<
  AsyncIterableIterator<number[]>
>();
