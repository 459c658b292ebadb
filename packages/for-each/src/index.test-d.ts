import { expectTypeOf } from 'expect-type';
import { forEach } from './index.js';

declare const stream: AsyncIterable<string>;

const call = forEach(stream, { concurrency: 2 }, (text, _index, { signal }) => {
  expectTypeOf(text).toBeString();
  expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
});
expectTypeOf(call).toEqualTypeOf<Promise<void>>();
