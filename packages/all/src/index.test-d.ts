import { expectTypeOf } from 'expect-type';
import { all } from './index.js';

declare const stream: AsyncIterable<() => Promise<number>>;

expectTypeOf(
  all([async () => 1, Promise.resolve('a'), ({ signal }) => signal.aborted]),
).toEqualTypeOf<Promise<[number, string, boolean]>>();
expectTypeOf(
  all(
    [1, 2].map((n) => async () => n.toFixed()),
    { concurrency: 1 },
  ),
).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(all(stream)).toEqualTypeOf<Promise<number[]>>();

// It is called, whatever it asks for.
declare const needsId: (id: number) => Promise<string>;
expectTypeOf(all([needsId])).toEqualTypeOf<Promise<[string]>>();
