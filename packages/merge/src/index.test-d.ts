import { expectTypeOf } from 'expect-type';
import { merge } from './index.js';

declare const texts: AsyncIterable<string>;
declare const lists: AsyncGenerator<number[]>;
expectTypeOf(merge([texts, [Promise.resolve(1)]])).toEqualTypeOf<
  AsyncIterableIterator<string | number>
>();
expectTypeOf(merge(lists, { concurrency: 2 })).toEqualTypeOf<AsyncIterableIterator<number>>();

declare const subprocess: Promise<{ exitCode: number }> & AsyncIterable<string>;
expectTypeOf(merge([subprocess, subprocess])).toEqualTypeOf<AsyncIterableIterator<string>>();
expectTypeOf(merge([])).toEqualTypeOf<AsyncIterableIterator<never>>();
