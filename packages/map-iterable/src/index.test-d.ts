import { expectTypeOf } from 'expect-type';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { mapIterable } from './index.js';

declare const lines: AsyncIterable<string>;

expectTypeOf(mapIterable(lines, async (line) => line.length)).toEqualTypeOf<
  AsyncIterableIterator<number>
>();
expectTypeOf(mapIterable([1], { ordered: false }, (n) => n.toFixed())).toEqualTypeOf<
  AsyncIterableIterator<string>
>();
pipeline(
  lines,
  mapIterable({ concurrency: 2 }, async (line: string) => line.trim()),
  new Writable(),
);
