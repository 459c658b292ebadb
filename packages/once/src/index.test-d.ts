import { expectTypeOf } from 'expect-type';
import { once } from './index.js';

expectTypeOf(once(async () => 1)).toEqualTypeOf<() => Promise<number>>();
expectTypeOf(once((n: number) => n.toFixed())(1)).toBeString();
expectTypeOf(once((n?: number) => n)(1)).toEqualTypeOf<number | undefined>();
expectTypeOf(once((a: number, b: number) => a + b)(1, 2)).toBeNumber();
expectTypeOf(once()((text: string) => text.length, 'a')).toBeNumber();
