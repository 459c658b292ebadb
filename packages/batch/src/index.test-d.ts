import { expectTypeOf } from 'expect-type';
import { batch } from './index.js';

const byPosition = batch(async (ids: number[]) => ids.map(async (id) => id.toFixed()));
expectTypeOf([1].map(byPosition)).toEqualTypeOf<Promise<string>[]>();

const byKey = batch((ids: number[]) => new Map(ids.map((id) => [id, id.toFixed()])));
expectTypeOf(byKey(1)).toEqualTypeOf<Promise<string | undefined>>();
