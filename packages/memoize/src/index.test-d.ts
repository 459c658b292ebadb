import { expectTypeOf } from 'expect-type';
import { memoize } from './index.js';

const get = memoize(async (user: { id: number }, label: string) => label + user.id, {
  key: (user) => user.id,
});
expectTypeOf(get({ id: 1 }, 'a')).toEqualTypeOf<Promise<string>>();
expectTypeOf(get.delete).parameters.toEqualTypeOf<[user: { id: number }, label: string]>();
