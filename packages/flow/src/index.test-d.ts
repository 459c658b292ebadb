import { expectTypeOf } from 'expect-type';
import { map } from '@erelong/map';
import { flow } from './index.js';

expectTypeOf(
  flow(
    Promise.resolve(1),
    async (n) => n.toFixed(),
    (text) => [text],
  ),
).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(
  flow(
    [1],
    map((n) => n.toFixed()),
    map((text) => text.length),
  ),
).toEqualTypeOf<Promise<number[]>>();
const toText = (n: number) => n.toFixed();
// @ts-expect-error Each step must accept what the one before gives.
flow(1, toText, toText);
