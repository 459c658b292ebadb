import { expectTypeOf } from 'expect-type';
import { some } from './index.js';

declare const lookUp: (key: number) => Promise<string | undefined>;

expectTypeOf(some([1], lookUp)).toEqualTypeOf<Promise<string | false>>();
expectTypeOf(Promise.resolve([1]).then(some((n) => n > 1))).toEqualTypeOf<Promise<boolean>>();
// @ts-expect-error A search cannot collect.
some([1], { errors: 'collect' }, lookUp);
