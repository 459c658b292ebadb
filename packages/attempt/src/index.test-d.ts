import { expectTypeOf } from 'expect-type';
import { attempt } from './index.js';

expectTypeOf(attempt(async (n: number) => n.toFixed(), 1)).toEqualTypeOf<Promise<string>>();
// @ts-expect-error The arguments must suit the function.
attempt((n: number) => n, 'a');
