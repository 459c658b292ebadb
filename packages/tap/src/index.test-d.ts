import { expectTypeOf } from 'expect-type';
import { tap } from './index.js';

const tapped = Promise.resolve(1).then(tap((n) => expectTypeOf(n).toEqualTypeOf<number>()));
expectTypeOf(tapped).toEqualTypeOf<Promise<number>>();
expectTypeOf(Promise.resolve('a').then(tap(console.log))).toEqualTypeOf<Promise<string>>();
