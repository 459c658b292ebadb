import { expectTypeOf } from 'expect-type';
import { poll } from './index.js';

declare const look: () => Promise<string | undefined | false>;

expectTypeOf(poll(look, { interval: 5 })).toEqualTypeOf<Promise<string>>();
