import { expectTypeOf } from 'expect-type';
import { debounce } from './index.js';

const search = debounce(async (text: string) => [text], 100, { leading: true });
expectTypeOf(search('a')).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(search.flush()).toEqualTypeOf<Promise<string[] | undefined>>();
